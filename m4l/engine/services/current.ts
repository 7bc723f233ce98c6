// The parameter that was last clicked in Live, or the one that a client has locked.
import * as v from 'valibot'
import type { CurrentParameter } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Maybe } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { deviceNameAt, isParameter, locateSelected } from '../set/location.ts'
import { textAt, type Parameter } from '../set/parameters.ts'
import type { ClientValue } from '../runtime/client-state.ts'
import type { Session } from '../runtime/session.ts'
import type { Action } from '../runtime/writer.ts'
import { chosenId, type ClientChoices } from './choices.ts'
import { locateUsable } from './lookup.ts'

export function selectedParameter(live: Live): Maybe<'DeviceParameter'> {
  const { view } = live
  const parameter = live.get(view, 'selected_parameter')
  const location = locateSelected(live, parameter, () => live.fresh(view, 'selected_parameter'))
  return location && isParameter(location) ? parameter : 0
}

export class Current {
  /** Null while it follows Live. A lock from before the set was reopened holds 0, and so moves nothing. */
  private readonly locked: ClientValue<Maybe<'DeviceParameter'> | null>

  constructor(choices: ClientChoices) {
    const schema = v.nullable(chosenId<'DeviceParameter'>())
    this.locked = choices.declare('current', schema, null, (old) => (old === null ? null : 0))
  }

  require(session: Session): Parameter {
    const cause =
      this.locked.get(session) === null ? 'no parameter is selected in Live' : 'the locked parameter is gone'
    return this.idFor(session) || refuse(cause)
  }

  lock(parameter: Parameter | null): Action {
    return ({ reply }) => this.locked.set(reply, parameter)
  }

  describe(session: Session): CurrentParameter & { id: Maybe<'DeviceParameter'> } {
    const { live } = session
    const id = this.idFor(session)
    const locked = this.locked.get(session) !== null
    const location = locateUsable(session, id)
    if (!id || !location || !isParameter(location)) {
      return { id: 0, device: '', track: '', color: 0, min: '', max: '', locked }
    }
    if (locked) live.follow(id)
    return {
      id,
      device: deviceNameAt(live, location),
      track: live.get(location.track, 'name'),
      color: live.get(location.track, 'color'),
      min: textAt(live, id, 0),
      max: textAt(live, id, 1),
      locked,
    }
  }

  private idFor(session: Session): Maybe<'DeviceParameter'> {
    return this.locked.get(session) ?? selectedParameter(session.live)
  }
}
