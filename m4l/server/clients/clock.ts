// Time, handed in so that tests can move it.

export type Cancel = () => void

export interface Clock {
  /** Unix milliseconds. It can jump. */
  now(): number
  /** With 0, once the input that is waiting has been read. */
  after(ms: number, run: () => void): Cancel
}

export const systemClock: Clock = {
  now: Date.now,
  after(ms, run) {
    const timer = ms > 0 ? setTimeout(run, ms) : undefined
    const immediate = timer ? undefined : setImmediate(run)
    return () => (timer ? clearTimeout(timer) : clearImmediate(immediate))
  },
}

/** A stall of this process costs one tick, however long it was, so ticks can count a silence. */
export function every(clock: Clock, ms: number, run: () => void): Cancel {
  const tick = (): void => {
    cancel = clock.after(ms, tick)
    run()
  }
  let cancel = clock.after(ms, tick)
  return () => cancel()
}
