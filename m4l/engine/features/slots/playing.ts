// Playing the slots.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import { refuse } from '../../refusal.ts'
import { Fingers, move, reset } from '../controls/hands.ts'
import { focusOn } from '../focus.ts'
import { mapSelected } from './mapping.ts'
import { fromFader, requireMapped, storedSlot } from './slot.ts'

/** The finger that maps a slot is still on its fader, and must not move the parameter. */
const DEAF_MS = 500

class Deafness {
  readonly until = new Map<number, number>()
}

function moveSlot(session: Session, slot: number, fader: number, expected?: number): void {
  const mapped = requireMapped(session, slot)
  if (expected !== undefined && mapped.id !== expected) refuse(`slot ${slot} now holds another parameter`)
  move(session, mapped.id, fromFader(session.live, mapped, fader))
}

export const slotHandlers = {
  slotValue(session, fader, slot) {
    const { until } = session.own(Deafness)
    const mapped = storedSlot(session.engine, slot) !== null
    if (mapped && Date.now() >= (until.get(slot) ?? 0)) return moveSlot(session, slot, fader)
    session.outbox.resendAt('slotValue', [slot])
    if (mapped) return
    mapSelected(session, slot)
    until.set(slot, Date.now() + DEAF_MS)
  },
  slotMove: (session, fader, slot, id) => moveSlot(session, slot, fader, id),
  slotDefault(session, _, slot) {
    reset(session, requireMapped(session, slot).id)
    session.outbox.resendAt('slotValue', [slot])
  },
  slotShowTrack: (session, _, slot) => focusOn(session, requireMapped(session, slot).location.track),
  slotTouch(session, down, slot) {
    if (!down) return session.own(Fingers).lift(`slot ${slot}`)
    const { id, stored } = requireMapped(session, slot)
    session.own(Fingers).land(`slot ${slot}`, id, stored.momentary)
  },
} satisfies SomeHandlers
