// Dependency tracking. Unlike a signals library's, a reader here can be interrupted part-way and
// keep what it has read so far, which is what lets any view be loaded in short slices.

let current: Reader | undefined

export class Source {
  private readonly readers = new Set<Reader>()

  get used(): boolean {
    return this.readers.size > 0
  }

  protected track(): void {
    if (!current) return
    this.readers.add(current)
    current.note(this)
  }

  protected changed(): void {
    for (const reader of this.readers) reader.invalidate()
  }

  /** The last reader has left. */
  protected unused(): void {}

  forget(reader: Reader): void {
    if (this.readers.delete(reader) && !this.used) this.unused()
  }
}

/** Runs code and remembers the sources that it read. */
export class Reader {
  private readonly sources = new Map<Source, number>()
  private run = 0
  /** Where an interrupted `mapAll` got to, by the length of its list. */
  resume: Map<number, number> | undefined

  constructor(readonly invalidate: () => void = () => {}) {}

  note(source: Source): void {
    this.sources.set(source, this.run)
  }

  /** If `read` throws, earlier sources are kept as well as new ones. */
  evaluate<T>(read: () => T): T {
    const outer = swap(this)
    this.run++
    try {
      const result = read()
      this.resume = undefined
      for (const [source, run] of this.sources) {
        if (run === this.run) continue
        this.sources.delete(source)
        source.forget(this)
      }
      return result
    } finally {
      swap(outer)
    }
  }

  release(): void {
    for (const source of this.sources.keys()) source.forget(this)
    this.sources.clear()
  }
}

function swap(reader: Reader | undefined): Reader | undefined {
  const outer = current
  current = reader
  return outer
}

export const tracking = (): boolean => current !== undefined

export function untracked<T>(read: () => T): T {
  const outer = swap(undefined)
  try {
    return read()
  } finally {
    swap(outer)
  }
}

/** `items.map` for long lists: after an interruption it loads on from where it was. */
export function mapAll<T, R>(items: readonly T[], read: (item: T, index: number) => R): R[] {
  if (!current) return items.map(read)
  const resume = (current.resume ??= new Map())
  const step = (item: T, index: number): R => {
    resume.set(items.length, index)
    return read(item, index)
  }
  for (let i = resume.get(items.length) || items.length; i < items.length; i++) step(items[i] as T, i)
  return items.map(step)
}

/** State of our own. */
export class Value<T> extends Source {
  constructor(private value: T) {
    super()
  }

  get(): T {
    this.track()
    return this.value
  }

  /** Without subscribing. */
  peek(): T {
    return this.value
  }

  set(value: T): void {
    if (Object.is(value, this.value)) return
    this.value = value
    this.changed()
  }
}

/** A derived value, shared by its readers and dropped with the last of them. */
export class Memo<T> extends Source {
  private value: T | undefined
  private stale = true
  private told = false
  private readonly reader = new Reader(() => this.invalidate())

  constructor(
    private readonly compute: () => T,
    private readonly dropped: () => void,
  ) {
    super()
  }

  get(): T {
    this.track()
    this.told = false
    if (this.stale) {
      this.value = this.reader.evaluate(this.compute)
      this.stale = false
    }
    return this.value as T
  }

  invalidate(): void {
    this.stale = true
    if (this.told) return
    this.told = true
    this.changed()
  }

  protected override unused(): void {
    this.dropped()
    this.reader.release()
  }
}
