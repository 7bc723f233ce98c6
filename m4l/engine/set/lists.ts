// [v8] lacks `Array.prototype.with` and its siblings.

export const replaced = <T>(items: readonly T[], index: number, item: T): T[] =>
  items.map((old, i) => (i === index ? item : old))

/** `count` numbers from `first` on. */
export const sequence = (first: number, count: number): number[] =>
  Array.from({ length: Math.max(0, count) }, (_, i) => first + i)

/** A copy with one entry set, or with undefined removed. Past `limit` entries, the oldest goes. */
export function withEntry<Key, Item>(
  map: ReadonlyMap<Key, Item>,
  key: Key,
  item: Item | undefined,
  limit = Infinity,
): Map<Key, Item> {
  const others = [...map].filter(([other]) => other !== key)
  return new Map(item === undefined ? others : [...others, [key, item] as const].slice(-limit))
}
