// Knobbler4's app sends `/ping` every five seconds. Once a client has shown that habit, its silence means that it has gone.
import { commands } from '../../../protocol/table.ts'

/** Pings in a row, each 2 to 10 s after the last, that show a habit. */
const HABIT = { pings: 2, leastMs: 2000, mostMs: 10_000 }
const PING = Buffer.from(`${commands.ping.address}\0`)

export class PingHabit {
  private pingedAt = 0
  private steady = 0

  get shown(): boolean {
    return this.steady >= HABIT.pings
  }

  hear(packet: Buffer, now: number): void {
    if (!PING.equals(packet.subarray(0, PING.length))) return
    const gap = now - this.pingedAt
    if (gap < HABIT.leastMs) return
    this.steady = gap <= HABIT.mostMs ? this.steady + 1 : 0
    this.pingedAt = now
  }
}
