/** Something that Live will not do. A script gets it as a console error, a person as an exception. */
export class Refusal extends Error {
  override name = 'Refusal'
}

export function refuse(cause: string): never {
  throw new Refusal(cause)
}

export function itemAt<T>(list: readonly T[], index: number, what: string): T {
  return list[index] ?? refuse(`there is no ${what} at index ${index}`)
}

/** A copy of the list with new items at `index`, where -1 is the end. */
export function inserted<T>(list: readonly T[], index: number, ...items: T[]): T[] {
  if (index < -1 || index > list.length) refuse(`index ${index} is out of range`)
  return list.toSpliced(index < 0 ? list.length : index, 0, ...items)
}

/** A copy of the list in which the item at `from` has the index `to`. */
export function moved<T>(list: readonly T[], from: number, to: number, what: string): T[] {
  return inserted(list.toSpliced(from, 1), to, itemAt(list, from, what))
}
