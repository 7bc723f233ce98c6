import { describe, expect, test } from 'vitest'
import { choice, device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const WATCH = { slots: [1, 4], perform: true }
const CUTOFF = 'live_set tracks 0 devices 0 parameters 1'
const WAVE = 'live_set tracks 0 devices 0 parameters 2'
const DRIVE = 'live_set tracks 1 devices 0 parameters 1'

/** Low has all three slots at the bottom, High at the top; they stand at Low. */
async function twoSnapshots(seed) {
  const synth = device('Synth', [parameter('Cutoff'), choice('Wave', ['Sine', 'Saw', 'Square'])])
  const set = song([
    track('Bass', { devices: [synth] }),
    track('Keys', { devices: [device('Amp', [parameter('Drive')])] }),
  ])
  const engine = await openDevice('engine', { set, seed })
  const app = engine.app(WATCH)
  const paths = [CUTOFF, WAVE, DRIVE]
  const store = (name, ...positions) => {
    positions.forEach((position, i) => app.do('slotValue', i + 1, position))
    app.do('snapshotStore', { name, scope: 'slots' })
  }
  paths.forEach((path, i) => mapSlot(engine, app, i + 1, path))
  store('High', 1, 1, 1)
  store('Low', 0, 0, 0)
  engine.pass(1000)
  return { engine, app, store, values: () => paths.map((path) => engine.live.get(path, 'value')) }
}
const about = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) < 0.05)
const skipped = (app) => app.all('skipped').flat()

describe.each([0, 1])('under seed %i', (seed) => {
  test('a fade glides, switches a stepped parameter half-way, and one tap returns', async () => {
    const { engine, app, values } = await twoSnapshots(seed)
    app.do('snapshotRecall', { name: 'High', seconds: 4 })
    engine.pass(1600)
    expect(values()).toEqual([about(0.4), 0, about(0.4)])
    expect(app.get('fade')).toEqual({ name: 'High', progress: about(0.4) })
    engine.pass(800)
    expect(values()).toEqual([about(0.6), 2, about(0.6)])
    engine.pass(1800)
    expect([values(), app.get('fade')]).toEqual([[1, 2, 1], undefined])
    app.do('snapshotRevert')
    expect([values(), app.get('canRevert')]).toEqual([[0, 0, 0], false])
  })

  test('a fade in bars waits for the bar, and follows the tempo', async () => {
    const { engine, app, values } = await twoSnapshots(seed)
    engine.live.call('live_set', 'start_playing')
    engine.pass(500)
    app.do('snapshotRecall', { name: 'High', bars: 2, start: 'bar' })
    engine.pass(1400)
    expect([values(), app.get('fade').progress]).toEqual([[0, 0, 0], -1])
    engine.pass(2100)
    expect(values()[0]).toEqual(about(0.5))
    engine.live.set('live_set', 'tempo', 60)
    engine.pass(2000)
    expect(values()[0]).toEqual(about(0.75))
    engine.pass(2200)
    expect(values()).toEqual([1, 2, 1])
  })

  test('a finger takes its control out of a fade, and a new recall starts from where things are', async () => {
    const { engine, app, values } = await twoSnapshots(seed)
    app.do('snapshotRecall', { name: 'High', seconds: 4 })
    engine.pass(1000)
    app.do('slotTouch', 1, true)
    app.do('slotTouch', 1, false)
    engine.pass(2000)
    expect(values()).toEqual([about(0.25), 2, about(0.75)])
    app.do('snapshotRecall', { name: 'Low', seconds: 3 })
    engine.pass(1000)
    expect(values()).toEqual([about(0.17), 2, about(0.5)])
  })

  test('deleting a track in the middle of a fade harms nothing else', async () => {
    const { engine, app } = await twoSnapshots(seed)
    app.do('snapshotRecall', { name: 'High', seconds: 2 })
    engine.pass(1000)
    engine.live.call('live_set', 'delete_track', 0)
    engine.pass(1200)
    expect(engine.live.get('live_set tracks 0 devices 0 parameters 1', 'value')).toBe(1)
    expect(skipped(app)).toEqual(['Bass Cutoff', 'Bass Wave'])
    app.clear()
    app.do('snapshotRecall', { name: 'Low' })
    expect(engine.live.get('live_set tracks 0 devices 0 parameters 1', 'value')).toBe(0)
    expect(skipped(app)).toEqual(['Bass Cutoff', 'Bass Wave'])
  })

  test('a fader morphs between two snapshots, and a pad between four', async () => {
    const { engine, app, store, values } = await twoSnapshots(seed)
    store('Left', 1, 0.5, 0)
    store('Right', 0.5, 0, 1)
    const morph = (names, x, y?) => {
      app.do('morph', { names, x, y })
      engine.pass(100)
      return values()
    }
    expect(morph(['Low', 'High'], 0.25)).toEqual([0.25, 0, 0.25])
    expect(morph(['Low', 'High'], 0.75)).toEqual([0.75, 2, 0.75])
    app.do('snapshotRevert')
    expect(values()).toEqual([0.5, 0, 1])
    const corners = ['Low', 'High', 'Left', 'Right']
    expect(morph(corners, 0, 1)).toEqual([1, 1, 0])
    expect(morph(corners, 0.75, 0.25)).toEqual([0.71875, 2, 0.75])
  })
})

