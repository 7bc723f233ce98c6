// Moving an X-Y pad as one.
import { LIMITS } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Contents } from '../../services/stored/contents.ts'

/** What lies in the way takes the places that the pad leaves. Two pads change places whole. */
export function withPadMoved(
  { slots, pairs }: Contents,
  from: number,
  chosen: number,
): Pick<Contents, 'slots' | 'pairs'> {
  if (!pairs.includes(from)) refuse(`no pad begins at slot ${from}`)
  const others = pairs.filter((first) => first !== from)
  const to = others.includes(chosen - 1) ? chosen - 1 : Math.min(chosen, LIMITS.slots - 1)
  if (others.includes(to + 1) || others.includes(to - 1))
    refuse(`a pad needs two slots, and another pad has one of ${to} and ${to + 1}`)
  const [left, taken] = [
    [from, from + 1],
    [to, to + 1],
  ] as [number[], number[]]
  const displaced = taken.filter((slot) => !left.includes(slot))
  const freed = left.filter((slot) => !taken.includes(slot))
  const sourceOf = (slot: number): number =>
    left[taken.indexOf(slot)] ?? displaced[freed.indexOf(slot)] ?? slot
  return {
    slots: slots.map((_, i) => slots[sourceOf(i + 1) - 1] ?? null),
    pairs: others.includes(to) ? pairs : pairs.map((first) => (first === from ? to : first)),
  }
}
