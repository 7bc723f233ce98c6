// Parameters by id, as the app moves and shows them.
import type { SomeHandlers } from '../../runtime/commands.ts'
import { requireArea } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Job } from '../../live/scheduler.ts'
import { controlOf, levelOf, type Parameter } from '../../set/parameters.ts'
import { positionForText } from '../../set/typed-value.ts'
import { parameterById, reachable } from '../reach.ts'
import { isSlotted } from '../slots/slot.ts'
import { Fingers, move, reset } from './hands.ts'

/** A tablet that has the slots may also reset and type into what they hold. */
export function movable(session: Session, id: number, alsoSlotted = false): Parameter {
  const { id: parameter, location } = parameterById(session, id)
  if (!alsoSlotted) requireArea(session, location.device ? 'device' : 'mixer')
  return parameter
}

export function* typeInto(session: Session, parameter: Parameter, text: string): Job {
  const position = yield* positionForText(session.live, parameter, text)
  yield* session.live.scheduler.read(() => move(session, parameterById(session, parameter).id, position))
}

export function showLevel(view: View, parameter: Parameter): void {
  view.part(`level ${parameter}`, (part) => part.show('level', [parameter], levelOf(part.live, parameter)))
}

export function showControl(view: View, parameter: Parameter): void {
  view.part(`control ${parameter}`, (part) =>
    part.show('control', [parameter], controlOf(part.live, parameter)),
  )
  showLevel(view, parameter)
}

export function heldView(view: View): void {
  for (const [control, parameter] of view.session.own(Fingers).held.get()) {
    if (!reachable(view.session, parameter)) continue
    view.live.follow(parameter)
    if (control === String(parameter)) showLevel(view, parameter)
  }
}

export const parameterHandlers = {
  move: (session, position, id) => move(session, movable(session, id), position),
  reset: (session, _, id) => reset(session, movable(session, id, isSlotted(session, id))),
  type: (session, text, id) => typeInto(session, movable(session, id, isSlotted(session, id)), text),
  touch(session, down, id) {
    if (down) session.own(Fingers).land(String(id), movable(session, id), false)
    else session.own(Fingers).lift(String(id))
    session.outbox.setHeld('level', [id], down)
  },
} satisfies SomeHandlers
