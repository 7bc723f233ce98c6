import { describe, expect, test } from 'vitest'
import { device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const WATCH = { slots: [1, 4] }
const cutoff = (index) => `live_set tracks ${index} devices 0 parameters 1`
const synth = () => ({ devices: [device('Synth', [parameter('Cutoff')])] })

/** Records one bar in which slot 1 rises from 0 to 1 with the bar, and slot 2, as a pad with it, falls. */
async function recorded(seed, { pad = false } = {}) {
  const engine = await openDevice('engine', {
    set: song([track('Bass', synth()), track('Keys', synth())]),
    seed,
  })
  const app = engine.app(WATCH)
  const phase = () => (engine.live.get('live_set', 'current_song_time') % 4) / 4
  const value = (index) => engine.live.get(cutoff(index), 'value')
  times(2, (i) => mapSlot(engine, app, i + 1, cutoff(i)))
  if (pad) app.do('xyJoin', 1)
  app.do('loopRecord', 1, 1)
  engine.live.call('live_set', 'start_playing')
  engine.pass(2020)
  expect(app.get('gestureLoop', 1).status).toBe('waiting')
  do {
    app.send('slotValue', 1, phase())
    if (pad) app.send('slotValue', 2, 1 - phase())
    engine.pass(20)
  } while (app.get('gestureLoop', 1).status === 'recording')
  engine.pass(600)
  /** How far the parameter is from the recorded ramp, looked at in mid-bar. */
  const error = (index = 0, expected = phase) => {
    while (phase() < 0.3 || phase() > 0.7) engine.clock.advance(10)
    return Math.abs(value(index) - expected())
  }
  return { engine, app, phase, value, error }
}

describe.each([0, 1])('under seed %i', (seed) => {
  test('a pad repeats its gesture, and goes on when the tablet sleeps', async () => {
    const { engine, app, phase, error } = await recorded(seed, { pad: true })
    expect(app.get('gestureLoop', 2)).toMatchObject({ status: 'playing', bars: 1, beats: 4 })
    app.close()
    engine.pass(7000)
    expect(error(0)).toBeLessThan(0.05)
    expect(error(1, () => 1 - phase())).toBeLessThan(0.05)
  })

  test('a touch overrides a loop until release', async () => {
    const { engine, app, value, error } = await recorded(seed)
    app.do('slotTouch', 1, true)
    app.do('slotValue', 1, 0.125)
    engine.pass(3000)
    expect(value(0)).toBe(0.125)
    app.do('slotTouch', 1, false)
    engine.pass(50)
    expect(error()).toBeLessThan(0.05)
  })

  test('a loop rests, at no cost, while Live is stopped, and is in time when it plays again', async () => {
    const { engine, error } = await recorded(seed)
    engine.live.call('live_set', 'stop_playing')
    engine.pass(1000)
    const { operations } = engine.stats()
    engine.pass(10_000)
    expect(engine.stats().operations).toBe(operations)
    engine.live.set('live_set', 'current_song_time', 33)
    engine.live.call('live_set', 'continue_playing')
    engine.pass(100)
    expect(error()).toBeLessThan(0.05)
  })

  test('deleting a track in the middle of a loop harms nothing else', async () => {
    const { engine, app, phase, error } = await recorded(seed, { pad: true })
    engine.live.call('live_set', 'delete_track', 0)
    engine.pass(2000)
    expect(error(0, () => 1 - phase())).toBeLessThan(0.05)
    expect(app.get('loopsPlaying')).toBe(1)
  })

  test('one tap stops all loops, and none starts by itself when the set opens', async () => {
    const { engine, app, value, error } = await recorded(seed)
    const standsStill = () => {
      const before = value(0)
      engine.pass(700)
      expect([value(0), app.get('loopsPlaying')]).toEqual([before, 0])
    }
    app.do('loopsStop')
    standsStill()
    app.do('loopPlay', 1, true)
    await engine.reopen()
    engine.live.call('live_set', 'start_playing')
    standsStill()
    app.do('loopPlay', 1, true)
    engine.pass(100)
    expect(error()).toBeLessThan(0.05)
  })
})

test('a loop has not drifted after 1,000 bars with changes of tempo', async () => {
  const { engine, app, error } = await recorded(0)
  app.close()
  const first = error()
  for (let change = 0; engine.live.get('live_set', 'current_song_time') < 4100; change++) {
    engine.live.set('live_set', 'tempo', [999, 733.3, 871.7, 613][change % 4])
    engine.pass(7013)
  }
  engine.live.set('live_set', 'tempo', 120)
  engine.pass(100)
  expect(Math.max(first, error())).toBeLessThan(0.04)
})
