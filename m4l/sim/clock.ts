import type { Clock } from './contract.ts'

export const realClock: Clock = {
  now: () => Date.now(),
  after(ms, run) {
    if (ms <= 0) {
      const immediate = setImmediate(run)
      return () => clearImmediate(immediate)
    }
    const timer = setTimeout(run, ms)
    return () => clearTimeout(timer)
  },
}

interface Timer {
  at: number
  run: () => void
}

/** Time stands still until `advance`. Calls that are already due still run by themselves. */
export class ManualClock implements Clock {
  private time = Date.UTC(2026, 0, 1)
  private timers: Timer[] = []
  private waking = false

  now(): number {
    return this.time
  }

  after(ms: number, run: () => void): () => void {
    const timer = { at: this.time + Math.max(0, ms), run }
    const later = this.timers.findIndex((other) => other.at > timer.at)
    this.timers.splice(later < 0 ? this.timers.length : later, 0, timer)
    if (ms <= 0) this.wake()
    return () => {
      this.timers = this.timers.filter((other) => other !== timer)
    }
  }

  /** Runs all that falls due in the next `ms`, in order. */
  advance(ms: number): void {
    const end = this.time + ms
    while (this.runNext(end));
    this.time = end
  }

  private runNext(limit: number): boolean {
    const timer = this.timers[0]
    if (!timer || timer.at > limit) return false
    this.timers.shift()
    this.time = timer.at
    timer.run()
    return true
  }

  private wake(): void {
    if (this.waking) return
    this.waking = true
    setImmediate(() => {
      this.waking = false
      if (this.runNext(this.time)) this.wake()
    })
  }
}
