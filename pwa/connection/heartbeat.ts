// Judges the link by its pings. Only an answer proves that both directions work.

/** Milliseconds. Pings this close also keep the tablet's radio from dozing. */
export const BEAT = 75
// Counted in beats, not in time, so that a page that was itself held up blames nobody.
const BEHIND_BEATS = 3
const DEAD_BEATS = 20
const SLOW = 50
/** The link is poor while so many slow answers lie within the window. */
const SLOW_ANSWERS = 4
const SLOW_WINDOW = 10_000
const SAMPLES = 15

export class Heartbeat {
  private count = 0
  /** When each ping that is still unanswered was sent. */
  private readonly unanswered = new Map<number, number>()
  private trips: number[] = []
  private slowAt: number[] = []

  /** Returns the number to ping with. */
  beat(now: number): number {
    this.unanswered.set(++this.count, now)
    return this.count
  }

  answered(ping: number, now: number): void {
    const sent = this.unanswered.get(ping)
    if (sent === undefined) return
    for (const earlier of this.unanswered.keys()) if (earlier <= ping) this.unanswered.delete(earlier)
    this.trips = [...this.trips, now - sent].slice(-SAMPLES)
    if (now - sent > SLOW) this.slowAt = [...this.slowAt, now].slice(-SLOW_ANSWERS)
  }

  get behind(): boolean {
    return this.unanswered.size >= BEHIND_BEATS
  }

  get dead(): boolean {
    return this.unanswered.size >= DEAD_BEATS
  }

  /** The median of the last second or so, in whole milliseconds. */
  get roundTrip(): number | null {
    const median = [...this.trips].sort((a, b) => a - b)[this.trips.length >> 1]
    return median === undefined ? null : Math.max(1, Math.round(median))
  }

  isPoor(now: number): boolean {
    return this.slowAt.filter((at) => now - at < SLOW_WINDOW).length >= SLOW_ANSWERS
  }
}
