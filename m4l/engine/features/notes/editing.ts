// Edits of notes. Each is one call, and so one undo step, and leaves every other note exactly as it was.
import type { ChangedNote, NewNote } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import { refuse } from '../../refusal.ts'
import { calling, type Action } from '../../runtime/writer.ts'
import { notesAround, notesById, type Clip, type LiveNote } from './reading.ts'

type Placed = Pick<LiveNote, 'pitch' | 'start_time' | 'duration'>

/** Times closer than this, in beats, are the same. */
const NEAR = 1e-6

const defined = <T extends object>(values: T): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T

export const inLiveTerms = <T extends Partial<NewNote>>({
  pitch,
  start,
  duration,
  velocity,
  chance,
}: T): Partial<LiveNote> => defined({ pitch, start_time: start, duration, velocity, probability: chance })

/** Live shortens or replaces a note that another of its pitch lands on. Here the newcomer gives way. */
export function fitted<T extends Placed>(notes: T[], others: Placed[]): T[] {
  return notes.map((note) => {
    const start = note.start_time
    const isBeside = (other: Placed): boolean => other !== note && other.pitch === note.pitch
    const covers = (other: Placed): boolean =>
      other.start_time < start + NEAR && other.start_time + other.duration > start + NEAR
    const twin = notes.some((other) => isBeside(other) && Math.abs(other.start_time - start) < NEAR)
    if (twin || others.some((other) => isBeside(other) && covers(other)))
      refuse('another note of that pitch is in the way')
    const gaps = [...others, ...notes].filter(isBeside).map((other) => other.start_time - start)
    const room = gaps.reduce((least, gap) => (gap > 0 && gap < least ? gap : least), Infinity)
    return room < note.duration ? { ...note, duration: room } : note
  })
}

function requireNotes(live: Live, clip: Clip, ids: readonly number[]): LiveNote[] {
  const found = notesById(live, clip, ids)
  return [...new Set(ids)].map(
    (id) => found.get(id) ?? refuse('one of those notes is gone, so nothing was changed'),
  )
}

const adding = (live: Live, clip: Clip, notes: Placed[]): Action =>
  calling(clip, 'add_new_notes', { notes: fitted(notes, notesAround(live, clip, notes)) })

export const addNotes = (live: Live, clip: Clip, notes: NewNote[]): Action =>
  adding(live, clip, notes.map(inLiveTerms) as Placed[])

export function copyNotes(live: Live, clip: Clip, ids: number[], later: number): Action {
  const copies = requireNotes(live, clip, ids).map((note) =>
    defined({ ...note, note_id: undefined, start_time: note.start_time + later }),
  )
  return adding(live, clip, copies)
}

export function changeNotes(live: Live, clip: Clip, changes: ChangedNote[]): Action {
  const wanted = new Map(changes.map((change) => [change.id, inLiveTerms(change)]))
  const next = requireNotes(live, clip, [...wanted.keys()]).map((note) => ({
    ...note,
    ...wanted.get(note.note_id),
  }))
  const moves = changes.some(({ pitch, start, duration }) => (pitch ?? start ?? duration) !== undefined)
  const others = moves ? notesAround(live, clip, next).filter(({ note_id }) => !wanted.has(note_id)) : []
  const notes = (moves ? fitted(next, others) : next).map(({ note_id, duration }, i) => ({
    note_id,
    ...wanted.get(note_id),
    ...(duration !== next[i]?.duration && { duration }),
  }))
  return calling(clip, 'apply_note_modifications', { notes })
}

export const removeNotes = (live: Live, clip: Clip, ids: number[]): Action =>
  calling(clip, 'remove_notes_by_id', ...requireNotes(live, clip, ids).map(({ note_id }) => note_id))
