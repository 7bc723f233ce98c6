import type { Note } from '../../sets/format.ts'
import { refuse } from '../refusal.ts'

export interface ClipNote extends Note {
  note_id: number
}

const STANDARD = { velocity: 100, mute: 0, probability: 1, velocity_deviation: 0, release_velocity: 64 }

/** The grids of `quantize`, in beats, numbered as `midi_recording_quantization` is. */
const GRIDS = [[], [1], [1 / 2], [1 / 3], [1 / 2, 1 / 3], [1 / 4], [1 / 6], [1 / 4, 1 / 6], [1 / 8]]

export function withNotes(notes: readonly ClipNote[], added: readonly Note[]): ClipNote[] {
  const last = notes.reduce((highest, { note_id }) => Math.max(highest, note_id), 0)
  return [...notes, ...added.map((note, i) => ({ ...STANDARD, ...note, note_id: last + i + 1 }))]
}

export function isNote(note: unknown): note is Note {
  const { pitch = -1, start_time, duration = 0 } = (note ?? {}) as Partial<Note>
  const sounds = Number.isInteger(pitch) && pitch >= 0 && pitch <= 127
  return sounds && Number.isFinite(start_time) && Number.isFinite(duration) && duration > 0
}

export function notesIn({ notes }: { notes?: unknown }): Note[] {
  if (Array.isArray(notes) && notes.every(isNote)) return notes
  return refuse('expected {"notes": [...]}, each with a pitch, a start_time and a duration')
}

export const inRegion =
  (fromPitch: number, pitchSpan: number, fromTime: number, timeSpan: number) =>
  ({ pitch, start_time }: Note): boolean =>
    pitch >= fromPitch &&
    pitch < fromPitch + pitchSpan &&
    start_time >= fromTime &&
    start_time < fromTime + timeSpan

export function quantizer(grid: number, amount: number): <T extends Note>(note: T) => T {
  const steps = GRIDS[grid] ?? []
  if (steps.length === 0) refuse(`quantization_grid: ${grid} is outside 1..8`)
  if (amount < 0 || amount > 1) refuse(`amount: ${amount} is outside 0..1`)
  return (note) => {
    const time = note.start_time
    const [nearest = time] = steps
      .map((step) => Math.round(time / step) * step)
      .sort((a, b) => Math.abs(a - time) - Math.abs(b - time))
    return { ...note, start_time: nearest + (time - nearest) * (1 - amount) }
  }
}

/** What the musician plays while a MIDI track records: a note on each beat, a little late. */
export function looseNotes(beats: number, root = 60): Note[] {
  return Array.from({ length: Math.min(256, Math.ceil(beats)) }, (_, beat) => ({
    pitch: root + ([0, 3, 7, 10][beat % 4] as number),
    start_time: beat + 0.03 + 0.02 * (beat % 3),
    duration: 0.4,
  }))
}
