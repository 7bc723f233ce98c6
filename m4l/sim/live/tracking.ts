// Observers find out what they depend on by reading it, so a derived member needs no code to notify.

let running: Watch | undefined

export const isTracking = (): boolean => running !== undefined

export class Source {
  readonly watches = new Set<Watch>()

  track(): void {
    if (!running || this.watches.has(running)) return
    this.watches.add(running)
    running.sources.push(this)
  }

  changed(): void {
    for (const watch of this.watches) watch.invalidate()
  }
}

export class Watch {
  sources: Source[] = []

  constructor(readonly invalidate: () => void) {}

  /** Depends on whatever `read` reads, and on nothing else. */
  run<T>(read: () => T): T {
    this.stop()
    return within(this, read)
  }

  stop(): void {
    for (const source of this.sources) source.watches.delete(this)
    this.sources = []
  }
}

function within<T>(watch: Watch, read: () => T): T {
  const outer = running
  running = watch
  try {
    return read()
  } finally {
    running = outer
  }
}

/** State that is neither saved nor undone. */
export class Cell<T> extends Source {
  constructor(private current: T) {
    super()
  }

  get value(): T {
    this.track()
    return this.current
  }

  set value(value: T) {
    if (value === this.current) return
    this.current = value
    this.changed()
  }
}
