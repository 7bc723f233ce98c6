import { ManualClock } from '../../m4l/sim/clock.ts'

/** Time also passes while Live works, and what falls due meanwhile waits, as on its main thread. */
export class BusyClock extends ManualClock {
  worked = (): number => 0
  private paid = 0
  private busyUntil = 0

  override now(): number {
    const owed = this.worked() - this.paid
    this.paid += owed
    return (this.busyUntil = Math.max(super.now(), this.busyUntil) + owed)
  }

  /** The time outside Live, which its work does not hold up. */
  outside(): number {
    return super.now()
  }

  override after(ms: number, run: () => void): () => void {
    return super.after(this.now() - super.now() + Math.max(0, ms), run)
  }
}
