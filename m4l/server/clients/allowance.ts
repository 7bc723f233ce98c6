import type { Clock } from './clock.ts'

const SAVED_SECONDS = 2

/** So much a second, of which a little can be saved up for a burst. */
export class Allowance {
  private left = Infinity
  private countedAt = 0

  constructor(
    private readonly clock: Clock,
    private readonly perSecond: number,
  ) {}

  spend(amount: number): boolean {
    const now = this.clock.now()
    const earned = (Math.max(0, now - this.countedAt) / 1000) * this.perSecond
    this.countedAt = now
    this.left = Math.min(this.left + earned, SAVED_SECONDS * this.perSecond)
    if (this.left < amount) return false
    this.left -= amount
    return true
  }

  refill(): void {
    this.left = Infinity
  }
}
