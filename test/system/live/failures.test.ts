// Live misbehaves at random, in every kind of operation, while a tablet plays.
import { expect, test } from 'vitest'
import { OPERATIONS } from '../../../m4l/sim/live/api/faults.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const STEPS = 60
const SEEDS = Array.from({ length: Number(process.env.FAILURE_SEEDS ?? 4) }, (_, seed) => seed)

/** Every value of the set by its path, bar the selection and what the device has stored. */
function flat(value, path = 'live_set', into = new Map()) {
  if (typeof value !== 'object' || value === null) return into.set(path, value)
  for (const [key, inner] of Object.entries(value))
    if (key !== 'view' && key !== 'stored') flat(inner, `${path} ${key}`, into)
  return into
}

async function playWhileLiveFails(seed, plan) {
  const engine = await openDevice('engine', { seed })
  const [bass, keys, vox, filter, layers, shaper] = [s.BASS, s.KEYS, s.VOX, s.FILTER, s.LAYERS, s.SHAPER].map(
    engine.id,
  )
  const [resonance, level] = [s.RESONANCE, s.volume(s.VOX)].map(engine.id)
  const watch = (first) => [
    ...['transport', 'cues', 'devices', 'current', 'strip', 'snapshots'].map((topic) => ({ topic })),
    { topic: 'slots', window: [1, 4] },
    { topic: 'mixer', window: [first, 7], sends: true },
    { topic: 'grid', window: [first, 0, 7, 4] },
    ...[bass, keys, layers].map((id) => ({ topic: 'children', id })),
  ]
  const app = engine.app(watch(0))
  mapSlot(engine, app, 1, s.FREQUENCY)
  for (const device of [filter, layers, shaper]) app.do('pin', device)
  app.do('snapshotStore', { name: 'Start', scope: 'slots' })
  engine.pass(1000)

  // Each step, and all that it may change.
  const steps = [
    [(x) => app.do('slotValue', 1, x), s.FREQUENCY],
    [() => app.do('snapshotRecall', { name: 'Start' }), s.FREQUENCY],
    [(x) => app.do('move', resonance, x), s.RESONANCE],
    [(x) => app.do('move', level, x), s.volume(s.VOX)],
    [(x) => app.do('setByName', { path: ['Bass', 'Synth', 'Knob 7'], value: x }), s.knob(s.SYNTH, 7)],
    [(x) => app.do('setByName', { path: ['Kick', 'Pan'], value: x }), s.pan(s.KICK)],
    [(x) => app.do('trackMute', keys, x > 0.5), `${s.mixer(s.KEYS)} track_activator`],
    [(x) => app.do('trackInput', vox, x > 0.5), `${s.VOX} input_routing`],
    [(x) => app.do('trackColor', vox, x > 0.5 ? s.RED : s.BLUE), `${s.VOX} color`],
    [() => app.do('panelStore', layers), s.LAYERS],
    [() => app.do('search', 'e')],
    [(x) => app.do('watch', watch(Math.floor(x * 6)))],
    [(x) => engine.select([s.SPACE, s.GATE, s.SYNTH, s.VOX][Math.floor(x * 4)])],
    [(x) => engine.set(s.HATS, 'name', `Hats ${x}`), `${s.HATS} name`],
    [(x) => x > 0.7 && restart()],
  ]
  function restart() {
    // Asking again lengthens a turn a little, and an unloading device lets go of everything in one.
    expect(engine.takeLongestTurn()).toBeLessThan(100)
    engine.restartEngine()
    engine.takeLongestTurn()
    engine.pass(200)
  }

  const faults = engine.live.misbehave({ seed, ...plan })
  restart()
  const reached = new Set()
  let before = flat(engine.live.save())
  for (let count = 1; count <= STEPS; count++) {
    const [step, target] = steps[(count * 7 + seed) % steps.length]
    step((count * 0.618034 + seed * 0.31) % 1)
    engine.pass(100)
    const after = flat(engine.live.save())
    const changed = [...after.keys()].filter((path) => after.get(path) !== before.get(path))
    expect(
      changed.filter((path) => !path.startsWith(target)),
      `step ${count}: ${step}`,
    ).toEqual([])
    if (changed.length > 0) reached.add(target)
    before = after
  }
  engine.live.misbehave()
  engine.pass(10_000)
  expect(engine.takeLongestTurn()).toBeLessThan(100)
  return { engine, app, faults, reached, restart }
}

test.each(SEEDS)('failures reach no wrong object, and leave nothing wrong on show: seed %i', async (seed) => {
  const { app, faults, reached, restart, engine } = await playWhileLiveFails(seed, { rate: 0.04 })
  expect(
    [...faults.struck.keys()].filter((kind) => kind !== 'set' && kind !== 'type').length,
  ).toBeGreaterThanOrEqual(OPERATIONS.length - 2)
  expect(reached.size).toBeGreaterThan(5)
  const shown = () =>
    Object.fromEntries(
      [...app.values].filter(
        ([key]) => !/^(found|skipped|canRevert|variationKeys|changes|choices)/.test(key),
      ),
    )
  const recovered = shown()
  expect(engine.takeErrors().filter((line) => !line.startsWith('LiveAPI'))).toEqual([])
  restart()
  engine.pass(3000)
  expect(recovered).toEqual(shown())
})

test.each(SEEDS)('nonsense neither hangs the engine nor reaches a wrong object: seed %i', async (seed) => {
  const { engine, reached } = await playWhileLiveFails(seed, { rate: 0.02, garbles: true })
  expect(reached.size).toBeGreaterThan(2)
  // Live complains of the ids that it made up. The engine must have nothing to complain of.
  expect(engine.takeErrors().filter((line) => !line.startsWith('LiveAPI'))).toEqual([])
})

test('a variation is not deleted when Live fails to select it', async () => {
  const engine = await openDevice('engine')
  const app = engine.app([{ topic: 'devices' }])
  engine.select(s.LAYERS)
  for (let i = 0; i < 2; i++) engine.call(s.LAYERS, 'store_variation')
  engine.live.misbehave({ seed: 0, rate: 1, only: ['set'] })
  expect(app.refused('panelDelete', engine.id(s.LAYERS), 0)).toBe('Live would not do that')
  engine.inLive(s.LAYERS, { variation_count: 2 })
})
