// The device's one MIDI output, which all players share.

const [NOTE_ON, NOTE_OFF, BEND] = [0x90, 0x80, 0xe0]
const CENTRE = 8192

export class MidiOutput {
  /** Who holds each pitch. It ends when the last lets go. */
  private readonly holders = new Map<number, Set<object>>()

  constructor(private readonly send: (bytes: number[]) => void) {}

  strike(by: object, pitch: number, velocity: number): void {
    const holders = this.holders.get(pitch) ?? new Set()
    // Each note-on needs a note-off of its own, so a pitch that sounds ends first.
    if (holders.size > 0) this.send([NOTE_OFF, pitch, 0])
    this.holders.set(pitch, holders.add(by))
    this.send([NOTE_ON, pitch, velocity])
  }

  release(by: object, pitch: number): void {
    const holders = this.holders.get(pitch)
    if (holders?.delete(by) && holders.size === 0) this.send([NOTE_OFF, pitch, 0])
  }

  /** From -1 to 1. */
  bend(amount: number): void {
    const value = Math.min(2 * CENTRE - 1, Math.round(CENTRE * (1 + amount)))
    this.send([BEND, value & 127, value >> 7])
  }
}