test('a fade of 200 parameters ends on exact values, while a fader answers within a turn or two', async () => {
  const engine = await openDevice('engine', { set: generatedSet(40, 2) })
  const { live } = engine
  const app = engine.app(WATCH)
  const faders = times(40, (t) =>
    ['volume', 'panning', 'sends 0', 'sends 1', 'sends 2'].map(
      (name) => `live_set tracks ${t} mixer_device ${name}`,
    ),
  ).flat()
  const values = () => faders.map((path) => live.get(path, 'value'))
  const stored = values()
  mapSlot(engine, app, 1, CUTOFF)
  app.do('snapshotStore', { name: 'Mix', scope: 'mixer' })
  for (const path of faders) live.set(path, 'value', 0.5)
  app.send('snapshotRecall', { name: 'Mix', seconds: 1 })
  for (const position of times(12, (i) => (i + 1) / 16)) {
    engine.clock.advance(100)
    const { operations } = engine.max.counts
    let answeredAfter
    const watch = live.world.watch(() => (answeredAfter ??= engine.max.counts.operations - operations))
    watch.run(() => live.get(CUTOFF, 'value'))
    app.do('slotValue', 1, position)
    expect(live.get(CUTOFF, 'value')).toBe(position)
    expect(answeredAfter).toBeLessThanOrEqual(128)
  }
  expect(values()).toEqual(stored)
  engine.pass(1000)
  expect(engine.stats().observers).toBeLessThan(40)
})

test('a mixer snapshot finds renamed and moved tracks and returns after a reopen', async () => {
  const set = song([track('Bass'), track('Keys')], { return_tracks: [track('Room'), track('Echo')] })
  const engine = await openDevice('engine', { set })
  const app = engine.app(WATCH)
  engine.live.set('live_set tracks 0 mixer_device sends 0', 'value', 0.5)
  engine.live.set('live_set tracks 0', 'mute', 1)
  times(16, (i) => app.do('snapshotStore', { name: `Song ${i}`, scope: 'mixer' }))
  engine.live.set('live_set tracks 0 mixer_device sends 0', 'value', 0)
  engine.live.set('live_set tracks 0', 'mute', 0)
  engine.live.set('live_set tracks 0', 'name', 'Sub')
  engine.live.call('live_set', 'move_track', 0, 1)
  engine.live.call('live_set', 'move_return_track', 0, 1)
  await engine.reopen()
  expect(app.get('snapshots')).toHaveLength(16)
  app.do('snapshotRecall', { name: 'Song 15' })
  const sub = 'live_set tracks 1'
  expect([0, 1].map((i) => engine.live.get(`${sub} mixer_device sends ${i}`, 'value'))).toEqual([0, 0.5])
  expect([engine.live.get(sub, 'mute'), skipped(app)]).toEqual([1, []])
})

test('with the cap on, a recall takes no volume above 0 dB', async () => {
  const engine = await openDevice('engine', { set: song([track('Bass')]) })
  const volume = 'live_set tracks 0 mixer_device volume'
  engine.live.set(volume, 'value', 1)
  engine.app(WATCH).do('snapshotStore', { name: 'Loud', scope: 'mixer' })
  engine.live.set(volume, 'value', 0.5)
  engine.app(WATCH, { locked: true, capVolume: true }).do('snapshotRecall', { name: 'Loud' })
  expect(engine.live.get(volume, 'value')).toBeCloseTo(0.85)
})
