// How a slot's own range lies over its parameter's.
import type { Control, Level } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import {
  automationOf,
  clamp,
  controlOf,
  exactPositionOf,
  rangeOf,
  textOf,
  tidy,
  type Parameter,
} from '../set/parameters.ts'
import type { Placed } from './lookup.ts'
import type { StoredSlot } from './stored/contents.ts'

export type MappedSlot = Placed<Parameter> & { stored: StoredSlot }

/** The parameter's positions at the fader's ends, on whole steps where it has steps. */
export function endsOf(live: Live, { id, stored }: MappedSlot): [number, number] {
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
  const { name, steps, items, origin, enabled, stuck, unity } = controlOf(live, slot.id)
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
    ...(stuck && { stuck }),
    ...(mark >= 0 && mark <= 1 && { unity: mark }),
  }
}

export const slotLevelOf = (live: Live, slot: MappedSlot): Level => [
  faderOf(live, slot),
  textOf(live, slot.id),
  automationOf(live, slot.id),
]
