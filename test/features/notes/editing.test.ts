import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { openDevice, SONG } from '../../harness/index.ts'
import { clip, scene, slot } from '../../harness/studio.ts'

const TRACK = 'live_set tracks 0'
const CLIP = clip(TRACK, 0)

async function withNotes(notes, seed = 0, beats = 16) {
  const engine = await openDevice('engine', {
    seed,
    set: b.song([b.midiTrack('Keys', { clips: [b.clip('Riff', beats, { notes })] })]),
  })
  const id = engine.id(CLIP)
  const open = () => {
    const app = engine.app([{ topic: 'noteTarget' }])
    app.do('watch', [{ topic: 'noteTarget' }, { topic: 'notes', id, window: [0, 4] }])
    return app
  }
  const shown = (app) => b.times(4, (block) => app.get('notes', id, block)).flat()
  return { engine, id, open, shown, inLive: () => engine.live.call(CLIP, 'get_all_notes_extended').notes }
}

test.each(b.times(6, (seed) => seed))(
  'two tablets and the mouse edit and undo, no other note changes, and every screen equals Live, seed %i',
  async (seed) => {
    const dice = new Dice(seed)
    const odd = b.times(12, (i) => ({
      pitch: 60 + (i % 3),
      start_time: i + 0.037,
      duration: 0.61,
      velocity_deviation: -9,
      release_velocity: 11,
    }))
    const { engine, id, open, shown, inLive } = await withNotes(odd, seed)
    const apps = [open(), open()]
    const place = () => ({
      pitch: 60 + dice.below(4),
      start: dice.below(64) / 4,
      duration: (1 + dice.below(6)) / 4,
    })
    let seen = shown(apps[0])
    for (let step = 0; step < 80; step++) {
      const app = dice.pick(apps)
      // What a tablet saw a few steps ago, so that some ids are stale.
      if (dice.below(3) === 0) seen = shown(app)
      const [note = 1] = dice.pick(seen) ?? []
      const before = inLive()
      const edits = [
        () => app.do('notesAdd', id, [place(), place()]),
        () => app.do('notesChange', id, [{ id: note, ...place() }]),
        () => app.do('notesChange', id, [{ id: note, velocity: 1 + dice.below(127), chance: 0.5 }]),
        () => app.do('notesCopy', id, { ids: [note], later: dice.below(8) / 2 }),
        () => app.do('notesRemove', id, [note]),
      ]
      const roll = dice.below(8)
      const steps = engine.live.undoSteps
      if (roll === 5) app.do(dice.pick(['undo', 'redo']))
      else if (roll > 5)
        engine.call(CLIP, 'add_new_notes', {
          notes: [{ pitch: 60 + dice.below(4), start_time: dice.below(160) / 10, duration: 1 }],
        })
      else {
        edits[roll]()
        expect(inLive()).toEqual(expect.arrayContaining(before.filter(({ note_id }) => note_id !== note)))
        expect(engine.live.undoSteps - steps).toBe(app.errors.length > 0 ? 0 : 1)
      }
      expect(app.errors.splice(0).filter((error) => !/in the way|is gone|nothing to/.test(error))).toEqual([])
      engine.pass(50)
      const due = inLive()
        .filter(({ start_time }) => start_time < 32)
        .map((each) => [
          each.note_id,
          each.pitch,
          each.start_time,
          each.duration,
          each.velocity,
          each.probability,
          each.mute,
        ])
      for (const each of apps)
        expect(shown(each).sort((x, y) => x[0] - y[0])).toEqual(due.sort((x, y) => x[0] - y[0]))
    }
  },
)

test('a clip of 10,000 notes is read in windows, though long answers are cut', async () => {
  const notes = b.times(10_000, (i) => ({
    pitch: 30 + (i % 40),
    start_time: Math.floor(i / 40) / 4,
    duration: 0.25,
  }))
  const { id, open, shown, inLive } = await withNotes(notes, 0, 64)
  const app = open()
  expect(shown(app)).toHaveLength(32 * 4 * 40)
  app.do('notesRemove', id, [inLive().at(-1).note_id])
  expect([app.errors, inLive().length]).toEqual([[], 9999])
})

test('the first step of an empty slot is one Undo, and one Redo', async () => {
  const { engine, open } = await withNotes([])
  const app = open()
  app.do('cellAddNotes', engine.id(TRACK), engine.id(scene(1)), [{ pitch: 36, start: 0, duration: 0.25 }])
  app.do('undo')
  engine.inLive(slot(TRACK, 1), { has_clip: 0 })
  app.do('redo')
  expect(engine.live.call(clip(TRACK, 1), 'get_all_notes_extended').notes).toHaveLength(1)
})

test('a frozen track and a deleted clip get a clear message', async () => {
  const { engine, id, open } = await withNotes([])
  const app = open()
  const add = () => app.refused('notesAdd', id, [{ pitch: 36, start: 0, duration: 1 }])
  engine.set(TRACK, 'is_frozen', 1)
  expect(add()).toBe('that track is frozen')
  engine.call(slot(TRACK, 0), 'delete_clip')
  expect(add()).toBe('there is no clip there any more')
  engine.inLive(SONG, { can_undo: 1 })
})
