// One client's fingers: what they hold, sustain and repeat.
import type { Pulse } from '../../../link/messages.ts'
import type { Cancel, Clock } from '../../clients/clock.ts'
import type { MidiOutput } from './output.ts'

/** A note that took this much longer than the quickest one on its way is dropped. */
const LATE_MS = 150
/** How fast two clocks may drift apart, in milliseconds for each millisecond. */
const DRIFT = 0.001
/** The part of a repeat for which its note sounds. */
const GATE = 0.6
/** The shortest repeat, in beats. */
const FASTEST = 1 / 16

export class Player {
  /** The track that the engine has let it play, or 0. */
  route = 0
  playedAt = -Infinity
  pulse: Pulse = { tempo: 120, playing: false, beat: 0, at: 0 }
  /** Velocities by pitch. */
  private readonly held = new Map<number, number>()
  private readonly sustained = new Set<number>()
  private sustains = false
  private bent = false
  private repeatBeats = 0
  private cancelRepeat: Cancel | undefined
  private quickest = { delay: Infinity, at: 0 }

  constructor(
    private readonly clock: Clock,
    private readonly output: MidiOutput,
  ) {}

  get sounds(): boolean {
    return this.held.size + this.sustained.size > 0
  }

  /** `sent` is by the sender's own clock, so only its difference from earlier ones tells. */
  isLate(sent: number): boolean {
    const now = this.clock.now()
    const usual = this.quickest.delay + (now - this.quickest.at) * DRIFT
    if (now - sent < usual) this.quickest = { delay: now - sent, at: now }
    return now - sent > usual + LATE_MS
  }

  press(pitch: number, velocity: number): void {
    this.playedAt = this.clock.now()
    this.held.set(pitch, velocity)
    this.sustained.delete(pitch)
    this.output.strike(this, pitch, velocity)
    if (!this.cancelRepeat) this.awaitRepeat(0.5)
  }

  lift(pitch: number): void {
    if (!this.held.delete(pitch)) return
    this.playedAt = this.clock.now()
    if (this.sustains) this.sustained.add(pitch)
    else this.output.release(this, pitch)
    if (this.held.size === 0) this.stopRepeating()
  }

  sustain(on: boolean): void {
    this.sustains = on
    if (on) return
    for (const pitch of this.sustained) this.output.release(this, pitch)
    this.sustained.clear()
  }

  bend(amount: number): void {
    if (amount !== 0 && !this.route) return
    if (this.bent || amount !== 0) this.output.bend(amount)
    this.bent = amount !== 0
  }

  repeat(beats: number): void {
    this.repeatBeats = beats && Math.max(FASTEST, beats)
    this.stopRepeating()
    this.awaitRepeat(0)
  }

  /** Ends all its notes. The pedal stays as it is. */
  silence(): void {
    for (const pitch of [...this.held.keys(), ...this.sustained]) this.output.release(this, pitch)
    this.held.clear()
    this.sustained.clear()
    this.stopRepeating()
    this.bend(0)
  }

  private stopRepeating(): void {
    this.cancelRepeat?.()
    this.cancelRepeat = undefined
  }

  /** For the next line of the grid that is at least `clear` of a step away. While Live is stopped there is no grid. */
  private awaitRepeat(clear: number): void {
    const { clock, repeatBeats: step } = this
    if (step === 0 || this.held.size === 0) return
    const { tempo, playing, beat, at } = this.pulse
    const beatMs = 60_000 / tempo
    const now = beat + (clock.now() - at) / beatMs
    const wait = (playing ? (Math.floor(now / step + clear) + 1) * step - now : step) * beatMs
    const rest = Math.min(wait, (1 - GATE) * step * beatMs)
    this.cancelRepeat = clock.after(wait - rest, () => {
      for (const pitch of this.held.keys()) this.output.release(this, pitch)
      this.cancelRepeat = clock.after(rest, () => {
        for (const [pitch, velocity] of this.held) this.output.strike(this, pitch, velocity)
        this.awaitRepeat(0.5)
      })
    })
  }
}
