// The clip that is being edited: its ruler, its notes, and which of them are selected.
import { signal } from '@preact/signals'
import { LIMITS, type NewNote, type Note, type NoteTarget } from '../../../protocol/table.ts'
import { onNewIds, preference, send, state, useWatch } from '../../state/index.ts'

export const GRIDS = {
  '1/4': 1,
  '1/8': 1 / 2,
  '1/16': 1 / 4,
  '1/32': 1 / 8,
  '1/4T': 2 / 3,
  '1/8T': 1 / 3,
  '1/16T': 1 / 6,
  '1/32T': 1 / 12,
}
export const gridName = preference('noteGrid', '1/16', Object.keys(GRIDS) as (keyof typeof GRIDS)[])

/** Note ids, of the clip on show. */
export const selection = signal<number[]>([])
/** While it is on, a touch selects notes, and changes none. */
export const selecting = signal(false)
onNewIds(() => (selection.value = []))

export interface Ruler {
  /** Where the clip plays from and to, a bar, and a step of the grid, all in beats. */
  start: number
  end: number
  bar: number
  step: number
}

/** An empty slot has one bar of the song's metre. */
export function rulerOf({ clip }: NoteTarget): Ruler {
  const facts = state('clip', clip)
  const [counts, unit] = facts?.signature ?? state('signature') ?? [4, 4]
  const bar = (4 * counts) / unit
  const start = facts ? Math.min(facts.loopStart, facts.looping ? facts.start : Infinity) : 0
  return { start, end: facts?.loopEnd ?? bar, bar, step: GRIDS[gridName.value] }
}

/** A note that began this many blocks earlier may still be sounding. */
const BEFORE = 4

/** Those that start near these beats. Undefined until those between them have come. */
export function useNotes(clip: number, from: number, to: number): Note[] | undefined {
  const blockAt = (time: number): number => Math.max(0, Math.floor(time / LIMITS.blockBeats))
  const first = Math.max(0, blockAt(from) - BEFORE)
  const count = Math.min(64, blockAt(to) + 2 - first)
  useWatch(clip > 0 && { topic: 'notes', id: clip, window: [first, count] })
  if (!clip) return []
  const blocks = Array.from({ length: count }, (_, i) => state('notes', clip, first + i))
  // A note that has moved can be in two blocks for a moment.
  const notes = new Map(blocks.flatMap((block) => block ?? []).map((note) => [note[0], note]))
  return blocks.slice(blockAt(from) - first, blockAt(to - 1e-6) + 1 - first).includes(undefined)
    ? undefined
    : [...notes.values()]
}

/** A clip that has gone since the finger landed is not made anew. */
export function addNotes({ clip, track, scene }: NoteTarget, notes: NewNote[]): void {
  if (clip) send('notesAdd', clip, notes)
  else send('cellAddNotes', track, scene, notes)
}

export function toggleSelected(ids: number[]): void {
  const rest = selection.value.filter((id) => !ids.includes(id))
  selection.value = rest.length < selection.value.length ? rest : [...rest, ...ids]
}
