// How a slot's fader lies over the ranges of its parameters.
import type { Control, Level } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import {
  automationOf,
  clamp,
  controlOf,
  exactPositionOf,
  isEnabled,
  rangeOf,
  textOf,
  tidy,
  type Parameter,
} from '../set/parameters.ts'
import type { Placed } from './lookup.ts'
import type { StoredSlot, StoredTarget } from './stored/contents.ts'

export type Target = Placed<Parameter> & { shape: StoredTarget }

/** `targets` are those that are not missing, and the slot goes by the first of them. */
export type MappedSlot = Target & { stored: StoredSlot; targets: Target[] }

/** A curve of 1 is this power of the fader's position. */
const STEEPEST = 4

/** Where each fader of several targets was last put. Their values alone may not tell. */
const lastFader = new WeakMap<StoredSlot, number>()

/** Its fader is not simply one parameter's range. */
export const isShaped = ({ more, curve, travel }: StoredSlot): boolean => Boolean(more || curve || travel)

/** The parameter's positions at the fader's ends, on whole steps where it has steps. */
export function endsOf(live: Live, { id, shape }: Target): [number, number] {
  const { min, max, stepped } = rangeOf(live, id)
  const gaps = Math.round(max - min)
  const snap = (end: number): number => (stepped && gaps > 0 ? Math.round(end * gaps) / gaps : end)
  return [snap(shape.range[0]), snap(shape.range[1])]
}

function fromFader(live: Live, target: Target, fader: number): number {
  const { curve = 0, travel: [from, to] = [0, 1] } = target.shape
  const [bottom, top] = endsOf(live, target)
  return bottom + clamp((fader - from) / (to - from)) ** (STEEPEST ** curve) * (top - bottom)
}

/** Where the fader puts each parameter. */
export function positionsAt(live: Live, slot: MappedSlot, fader: number): [Parameter, number][] {
  if (isShaped(slot.stored)) lastFader.set(slot.stored, fader)
  return slot.targets.map((target) => [target.id, fromFader(live, target, fader)])
}

/** Outside 0 to 1 for a position beyond the range. */
function shareOf(live: Live, target: Target, position: number): number {
  const [bottom, top] = endsOf(live, target)
  return top === bottom ? 0 : tidy((position - bottom) / (top - bottom))
}

function toFader(live: Live, target: Target): number {
  const { curve = 0, travel: [from, to] = [0, 1] } = target.shape
  const share = clamp(shareOf(live, target, exactPositionOf(live, target.id)))
  return from + share ** (STEEPEST ** -curve) * (to - from)
}

/** The place that comes nearest to what Live has. */
export function faderOf(live: Live, slot: MappedSlot): number {
  if (!isShaped(slot.stored)) return toFader(live, slot)
  const miss = (fader: number): number =>
    slot.targets.reduce((sum, target) => {
      const { min, max, stepped } = rangeOf(live, target.id)
      const gap = Math.abs(fromFader(live, target, fader) - exactPositionOf(live, target.id))
      return sum + Math.max(0, gap - (stepped ? 0.5 / (max - min) : 1e-4))
    }, 0)
  const places = [
    lastFader.get(slot.stored) ?? [],
    slot.targets.map((target) => toFader(live, target)),
  ].flat()
  return tidy(places.reduce((best, place) => (miss(place) < miss(best) - 1e-6 ? place : best)))
}

export function slotControlOf(live: Live, slot: MappedSlot): Control {
  const { name, steps, items, origin, enabled, stuck, unity } = controlOf(live, slot.id)
  if (isShaped(slot.stored)) {
    const moves = slot.targets.some(({ id }) => isEnabled(live, id))
    return {
      name: slot.stored.name ?? name,
      steps: 0,
      items: [],
      origin: 0,
      enabled: moves,
      ...(!moves && { stuck }),
    }
  }
  const [first, last] = endsOf(live, slot).map((end) => Math.round(end * (steps - 1))) as [number, number]
  const within = items.slice(Math.min(first, last), Math.max(first, last) + 1)
  const mark = unity === undefined ? NaN : shareOf(live, slot, unity)
  const centre = origin > 0 ? shareOf(live, slot, origin) : 0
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

export function slotLevelOf(live: Live, slot: MappedSlot): Level {
  const fader = faderOf(live, slot)
  return [
    fader,
    slot.stored.more ? `${Math.round(fader * 100)} %` : textOf(live, slot.id),
    automationOf(live, slot.id),
  ]
}
