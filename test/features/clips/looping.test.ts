// Takes, overdubs and held clips, beside each other and a second time.
import { describe, expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { BAR_MS, openDevice, SONG } from '../../harness/index.ts'
import { clip, scene, slot } from '../../harness/studio.ts'

const track = (index) => `live_set tracks ${index}`
const WATCH = [{ topic: 'grid', window: [0, 0, 3, 4] }, { topic: 'recordings' }]

async function looper(seed, more = {}) {
  const tracks = ['Bass', 'Keys', 'Lead'].map((name) =>
    b.midiTrack(name, { clips: [null, null, null, b.clip('Gate', 4)] }),
  )
  const engine = await openDevice('engine', { set: b.song(tracks, more), seed })
  const app = engine.app(WATCH, { holder: 'a' })
  const cell = (column, row) => [engine.id(track(column)), engine.id(scene(row))]
  const notes = (column, row) =>
    engine.live.call(clip(track(column), row), 'get_all_notes_extended').notes.length
  function take(column, row) {
    app.do('cellRecord', ...cell(column, row), 1)
    engine.pass(2.2 * BAR_MS)
  }
  return { engine, app, cell, notes, take }
}

describe.each([0, 1])('under seed %i', (seed) => {
  test('an overdub changes only its clip, and the other tracks are armed again after it', async () => {
    const { engine, app, cell, notes, take } = await looper(seed)
    take(0, 0)
    take(1, 0)
    engine.set(track(2), 'arm', 1)
    for (const round of [1, 2]) {
      app.do('cellOverdub', ...cell(1, 0), true)
      engine.pass(BAR_MS)
      expect(app.get('recordings')).toMatchObject([{ kind: 'overdub', name: 'Keys' }])
      app.do('cellOverdub', ...cell(1, 0), false)
      engine.pass(BAR_MS)
      expect([notes(0, 0), notes(1, 0)]).toEqual([4, 4 + 4 * round])
      expect([0, 1, 2].map((i) => engine.get(track(i), 'arm'))).toEqual([1, 1, 1])
    }
    engine.inLive(slot(track(2), 0), { has_clip: 0 })
    expect([app.errors, app.get('recordings')]).toEqual([[], []])
  })

  test('an overdub waits for its clip, and ends when another is launched, in Live too', async () => {
    const { engine, app, cell, notes, take } = await looper(seed)
    take(0, 0)
    take(0, 1)
    for (const launch of [() => app.do('cellLaunch', ...cell(0, 1)), () => engine.call(scene(1), 'fire')]) {
      const before = notes(0, 0)
      app.do('cellOverdub', ...cell(0, 0), true)
      engine.pass(2 * BAR_MS)
      launch()
      engine.pass(2 * BAR_MS)
      expect([notes(0, 0), notes(0, 1)]).toEqual([before + 4, 4])
      engine.inLive(SONG, { session_record: 0 })
    }
  })

  test('a take of a fixed length that begins during an overdub ends', async () => {
    const { engine, app, cell, notes, take } = await looper(seed)
    take(0, 0)
    app.do('cellOverdub', ...cell(0, 0), true)
    engine.pass(BAR_MS)
    const other = engine.app(WATCH, { holder: 'b' })
    expect(other.refused('cellRecord', ...cell(1, 0), 1)).toMatch(/another tablet is overdubbing/)
    take(1, 0)
    engine.inLive(clip(track(1), 0), { is_recording: 0, length: 4 })
    expect([notes(1, 0), app.get('recordings')]).toEqual([4, []])
  })

  test('a take can be called off or ended, and cannot be edited meanwhile', async () => {
    const { engine, app, cell } = await looper(seed)
    engine.call(SONG, 'start_playing')
    engine.pass(100)
    app.do('cellRecord', ...cell(0, 0), 0)
    app.do('recordingEnd', cell(0, 0)[0])
    engine.pass(2 * BAR_MS)
    engine.inLive(slot(track(0), 0), { has_clip: 0 })
    app.do('cellRecord', ...cell(0, 0), 0)
    engine.pass(2 * BAR_MS)
    for (const [name, value] of [
      ['cellDouble'],
      ['cellDuplicate'],
      ['cellQuantize', 1],
      ['cellOverdub', true],
    ])
      expect(app.refused(name, ...cell(0, 0), value)).toMatch(/still being recorded/)
    app.do('recordingEnd', cell(0, 0)[0])
    engine.pass(BAR_MS)
    engine.inLive(clip(track(0), 0), { is_recording: 0, is_playing: 1 })
    expect(app.get('recordings')).toEqual([])
  })

  test('a Gate clip sounds until the last finger lifts, or its tablet is lost', async () => {
    const { engine, app, cell } = await looper(seed, { clip_trigger_quantization: 0 })
    const gate = clip(track(0), 3)
    engine.set(gate, 'launch_mode', 1)
    expect(app.get('cellTraits', ...cell(0, 3))).toEqual({ held: true, off: false })
    const other = engine.app(WATCH)
    for (const tablet of [app, other]) tablet.do('cellPress', ...cell(0, 3), true)
    app.do('cellPress', ...cell(0, 3), false)
    engine.inLive(gate, { is_playing: 1 })
    other.setRules({ areas: [] })
    other.close()
    engine.pass(100)
    engine.inLive(gate, { is_playing: 0 })
  })
})

test('a slot with no stop button takes no take, and the arm stays', async () => {
  const { engine, app, cell } = await looper(0)
  engine.set(slot(track(0), 0), 'has_stop_button', 0)
  expect(app.refused('cellRecord', ...cell(0, 0), 1)).toMatch(/stop button/)
  engine.inLive(track(0), { arm: 0 })
})

test('a bar of 6/8 counts down from 6, also when a scene is about to bring that metre', async () => {
  const { engine, app, cell } = await looper(0)
  engine.set(scene(2), 'time_signature_numerator', 6)
  engine.set(scene(2), 'time_signature_denominator', 8)
  engine.call(SONG, 'start_playing')
  engine.pass(100)
  engine.call(scene(2), 'fire')
  app.do('cellRecord', ...cell(0, 0), 1)
  expect(app.get('countdown', cell(0, 0)[0])).toBe(6)
  engine.pass(2 * BAR_MS)
  engine.inLive(clip(track(0), 0), { length: 3, is_recording: 0 })
})
