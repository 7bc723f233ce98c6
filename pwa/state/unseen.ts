// The last values of what has left the screen, which Live no longer sends. They are shown only offline.

/** For each kind of state, so that scrolling a large grid does not push out the slots. */
const MOST_OF_A_KIND = 1024

export const kindOf = (key: string): string => key.split('/', 1)[0]!

export class Unseen {
  /** Each oldest first. */
  readonly #kinds = new Map<string, Map<string, unknown>>()

  keep(key: string, value: unknown): void {
    const values = this.#kinds.get(kindOf(key)) ?? new Map<string, unknown>()
    this.#kinds.set(kindOf(key), values.set(key, value))
    if (values.size > MOST_OF_A_KIND) values.delete(values.keys().next().value!)
  }

  forget(key: string): void {
    this.#kinds.get(kindOf(key))?.delete(key)
  }

  clear(): void {
    this.#kinds.clear()
  }

  entries(): [key: string, value: unknown][] {
    return [...this.#kinds.values()].flatMap((values) => [...values])
  }
}
