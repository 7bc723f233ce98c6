import { expect, test } from 'vitest'
import { mapSlot, openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const window = [1, 32]
const VOLUME = s.volume(s.BASS)

async function open(...paths: string[]) {
  const engine = await openDevice('engine')
  const app = engine.app([
    { topic: 'slots', window },
    { topic: 'loops', window },
    { topic: 'slotRange', slot: 1 },
  ])
  paths.forEach((path, i) => mapSlot(engine, app, i + 1, path))
  /** Records one bar on a slot, which then plays. */
  function loop(slot) {
    engine.call(s.SONG, 'start_playing')
    app.do('loopRecord', slot, 1)
    for (const position of [0, 1]) {
      app.do('slotValue', slot, position)
      engine.pass(1100)
    }
  }
  return {
    engine,
    app,
    loop,
    id: (slot) => app.get('slot', slot).id,
    text: (slot) => app.get('slotLevel', slot)[1],
  }
}

test.each([false, true])("reset and typed values keep to a slot's range (inverted: %s)", async (inverted) => {
  const { engine, app, id, text } = await open(VOLUME)
  app.do('slotTypeEnd', 1, id(1), { end: 'top', text: '-14' })
  if (inverted) app.do('slotEdit', 1, { range: app.get('slot', 1).own.range.toReversed() })
  const slotsOnly = engine.app([], { areas: ['slots'] })
  for (const reset of [
    () => app.do('slotReset', 1, id(1)),
    () => engine.knobbler().do('slotDefault', 1),
    () => slotsOnly.do('reset', id(1)),
  ]) {
    app.do('slotType', 1, id(1), '-20')
    expect(text(1)).toBe('-20.0 dB')
    reset()
    engine.pass()
    expect(text(1)).toBe('-14.0 dB')
  }
  app.do('slotType', 1, id(1), '-inf')
  expect(app.refused('slotType', 1, id(1), '0')).toMatch('-inf dB to -14.0 dB')
  expect(slotsOnly.refused('type', id(1), '-13')).toMatch('-inf dB to -14.0 dB')
  expect(text(1)).toBe('-inf dB')
  // The mixer's own fader has no such limit.
  app.do('reset', id(1))
  expect(text(1)).toBe('0.0 dB')
})

test("the ends of a range show and take the parameter's own units, and outlast a reopen", async () => {
  const { engine, app, id, text } = await open(s.FREQUENCY)
  const type = (end, text) => ['slotTypeEnd', 1, id(1), { end, text }] as const
  app.do(...type('top', '0.8 kHz'))
  app.do(...type('bottom', '233'))
  expect(app.refused(...type('top', '5 %'))).toMatch('100 Hz to 900 Hz')
  expect(app.refused(...type('top', '233 Hz'))).toMatch('must differ')
  engine.inLive(s.FREQUENCY, { value: 500 })
  await engine.reopen()
  expect(app.get('slotRange', 1).ends).toEqual(['233 Hz', '800 Hz'])
  app.do('slotValue', 1, 0)
  expect(text(1)).toBe('233 Hz')

  mapSlot(engine, app, 1, s.FILTER_TYPE)
  app.do(...type('top', 'band'))
  expect(app.get('slotRange', 1)).toMatchObject({ ends: ['Low', 'Band'], whole: { steps: 3 } })
  expect(app.refused('slotType', 1, id(1), 'high')).toMatch(/Low, Band$/)
})

test('a missing slot that is pointed anew keeps its place in snapshots, until that is undone', async () => {
  const heir = s.knob(s.SYNTH, 1)
  const { engine, app } = await open(s.RESONANCE, s.knob(s.SYNTH, 2))
  engine.set(s.knob(s.SYNTH, 2), 'value', 1)
  app.do('snapshotStore', { name: 'Verse', scope: 'slots' })
  engine.call(s.BASS, 'delete_device', 1)
  mapSlot(engine, app, 1, heir)
  app.do('mappingsUndo')
  app.do('snapshotRecall', { name: 'Verse' })
  engine.inLive(heir, { value: 0 })
  expect(app.all('skipped')).toEqual([['Bass Resonance']])

  mapSlot(engine, app, 1, heir)
  // This slot's parameter is still there, and so stays the snapshot's.
  mapSlot(engine, app, 2, s.knob(s.SYNTH, 3))
  engine.set(s.knob(s.SYNTH, 2), 'value', 0)
  await engine.reopen()
  app.clear()
  app.do('snapshotRecall', { name: 'Verse' })
  expect([1, 2, 3].map((i) => engine.get(s.knob(s.SYNTH, i), 'value'))).toEqual([0.25, 1, 0])
  expect(app.all('skipped')).toEqual([])
})

test('a recall, a morph and Return each say once what they skipped, and why', async () => {
  const { engine, app, loop } = await open(s.FREQUENCY, s.RESONANCE, s.knob(s.GATE, 1), s.knob(s.SHAPER, 1))
  app.do('snapshotStore', { name: 'A', scope: 'slots' })
  for (const slot of [1, 2, 3, 4]) app.do('slotValue', slot, 1)
  app.do('snapshotStore', { name: 'B', scope: 'slots' })
  loop(1)
  app.do('slotTouch', 2, true)
  engine.set(s.KICK, 'is_frozen', 1)
  engine.call(s.KEYS, 'delete_device', 1)
  const said = (...commands) => {
    app.clear()
    for (const command of commands) {
      app.do(...command)
      engine.pass(600)
    }
    const skips = app.all('skippedWhy').flat()
    expect(app.all('skipped').flat()).toEqual(skips.map(({ name }) => name))
    return skips.map(({ name, why }) => `${name}: ${why}`)
  }
  const all = [
    'Keys Shape 1: missing from the set',
    'Bass Frequency: a loop is running there',
    'Bass Resonance: a finger is there',
    'Kick Threshold 1: that track is frozen',
  ]
  expect(said(['snapshotRecall', { name: 'A', seconds: 0.4 }])).toEqual(all)
  expect(said(...[0.2, 0.4].map((x) => ['morph', { names: ['A', 'B'], x }]))).toEqual(all)
  app.do('slotTouch', 2, false)
  app.do('snapshotRecall', { name: 'A' })
  loop(2)
  expect(said(['snapshotRevert'])).toEqual(['Bass Resonance: a loop is running there'])
})

test("a pad's loop is stopped and started from either half, even if the other is missing or barred", async () => {
  const { engine, app, loop } = await open(s.knob(s.GATE, 1), s.FREQUENCY)
  loop(2)
  app.do('xyJoin', 1)
  const status = () => app.get('gestureLoop', 2).status
  expect(status()).toBe('playing')
  engine.app([], { tracks: ['Bass'] }).do('loopPlay', 2, false)
  engine.pass()
  expect(status()).toBe('stopped')
  engine.call(s.KICK, 'delete_device', 0)
  app.do('loopPlay', 1, true)
  expect(status()).toBe('playing')
  app.do('loopPlay', 1, false)
  expect([status(), app.errors]).toEqual(['stopped', []])
})

test('a pad moves as one with its loop, and what is in the way takes its places', async () => {
  const { app, loop } = await open(...[1, 2, 3, 4, 5].map((i) => s.knob(s.SYNTH, i)))
  app.do('xyJoin', 1)
  app.do('xyJoin', 4)
  loop(1)
  const layout = () => {
    const names = app.get('slotNames').map((name) => name?.at(-1) ?? '.')
    return `${names.join('').replace(/\.+$/, '')} ${app.get('xyPairs').toSorted((a, b) => a - b)}`
  }
  const move = (from, to) => {
    app.do('padMove', from, to)
    return layout()
  }
  expect(move(1, 2)).toBe('31245 2,4')
  expect(app.refused('padMove', 2, 3)).toMatch('another pad')
  expect(move(2, 5)).toBe('34512 2,4')
  expect(move(4, 7)).toBe('345...12 2,7')
  expect(move(7, 32)).toBe(`345${'.'.repeat(27)}12 2,31`)
  expect([31, 32].map((slot) => app.get('gestureLoop', slot).status)).toEqual(['playing', 'playing'])
  expect(app.refused('padMove', 1, 9)).toMatch('no pad')
  app.do('mappingsUndo')
  expect(layout()).toBe('345...12 2,7')
})

test('a control that cannot move gives the true reason', async () => {
  const cases = [
    [s.knob(`${s.LAYERS} chains 0 devices 0`, 1), 'macro', /a macro/],
    [s.knob(s.GATE, 1), 'frozen', /frozen/],
    [s.volume(s.KICK), 'controlled', /^another device/],
    [s.RESONANCE, 'controlled', /^another device/],
    [s.send(s.HALL, 2), 'inactive', /send is disabled/],
  ] as const
  const { engine, app } = await open(...cases.map(([path]) => path))
  engine.set(s.KICK, 'is_frozen', 1)
  for (const [path] of cases.slice(2)) engine.set(path, 'is_enabled', 0)
  for (const [i, [path, stuck, cause]] of cases.entries()) {
    expect(app.get('slot', i + 1), path).toMatchObject({ enabled: false, stuck })
    expect(app.refused('slotValue', i + 1, 0.7), path).toMatch(cause)
  }
  engine.set(s.KEYS, 'is_frozen', 1)
  engine.set(s.KICK, 'is_frozen', 0)
  expect([1, 2].map((slot) => app.get('slot', slot).stuck)).toEqual(['frozen', undefined])
})
