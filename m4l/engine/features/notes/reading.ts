// Reading a clip's notes, a block at a time.
import { LIMITS } from '../../../../protocol/table.ts'
import { unanswered } from '../../live/failures.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll } from '../../live/signals.ts'
import { sequence } from '../../set/lists.ts'

export type Clip = Id<'Clip'>

/** In Live's own spelling. It may have more values, which a copy keeps. */
export interface LiveNote {
  note_id: number
  pitch: number
  start_time: number
  duration: number
  velocity: number
  probability: number
  mute: number
}

/** Before any note, and a span that passes them all. */
export const [EARLIEST, EVERYTHING] = [-8192, 2 ** 21]
/** A part shorter than this is split by pitch instead. */
const SHORTEST = 1 / 8

const isNote = (note: Partial<LiveNote> | null): note is LiveNote =>
  [note?.note_id, note?.pitch, note?.start_time, note?.duration, note?.velocity].every(Number.isFinite)

/** Null if the text was cut short. */
function parsed(text: string): LiveNote[] | null {
  if (!text.startsWith('{')) unanswered()
  try {
    const { notes } = JSON.parse(text) as { notes: Partial<LiveNote>[] }
    return notes.every(isNote) ? notes : null
  } catch {
    return null
  }
}

/** An answer may not be longer than a symbol, so one that does not arrive whole is asked for in halves. */
function notesWithin(
  live: Live,
  clip: Clip,
  from: number,
  beats: number,
  low = 0,
  pitches = 128,
): LiveNote[] {
  const whole = live.memo(`notes ${clip} ${from} ${beats} ${low} ${pitches}`, () => {
    live.listen(clip, 'notes')
    return parsed(live.ask(clip, 'get_notes_extended', low, pitches, from, beats).join(' '))
  })
  if (whole) return whole
  if (pitches === 1) unanswered()
  const half = (i: number): LiveNote[] => {
    if (beats <= SHORTEST) return notesWithin(live, clip, from, beats, low + (i * pitches) / 2, pitches / 2)
    const first = from < 0 && from + beats > 0 ? -from : Math.min(beats / 2, 16 * LIMITS.blockBeats)
    return i ? notesWithin(live, clip, from + first, beats - first) : notesWithin(live, clip, from, first)
  }
  return [...half(0), ...half(1)]
}

export const blockAt = (time: number): number => Math.max(0, Math.floor(time / LIMITS.blockBeats))

export function notesInBlock(live: Live, clip: Clip, block: number): LiveNote[] {
  const from = block === 0 ? EARLIEST : block * LIMITS.blockBeats
  return notesWithin(live, clip, from, (block + 1) * LIMITS.blockBeats - from)
}

/** Where notes were last seen, so that an edit need not search the clip. */
const seenIn = new Map<Clip, Map<number, number>>()
const REMEMBERED = { clips: 8, notes: 20_000 }

export function remember(clip: Clip, block: number, notes: LiveNote[]): void {
  const blocks = seenIn.get(clip) ?? new Map<number, number>()
  if (seenIn.size >= REMEMBERED.clips && !seenIn.has(clip)) seenIn.clear()
  if (blocks.size > REMEMBERED.notes) blocks.clear()
  seenIn.set(clip, blocks)
  for (const { note_id } of notes) blocks.set(note_id, block)
}

/** Those that are still there. Live itself would print an error for an id that is not. */
export function notesById(live: Live, clip: Clip, ids: readonly number[]): Map<number, LiveNote> {
  const wanted = new Set(ids)
  const among = (notes: LiveNote[]): Map<number, LiveNote> =>
    new Map(notes.filter(({ note_id }) => wanted.has(note_id)).map((note) => [note.note_id, note]))
  const likely = [...new Set(ids.flatMap((id) => seenIn.get(clip)?.get(id) ?? []))]
  const found = among(mapAll(likely, (block) => notesInBlock(live, clip, block)).flat())
  return found.size === wanted.size ? found : among(notesWithin(live, clip, EARLIEST, EVERYTHING))
}

/** How far back a note that is still sounding is looked for. */
const BLOCKS_BEFORE = 4

/** All that could touch these spans. */
export function notesAround(
  live: Live,
  clip: Clip,
  spans: { start_time: number; duration: number }[],
): LiveNote[] {
  const blocks = spans.flatMap(({ start_time, duration }) => {
    const first = Math.max(0, blockAt(start_time) - BLOCKS_BEFORE)
    return sequence(first, Math.min(64, blockAt(start_time + duration) + 1 - first))
  })
  return mapAll([...new Set(blocks)], (block) => notesInBlock(live, clip, block)).flat()
}
