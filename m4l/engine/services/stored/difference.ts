// What one edit changed, and how to take back just that from contents that have moved on since.
import { refuse } from '../../refusal.ts'
import { itemsOf, listOf, PARTS, type Contents, type Items, type Key, type PartName } from './contents.ts'
import type { Part } from './parts/part.ts'

export interface PartDifference {
  name: PartName
  part: Part<unknown>
  before: Items
  after: Items
  /** The items that differ. Empty if only their order does. */
  ids: string[]
}

export type Difference = PartDifference[]

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

export function differenceOf(from: Contents, to: Contents): Difference {
  return PARTS.flatMap(([name, part]) => {
    if (from[name] === to[name]) return []
    const [before, after] = [itemsOf(part, from[name]), itemsOf(part, to[name])]
    const all = new Set([...after.keys(), ...before.keys()])
    const ids = [...all].filter((id) => !same(before.get(id), after.get(id)))
    return ids.length > 0 || !same([...before.keys()], [...after.keys()])
      ? [{ name, part, before, after, ids }]
      : []
  })
}

export const reversed = (difference: Difference): Difference =>
  difference.map((each) => ({ ...each, before: each.after, after: each.before }))

export function describe([first]: Difference): string {
  const id = first?.ids[0]
  if (!first || id === undefined) return `Reorder the ${first?.name}`
  return first.part.describe(first.before.get(id) ?? null, first.after.get(id) ?? null, id)
}

/** The references in the changed items, as they are afterwards. */
export const keysAfter = (difference: Difference): Key[] =>
  difference.flatMap(({ part, after, ids }) =>
    ids.flatMap((id) => (after.has(id) ? (part.keysOf?.(after.get(id)) ?? []) : [])),
  )

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Field by field, so that taking back a slot's new name leaves the loop that was recorded since. */
function changed(before: unknown, after: unknown, now: unknown): unknown {
  if (same(before, after) || same(now, after)) return now
  if (same(now, before)) return after
  // A control that points elsewhere by now is another control.
  if (!isRecord(before) || !isRecord(after) || !isRecord(now) || now.target !== before.target)
    refuse('that has been changed again since')
  const fields = new Set([...Object.keys(now), ...Object.keys(after)])
  const entries = [...fields].map((field) => [field, changed(before[field], after[field], now[field])])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** Items that come back take their old places. */
function ordered({ before, after }: PartDifference, now: Items, items: Items): string[] {
  const shared = (from: Items): string[] =>
    [...from.keys()].filter((id) => now.has(id) && before.has(id) && after.has(id))
  const order = [...now.keys()]
  if (same(shared(now), shared(before))) {
    const moved = shared(after)
    const places = new Set(moved)
    order.forEach((id, i) => void (places.has(id) && (order[i] = moved.shift() as string)))
  }
  ;[...after.keys()].forEach((id, i) => void (!now.has(id) && order.splice(i, 0, id)))
  return order.filter((id) => items.has(id))
}

/** Refuses where another change has touched the same thing. */
export function applied(difference: Difference, contents: Contents): Partial<Contents> {
  const lists = difference.map((each) => {
    const { name, part, before, after, ids } = each
    const now = itemsOf(part, contents[name])
    const items = new Map(now)
    for (const id of ids) {
      const item = changed(before.get(id), after.get(id), now.get(id))
      if (item === undefined) items.delete(id)
      else items.set(id, item)
    }
    return [name, listOf(part, new Map(ordered(each, now, items).map((id) => [id, items.get(id)])))]
  })
  return Object.fromEntries(lists) as Partial<Contents>
}
