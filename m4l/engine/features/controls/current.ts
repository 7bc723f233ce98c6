// The parameter that was last clicked in Live.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import type { Maybe } from '../../live/lom.ts'
import { Value } from '../../live/signals.ts'
import { deviceNameAt, isParameter, locateSelected } from '../../set/location.ts'
import { endTextOf, positionOf, textOf, type Parameter } from '../../set/parameters.ts'
import { upperHex } from '../../set/spelling.ts'
import { refuse } from '../../refusal.ts'
import { reachable } from '../reach.ts'
import { movable, showControl } from './by-id.ts'
import { move, reset } from './hands.ts'
import type { CurrentParameter } from '../../../../protocol/table.ts'

export class Current {
  readonly shown = new Value(false)
  readonly lockedOn = new Value<Maybe<'DeviceParameter'>>(0)
}

export function selectedParameter(live: Live): Maybe<'DeviceParameter'> {
  const { view } = live
  const parameter = live.get(view, 'selected_parameter')
  const location = locateSelected(live, parameter, () => live.fresh(view, 'selected_parameter'))
  return location && isParameter(location) ? parameter : 0
}

const currentId = (session: Session): Maybe<'DeviceParameter'> =>
  session.own(Current).lockedOn.get() || selectedParameter(session.live)

const requireCurrent = (session: Session): Parameter =>
  movable(session, currentId(session) || refuse('no parameter is selected in Live'))

function describeCurrent(session: Session): CurrentParameter & { id: Maybe<'DeviceParameter'> } {
  const { live } = session
  const id = currentId(session)
  const locked = session.own(Current).lockedOn.get() !== 0
  const location = reachable(session, id)
  if (!id || !location) return { id: 0, device: '', track: '', color: 0, min: '', max: '', locked }
  if (locked) live.follow(id)
  return {
    id,
    device: deviceNameAt(live, location),
    track: live.get(location.track, 'name'),
    color: live.get(location.track, 'color'),
    min: endTextOf(live, id, 'min'),
    max: endTextOf(live, id, 'max'),
    locked,
  }
}

export function currentView(view: View): void {
  const current = describeCurrent(view.session)
  view.show('current', [], current)
  if (current.id) showControl(view, current.id)
}

export function standardCurrentView(view: View): void {
  const { live } = view
  const { id, device, track, color, min, max } = describeCurrent(view.session)
  view.show('currentName', [], id ? live.get(id, 'name') : '')
  view.show('currentDevice', [], device)
  view.show('currentTrack', [], track)
  view.show('currentColor', [], `#${upperHex(color)}`)
  view.show('currentMin', [], min)
  view.show('currentMax', [], max)
  view.show('currentValue', [], id ? positionOf(live, id) : 0)
  view.show('currentText', [], id ? textOf(live, id) : '')
}

export const currentHandlers = {
  currentShow(session) {
    session.own(Current).shown.set(true)
    session.outbox.resend(
      ...(['Name', 'Device', 'Track', 'Color', 'Min', 'Max', 'Value', 'Text'] as const).map(
        (part) => `current${part}` as const,
      ),
    )
  },
  currentHide: (session) => session.own(Current).shown.set(false),
  currentValue: (session, position) => move(session, requireCurrent(session), position),
  currentDefault: (session) => reset(session, requireCurrent(session)),
  currentLock: (session, locks) => session.own(Current).lockedOn.set(locks ? requireCurrent(session) : 0),
} satisfies SomeHandlers
