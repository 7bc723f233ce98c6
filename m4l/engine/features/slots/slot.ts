// What a slot holds, and how its own range lies over its parameter's.
import type { Control } from '../../../../protocol/table.ts'
import type { Engine } from '../../runtime/engine.ts'
import { mayUse, requireTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { Live } from '../../live/live.ts'
import { isParameter } from '../../set/location.ts'
import { clamp, controlOf, exactPositionOf, rangeOf, tidy, type Parameter } from '../../set/parameters.ts'
import { refuse } from '../../refusal.ts'
import type { Key, StoredSlot } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { Store } from '../../services/stored/store.ts'
import type { Placed } from '../reach.ts'

export type MappedSlot = Placed<Parameter> & { stored: StoredSlot }

/** Slots count from 1. */
export const storedSlot = (engine: Engine, slot: number): StoredSlot | null =>
  engine.own(Store).contents.slots[slot - 1] ?? null

/** An imported file may name something that is no parameter. */
export function parameterAt(engine: Engine, key: Key): Placed<Parameter> | null {
  const target = engine.own(References).target(key)
  return target && isParameter(target.location) ? (target as Placed<Parameter>) : null
}

export function mappedSlot(engine: Engine, stored: StoredSlot | null): MappedSlot | null {
  const target = stored && parameterAt(engine, stored.target)
  return target && { ...target, stored }
}

export function requireMapped(session: Session, slot: number): MappedSlot {
  const stored = storedSlot(session.engine, slot) ?? refuse(`slot ${slot} is empty`)
  const absence = session.engine.own(References).isSearching(stored.target)
    ? 'still being looked for'
    : 'missing'
  const mapped = mappedSlot(session.engine, stored) ?? refuse(`the parameter of slot ${slot} is ${absence}`)
  requireTrack(session, mapped.location.track)
  return mapped
}

export const isSlotted = (session: Session, id: number): boolean =>
  session.rules.areas !== null &&
  mayUse(session, 'slots') &&
  session.engine.own(Store).contents.slots.some((stored) => mappedSlot(session.engine, stored)?.id === id)

/** The slot with its X-Y partner, if it has one. */
export function padOf(engine: Engine, slot: number): number[] {
  const first = engine.own(Store).contents.pairs.find((pair) => pair === slot || pair === slot - 1)
  return first === undefined ? [slot] : [first, first + 1]
}

/** The parameter's positions at the fader's ends, on whole steps where it has steps. */
function endsOf(live: Live, { id, stored }: MappedSlot): [number, number] {
  const { min, max, stepped } = rangeOf(live, id)
  const gaps = Math.round(max - min)
  const snap = (end: number): number => (stepped && gaps > 0 ? Math.round(end * gaps) / gaps : end)
  return [snap(stored.range[0]), snap(stored.range[1])]
}

export function fromFader(live: Live, slot: MappedSlot, fader: number): number {
  const [bottom, top] = endsOf(live, slot)
  return bottom + fader * (top - bottom)
}

/** Outside 0 to 1 for a position beyond the slot's range. */
function toFader(live: Live, slot: MappedSlot, position: number): number {
  const [bottom, top] = endsOf(live, slot)
  return top === bottom ? 0 : tidy((position - bottom) / (top - bottom))
}

export const faderOf = (live: Live, slot: MappedSlot): number =>
  clamp(toFader(live, slot, exactPositionOf(live, slot.id)))

export function slotControlOf(live: Live, slot: MappedSlot): Control {
  const { name, steps, items, origin, enabled, unity } = controlOf(live, slot.id)
  const [first, last] = endsOf(live, slot).map((end) => Math.round(end * (steps - 1))) as [number, number]
  const within = items.slice(Math.min(first, last), Math.max(first, last) + 1)
  const mark = unity === undefined ? NaN : toFader(live, slot, unity)
  const centre = origin > 0 ? toFader(live, slot, origin) : 0
  return {
    name: slot.stored.name ?? name,
    steps: steps > 0 ? Math.abs(last - first) + 1 : 0,
    items: first > last ? within.reverse() : within,
    origin: centre > 0 && centre < 1 ? centre : 0,
    enabled,
    ...(mark >= 0 && mark <= 1 && { unity: mark }),
  }
}
