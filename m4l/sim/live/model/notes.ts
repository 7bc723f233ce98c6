import type { Note } from '../../sets/format.ts'
import { refuse } from '../refusal.ts'

export interface ClipNote extends Note {
  note_id: number
}

const STANDARD = { velocity: 100, mute: 0, probability: 1, velocity_deviation: 0, release_velocity: 64 }

/** The grids of `quantize`, in beats, numbered as `midi_recording_quantization` is. */
const GRIDS = [[], [1], [1 / 2], [1 / 3], [1 / 2, 1 / 3], [1 / 4], [1 / 6], [1 / 4, 1 / 6], [1 / 8]]

const FIELDS = ['pitch', 'start_time', 'duration', ...Object.keys(STANDARD)]
/** Starts closer than this, in beats, are the same. */
const NEAR = 1e-9

export const numbered = (notes: readonly Note[], firstId: number): ClipNote[] =>
  notes.map((note, i) => ({ ...STANDARD, ...note, note_id: firstId + i }))

/**
 * In Live's order: by pitch, then by time. Of two notes with one pitch and start the later in the
 * list stays, and a note ends where the next of its pitch begins.
 */
export function withoutOverlaps(notes: readonly ClipNote[]): ClipNote[] {
  const gap = (a: Note, b: Note): number =>
    Math.abs(a.start_time - b.start_time) < NEAR ? 0 : a.start_time - b.start_time
  const sorted = notes.toSorted((a, b) => a.pitch - b.pitch || gap(a, b))
  return sorted.flatMap((note, i) => {
    const next = sorted[i + 1]
    const room = next?.pitch === note.pitch ? gap(next, note) : Infinity
    if (room === 0) return []
    return room < note.duration - NEAR ? { ...note, duration: room } : note
  })
}

export function isNote(note: unknown): note is Note {
  const { pitch = -1, start_time, duration = 0, velocity = 100 } = (note ?? {}) as Partial<Note>
  const sounds = Number.isInteger(pitch) && pitch >= 0 && pitch <= 127 && velocity > 0 && velocity <= 127
  return sounds && Number.isFinite(start_time) && Number.isFinite(duration) && duration > 0
}

export function listIn({ notes }: { notes?: unknown }): Partial<ClipNote>[] {
  if (Array.isArray(notes) && notes.every((note) => typeof note === 'object' && note !== null)) return notes
  return refuse('expected {"notes": [...]}')
}

export function checkNote(note: object): Note {
  const unknown = Object.keys(note).find((key) => !FIELDS.includes(key))
  if (unknown) refuse(`a note has no "${unknown}"`)
  if (isNote(note)) return note
  return refuse('a note needs a pitch, a start_time, a duration, and a velocity above 0 and at most 127')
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
