// Live's selected parameter.
import type { knobblerCurrent } from '../../../protocol/table.ts'
import { positionOf, textOf, type Parameter } from '../set/parameters.ts'
import type { Feature } from '../runtime/feature.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import type { Current } from '../services/current.ts'
import type { Services } from '../services/index.ts'
import { upperHex } from './spelling.ts'
import type { Windows } from './windows.ts'

const STATES = (['Name', 'Device', 'Track', 'Color', 'Min', 'Max', 'Value', 'Text'] as const).map(
  (part) => `current${part}` as const,
)

export function currentView(view: View, current: Current): void {
  const { live } = view
  const { id, device, track, color, min, max } = current.describe(view.session)
  view.show('currentName', [], id ? live.get(id, 'name') : '')
  view.show('currentDevice', [], device)
  view.show('currentTrack', [], track)
  view.show('currentColor', [], `#${upperHex(color)}`)
  view.show('currentMin', [], min)
  view.show('currentMax', [], max)
  view.show('currentValue', [], id ? positionOf(live, id) : 0)
  view.show('currentText', [], id ? textOf(live, id) : '')
}

export function currentCommands(
  { current, parameters }: Pick<Services, 'current' | 'parameters'>,
  { currentShown }: Windows,
): Feature<typeof knobblerCurrent> {
  const chosen = (session: Session): Parameter => parameters.movable(session, current.require(session))
  return {
    commands: {
      currentShow:
        () =>
        ({ reply }) => {
          currentShown.set(reply, true)
          reply.outbox.resend(...STATES)
        },
      currentHide:
        () =>
        ({ reply }) =>
          currentShown.set(reply, false),
      currentValue: (session, position) => parameters.move(chosen(session), position),
      currentDefault: (session) => parameters.reset(chosen(session)),
      currentLock: (session, locks) => current.lock(locks ? chosen(session) : null),
    },
  }
}
