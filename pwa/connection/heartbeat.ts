// Judges the link by its pings. Only an answer proves that both directions work.

/** Milliseconds. Pings this close also keep the tablet's radio from dozing. */
export const BEAT = 75
// Counted in beats, not in time, so that a page that was itself held up blames nobody.
const BEHIND_BEATS = 3
const DEAD_BEATS = 20
const SLOW = 50
/** The link is poor after so many stalls within the window. Slow answers close together are one stall. */
const STALLS = 3
const STALL_LENGTH = 500
const STALL_WINDOW = 10_000
const SAMPLES = 15

export class Heartbeat {
  private count = 0
  private nextBeat = Infinity
  /** When each unanswered ping was sent, moved on by the time that this page has been busy since. */
  private readonly unanswered = new Map<number, number>()
  private trips: number[] = []
  private stalls: number[] = []

  /** Returns the number to ping with. */
  beat(now: number): number {
    for (const [ping, sent] of this.unanswered) this.unanswered.set(ping, sent + this.overdue(now))
    this.nextBeat = now + BEAT
    this.unanswered.set(++this.count, now)
    return this.count
  }

  answered(ping: number, now: number): void {
    const sent = this.unanswered.get(ping)
    if (sent === undefined) return
    for (const earlier of this.unanswered.keys()) if (earlier <= ping) this.unanswered.delete(earlier)
    const trip = now - sent - this.overdue(now)
    this.trips = [...this.trips, trip].slice(-SAMPLES)
    if (trip > SLOW && now - (this.stalls.at(-1) ?? -Infinity) > STALL_LENGTH)
      this.stalls = [...this.stalls, now].slice(-STALLS)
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
    return this.stalls.filter((at) => now - at < STALL_WINDOW).length >= STALLS
  }

  /** A late beat shows that the page was busy, which is no fault of the network. */
  private overdue(now: number): number {
    return Math.max(0, now - this.nextBeat)
  }
}
