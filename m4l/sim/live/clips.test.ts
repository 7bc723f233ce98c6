import { expect, test } from 'vitest'
import { clipAt, openBare, slotAt } from '../../../test/harness/bare-live.ts'

const CLIP = clipAt(11, 0)
const note = (pitch, start_time, duration, more = {}) => ({ pitch, start_time, duration, ...more })

function emptyClip() {
  const { live } = openBare()
  live.call(slotAt(11, 0), 'create_clip', 4)
  return {
    live,
    add: (...notes) => live.call(CLIP, 'add_new_notes', { notes }),
    notes: () => live.call(CLIP, 'get_all_notes_extended').notes,
  }
}

test('a note replaces one at its place, shortens one that it overlaps, and is listed by pitch', () => {
  const { add, notes } = emptyClip()
  add(note(62, 0, 4), note(60, 1, 1))
  const ids = add(note(62, 2, 1), note(60, 1, 0.5, { velocity: 30 }))
  expect(notes()).toMatchObject([
    note(60, 1, 0.5, { velocity: 30, note_id: ids[1] }),
    note(62, 0, 2),
    note(62, 2, 1, { note_id: ids[0] }),
  ])
})

test.each([{ velocity: 0 }, { velocity: 128 }, { note_id: 1 }])('a new note with %j is refused', (more) => {
  const { add, notes } = emptyClip()
  expect(() => add(note(60, 0, 1), note(62, 0, 1, more))).toThrow()
  expect(notes()).toEqual([])
})

test('a change names only its fields, and one stale id voids a whole call', () => {
  const { live, add, notes } = emptyClip()
  const [kept, gone] = add(note(60, 0, 1), note(62, 0, 1))
  const change = (...notes) => live.call(CLIP, 'apply_note_modifications', { notes })
  live.call(CLIP, 'remove_notes_by_id', [gone])
  change({ note_id: kept, velocity: 20 })
  expect(() => change({ note_id: kept, velocity: 90 }, { note_id: gone })).toThrow('no note')
  expect(() => live.call(CLIP, 'remove_notes_by_id', [kept, gone])).toThrow('no note')
  expect(notes()).toMatchObject([note(60, 0, 1, { velocity: 20 })])
  expect(add(note(64, 0, 1))).not.toContain(gone)
})

test("while a clip does not loop, the loop's ends move its markers, and its start marker ignores a write", () => {
  const { live } = emptyClip()
  const writes = { looping: 0, loop_start: 1, loop_end: 3, start_marker: 2 }
  for (const [name, value] of Object.entries(writes)) live.set(CLIP, name, value)
  expect(['start_marker', 'end_marker'].map((name) => live.get(CLIP, name))).toEqual([1, 3])
})

test.each([
  [1, 24],
  [0.4, 0],
  [0.03, -42.9],
])('a gain of %f is %f dB', (gain, decibels) => {
  const { live } = openBare()
  live.set(clipAt(10, 3), 'gain', gain)
  expect(parseFloat(live.get(clipAt(10, 3), 'gain_display_string'))).toBeCloseTo(decibels, 1)
})
