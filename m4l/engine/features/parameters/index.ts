// Parameters by id, and the current one.
import type { parametersFeature } from '../../../../protocol/table.ts'
import { isParameter } from '../../set/location.ts'
import type { Parameter } from '../../set/parameters.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseArea, requireArea } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import { inTurn } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { locateUsable, parameterById } from '../../services/lookup.ts'
import { monitorMixOf } from '../../services/monitor-mix.ts'
import { areaAt, type Ends } from '../../services/parameters.ts'
import { showControl, showLevel } from '../../services/show.ts'
import { endsOf } from '../../services/slot-range.ts'

/** What a finger's own tablet needs less often. */
const HELD = ['level', 'position'] as const

export function parametersEngine({
  parameters,
  touches,
  current,
  slots,
}: Pick<Services, 'parameters' | 'touches' | 'current' | 'slots'>): Feature<typeof parametersFeature> {
  /** A tablet that has only the slots may reset and type into what they hold, within the slot's range. */
  function settable(session: Session, id: number): { parameter: Parameter; within?: Ends } {
    if (monitorMixOf(session, id)) return { parameter: id as Parameter }
    const { id: parameter, location } = parameterById(session, id)
    requireArea(session, slots.areasOf(session, parameter))
    const slot = mayUseArea(session, areaAt(location)) ? null : slots.holding(parameter)
    return { parameter, ...(slot && { within: endsOf(session.live, slot) }) }
  }

  return {
    commands: {
      move: (session, position, id) => parameters.move(parameters.movable(session, id), position),
      reset(session, _, id) {
        const { parameter, within } = settable(session, id)
        return parameters.reset(parameter, within)
      },
      type(session, text, id) {
        const { parameter, within } = settable(session, id)
        return parameters.type(parameter, text, within)
      },
      touch: (session, down, id) =>
        inTurn(
          down
            ? touches.land(session, String(id), parameters.movable(session, id), false)
            : touches.lift(session, String(id)),
          ({ reply }) => HELD.forEach((name) => reply.outbox.setHeld(name, [id], down)),
        ),
    },
    topics: {
      current(view) {
        const described = current.describe(view.session)
        view.show('current', [], described)
        if (described.id) showControl(view, described.id)
      },
      parameter(view, asked) {
        const { id } = asked()
        const location = locateUsable(view.session, id)
        if (!location || !isParameter(location) || !mayUseArea(view.session, areaAt(location))) return
        view.live.follow(id as Parameter)
        showControl(view, id as Parameter)
      },
      held(view) {
        for (const [control, parameter] of touches.held.get(view.session)) {
          if (!locateUsable(view.session, parameter) && !monitorMixOf(view.session, parameter)) continue
          view.live.follow(parameter)
          if (control === String(parameter)) showLevel(view, parameter)
        }
      },
    },
  }
}
