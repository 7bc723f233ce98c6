import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { blended, placeOf, weightsAt } from '../../../m4l/engine/features/snapshots/weights.ts'
import { device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const KNOBS = times(3, (i) => `live_set tracks 0 devices 0 parameters ${i + 1}`)
const names = ['A', 'B']
const WATCH = [{ topic: 'snapshots' }, { topic: 'morph', names }]

/** A and B differ in the first two knobs, and share the third. Things stand at START, which is neither. */
const [A, B, START] = [
  [0, 1, 0.5],
  [1, 0, 0.5],
  [0.125, 0.125, 0.125],
]

async function open(seed = 0) {
  const knobs = times(3, (i) => parameter(`Knob ${i + 1}`))
  const engine = await openDevice('engine', {
    set: song([track('Bass', { devices: [device('Synth', knobs)] })]),
    seed,
  })
  const app = engine.app(WATCH)
  const turn = (values) => values.forEach((value, i) => engine.set(KNOBS[i], 'value', value))
  const store = (name, values) => {
    turn(values)
    app.do('snapshotStore', { name, scope: 'slots' })
  }
  KNOBS.forEach((path, i) => mapSlot(engine, app, i + 1, path))
  store('A', A)
  store('B', B)
  turn(START)
  const values = () => KNOBS.map((path) => engine.live.get(path, 'value'))
  const after = (client, ...command) => {
    client.do(...command)
    engine.pass(100)
    return values()
  }
  return {
    engine,
    app,
    store,
    values,
    recall: (name, how = {}) => after(app, 'snapshotRecall', { name, ...how }),
    morph: (x, gesture?, client = app) => after(client, 'morph', { names, x, gesture }),
    revert: () => after(app, 'snapshotRevert'),
    place() {
      engine.pass(100)
      const { x, reached } = app.get('morphPlace')
      return reached ? x : 'nowhere'
    },
  }
}

describe.each([0, 1])('under seed %i', (seed) => {
  test.each([
    [undefined, undefined],
    [1, 2],
  ])(
    'a morph after a change by hand reaches shared values, and returns to that change (gestures %s, %s)',
    async (first, second) => {
      const { engine, morph, revert } = await open(seed)
      expect(morph(0.25, first)).toEqual([0.25, 0.75, 0.5])
      engine.set(KNOBS[2], 'value', 1)
      expect(morph(0.5, second)).toEqual([0.5, 0.5, 0.5])
      expect(morph(0.75, second)).toEqual([0.75, 0.25, 0.5])
      expect(revert()).toEqual([0.25, 0.75, 1])
    },
  )

  test('a pause ends a morph, unless the finger is known to be down', async () => {
    const { engine, morph, revert } = await open(seed)
    morph(0.25, 7)
    engine.pass(5000)
    morph(0.5, 7)
    expect(revert()).toEqual(START)
    morph(0.25)
    engine.pass(5000)
    morph(0.5)
    expect(revert()).toEqual([0.25, 0.75, 0.5])
  })

  test('two tablets that morph at once share the way back', async () => {
    const { engine, morph, revert } = await open(seed)
    const other = engine.app()
    for (const x of [0.25, 0.5]) {
      morph(x, 1)
      morph(1 - x / 2, 1, other)
    }
    expect(revert()).toEqual(START)
  })

  test('a snapshot tapped twice, or two tapped quickly, keep the way back', async () => {
    const { engine, recall, revert } = await open(seed)
    for (const [second, pause, how] of [
      ['A', 0, {}],
      ['A', 60_000, {}],
      ['B', 1000, {}],
      ['A', 3000, { seconds: 8 }],
      ['B', 3000, { seconds: 8 }],
    ] as const) {
      recall('A', how)
      engine.pass(pause)
      recall(second, how)
      engine.pass(9000)
      expect(revert(), `${second} after ${pause} ms`).toEqual(START)
    }
  })

  test('a later recall, or one after a change by hand, has a way back of its own', async () => {
    const { engine, recall, revert } = await open(seed)
    recall('A')
    engine.pass(5000)
    // It changes nothing, so the next does not lead back past it.
    recall('A')
    recall('B')
    expect(revert()).toEqual(A)
    recall('B')
    engine.set(KNOBS[0], 'value', 0.25)
    recall('A')
    expect(revert()).toEqual([0.25, 0, 0.5])
  })

  test('the morph shows where Live is, however it got there, or that it is nowhere', async () => {
    const { engine, app, store, recall, morph, revert, place } = await open(seed)
    expect(place()).toBe('nowhere')
    recall('B')
    expect(place()).toBe(1)
    morph(0.25, 1, engine.app())
    expect(place()).toBe(0.25)
    engine.set(KNOBS[2], 'value', 0.75)
    expect([place(), app.get('morphPlace').x]).toEqual(['nowhere', 0.25])
    revert()
    expect(place()).toBe(1)
    store('A', [0.5, 0.5, 0.5])
    expect(place()).toBe(0)
    await engine.reopen()
    expect(place()).toBe(0)
    app.do('snapshotDelete', 'B')
    expect(app.get('morphPlace')).toBeUndefined()
  })
})

test('what only one snapshot holds does not jump when the finger lands again', async () => {
  const { app, store, morph, revert, place } = await open()
  app.do('slotUnmap', 3)
  store('A', [0, 1, 0])
  expect(morph(0.5, 1)[2]).toBe(0.25)
  expect(place()).toBe(0.5)
  expect(morph(0.75, 2)[2]).toBe(0.375)
  expect(revert()[2]).toBe(0.25)
})

test('a fade is stopped where it is, by any tablet, and Return still leads back', async () => {
  const { engine, values, recall, revert } = await open()
  const other = engine.app([{ topic: 'fade' }], { locked: true })
  recall('B', { seconds: 4 })
  engine.pass(2000)
  expect(other.get('fade').name).toBe('B')
  other.do('fadeStop')
  const stopped = values()
  engine.pass(3000)
  expect([values(), other.get('fade')]).toEqual([stopped, undefined])
  expect(stopped[0]).toBeCloseTo(0.58, 1)
  expect(revert()).toEqual(START)
})

test('a recall that never began leaves the way back as it was', async () => {
  const { engine, app, recall, revert } = await open()
  recall('A')
  engine.live.call('live_set', 'start_playing')
  engine.pass(4100)
  recall('B', { start: 'bar' })
  app.do('fadeStop')
  engine.pass(4000)
  expect(revert()).toEqual(START)
})

test('on a large set, a recall that cuts another short returns to before both', async () => {
  const engine = await openDevice('engine', { set: generatedSet(60, 1), opCost: 0.1 })
  const app = engine.app()
  const volumes = times(60, (t) => `live_set tracks ${t} mixer_device volume`)
  const setAll = (value) => volumes.forEach((path) => engine.live.set(path, 'value', value))
  const all = () => new Set(volumes.map((path) => engine.live.get(path, 'value')))
  for (const [i, name] of names.entries()) {
    setAll(i / 4)
    app.do('snapshotStore', { name, scope: 'mixer' })
  }
  setAll(0.5)
  app.send('snapshotRecall', { name: 'A' })
  while (all().size === 1) engine.clock.advance(1)
  app.do('snapshotRecall', { name: 'B' })
  expect(all()).toEqual(new Set([0.25]))
  app.do('snapshotRevert')
  expect(all()).toEqual(new Set([0.5]))
  app.do('watch', WATCH)
  engine.pass(100)
  expect(app.get('morphPlace')).toMatchObject({ x: 1, reached: false })
})

test('any place on a fader or a pad is found again from the positions that it gives', () => {
  const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000)
  const corners = fc.array(fc.array(share, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 6 })
  const found = fc.property(fc.constantFrom(2, 4), corners, share, share, (count, all, x, y) => {
    const rows = all.map((each) => {
      const corners = each.slice(0, count)
      return {
        corners,
        stepped: false,
        slack: 5e-4,
        position: blended(corners, weightsAt(count, [x, y]), false),
      }
    })
    expect(placeOf(rows, count).reached).toBe(true)
  })
  fc.assert(found, { seed: 12, numRuns: 300 })
})
