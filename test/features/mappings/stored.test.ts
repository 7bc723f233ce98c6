import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { device, parameter, rack, chain, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const WATCH = { slots: [1, 8], device: true, perform: true }
const CUTOFF = 'live_set tracks 0 devices 0 parameters 1'
const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8')
const filter = () => device('Filter', [parameter('Cutoff', 0.5), parameter('Drive', 0.5)])
const small = () =>
  song([
    track('Bass', { devices: [filter(), filter()] }),
    track('Keys', { devices: [rack('Rack', [chain('A')])] }),
  ])

const storedIn = (set) => set.master_track.devices.at(-1).stored
const textIn = (set) => Object.values(storedIn(set).parameters)[0]

async function mapped(seed = 0, set = small()) {
  const engine = await openDevice('engine', { set, seed })
  const app = engine.app(WATCH)
  mapSlot(engine, app, 1, CUTOFF)
  return { engine, app }
}

describe.each([0, 1])('under seed %i', (seed) => {
  test('a slot keeps its parameter when a track is inserted and the set is saved at once', async () => {
    const { engine, app } = await mapped(seed)
    engine.live.call('live_set', 'create_audio_track', 0)
    await engine.reopen()
    app.do('slotValue', 1, 0.25)
    expect(engine.live.get('live_set tracks 1 devices 0 parameters 1', 'value')).toBe(0.25)
  })

  test('a slot follows its device into a rack on another track, through a reopen', async () => {
    const { engine, app } = await mapped(seed)
    const inRack = 'live_set tracks 1 devices 0 chains 0'
    engine.live.call('live_set', 'move_device', { ref: 'live_set tracks 0 devices 0' }, { ref: inRack }, 0)
    await engine.reopen()
    app.do('slotValue', 1, 0.25)
    expect(engine.live.get(`${inRack} devices 0 parameters 1`, 'value')).toBe(0.25)
    expect(engine.live.get(CUTOFF, 'value')).toBe(0.5)
  })

  test('a deleted device is missing, never its twin, and the slot can be pointed anew', async () => {
    const { engine, app } = await mapped(seed)
    app.do('slotEdit', 1, { name: 'Growl', range: [0.8, 0.2] })
    engine.live.call('live_set tracks 0', 'delete_device', 0)
    for (const next of [() => engine.pass(), () => engine.reopen()]) {
      await next()
      expect(app.get('slot', 1)).toMatchObject({ status: 'missing', name: 'Growl', device: 'Filter' })
      expect(engine.knobbler().get('slotName', 1)).toBe('Growl (missing)')
      expect(app.refused('slotValue', 1, 1)).toBe('the parameter of slot 1 is missing')
      expect(engine.live.get(CUTOFF, 'value')).toBe(0.5)
    }
    mapSlot(engine, app, 1, CUTOFF)
    app.do('slotValue', 1, 1)
    expect(app.get('slot', 1)).toMatchObject({ status: 'mapped', name: 'Growl' })
    expect(engine.live.get(CUTOFF, 'value')).toBeCloseTo(0.2)
  })

  test('without its anchors, as in another set, a slot goes by names, and gives up in doubt', async () => {
    const { engine, app } = await mapped(seed, song([track('Bass', { devices: [filter()] })]))
    const moved = (...tracks) => {
      const { master_track } = engine.live.save()
      master_track.devices.at(-1).stored.objects = {}
      return song(tracks, { master_track })
    }
    const other = track('Keys', { devices: [filter()] })
    await engine.reopen(moved(other, track('Bass', { devices: [rack('R', [chain('A', [filter()])])] })))
    app.do('slotValue', 1, 0.25)
    expect(engine.live.get('live_set tracks 1 devices 0 chains 0 devices 0 parameters 1', 'value')).toBe(0.25)
    for (const doubtful of [[other], [track('Bass', { devices: [filter(), filter()] })]]) {
      await engine.reopen(moved(...doubtful))
      expect(app.get('slot', 1).status).toBe('missing')
    }
  })

  test('opening a set, connecting and playing write nothing to it', async () => {
    const { engine, app } = await mapped(seed)
    const before = storedIn(engine.live.save())
    await engine.reopen()
    engine.knobbler()
    engine.pass(10_000)
    expect(engine.live.undoSteps).toBe(0)
    app.do('slotValue', 1, 0.1)
    expect(storedIn(engine.live.save()).parameters).toEqual(before.parameters)
  })
})

test('a set that version 1 saved opens whole', async () => {
  const engine = await openDevice('engine', { set: JSON.parse(fixture('set-with-mappings-v1.json')) })
  const app = engine.app(WATCH)
  engine.pass(3000)
  expectFixtureContents(engine, app, true)
})

test('a file that version 1 exported opens whole, and importing can be taken back', async () => {
  const engine = await openDevice('engine', { set: small() })
  const app = engine.app(WATCH)
  app.do('mappingsImport', fixture('mappings-v1.json'))
  // Bass has two devices named Filter, and a file has nothing but their places to tell them apart.
  expectFixtureContents(engine, app, false)
  app.do('mappingsUndo')
  expect(app.get('slotNames').filter(Boolean)).toEqual([])
})

test.each(['set', 'file'])('a %s of version 2 opens whole, with its pages and songs', async (form) => {
  const set = JSON.parse(fixture('set-with-mappings-v2.json'))
  if (form === 'file') delete set.master_track.devices.at(-1).stored
  const engine = await openDevice('engine', { set })
  const app = engine.app(WATCH)
  const added = engine.app([
    { topic: 'pages' },
    { topic: 'slots', window: [33, 1] },
    { topic: 'actions', slots: [34, 35, 36] },
    { topic: 'songs', window: [0, 8] },
  ])
  if (form === 'file') app.do('mappingsImport', fixture('mappings-v2.json'))
  engine.pass(3000)
  expectFixtureContents(engine, app, form === 'set')
  expect(added.get('pages')[2]).toMatchObject({ name: 'Bühne', controls: { length: 4 } })
  expect([34, 35, 36].map((slot) => added.get('slotAction', slot))).toMatchObject(
    ['Keys', 'Two', 'Verse'].map((name) => ({ status: 'mapped', name })),
  )
  added.do('slotMove', 33, added.get('slot', 33).id, 0.75)
  expect(engine.live.get('live_set tracks 0 mixer_device volume', 'value')).toBe(0.75)
  expect(engine.live.get('live_set tracks 1 mixer_device panning', 'value')).toBe(0)
  const [one, two, three] = times(3, (i) => engine.id(`live_set cue_points ${i}`))
  expect(added.get('songList').ids).toEqual([three, one, two])
  expect(added.get('song', two).skipped).toBe(true)
})

function expectFixtureContents(engine, app, filterFound) {
  expect(app.get('slot', 1)).toMatchObject({
    status: filterFound ? 'mapped' : 'missing',
    track: 'Bass',
    own: { name: 'Grollen 🎹', color: 0x123456, range: [0.9, 0.1], momentary: true },
  })
  expect(app.get('slot', 2)).toMatchObject({ status: 'mapped', device: 'Mixer', track: 'Keys' })
  expect(app.get('xyPairs')).toEqual([1])
  expect(app.get('gestureLoop', 1)).toMatchObject({ status: 'stopped', bars: 1 })
  expect(app.get('shortcuts')[0]).toMatchObject({
    name: 'Filter',
    id: expect.toSatisfy((id) => id > 0 === filterFound),
  })
  expect(app.get('pins')).toMatchObject([{ name: 'Filter' }])
  app.do('snapshotRecall', { name: 'Verse' })
  expect(engine.live.get('live_set tracks 1 mixer_device volume', 'value')).toBe(0.25)
  expect(app.errors).toEqual([])
}

test.each([
  ['from a newer Handspan', (text) => text.replace('"version":2', '"version":3')],
  ['damaged (not JSON)', (text) => text.slice(0, -20)],
  ['damaged (at slots.0.range.1)', (text) => text.replace('[0,1]', '[0,7]')],
])('stored state that is %s is kept untouched, with a message', async (problem, spoil) => {
  const { engine, app } = await mapped()
  const set = engine.live.save()
  textIn(set).state = spoil(textIn(set).state)
  await engine.reopen(set)
  expect(app.get('notice')).toContain(problem)
  mapSlot(engine, app, 2, CUTOFF)
  app.do('slotValue', 2, 0.75)
  expect(engine.live.get(CUTOFF, 'value')).toBe(0.75)
  expect(storedIn(engine.live.save())).toMatchObject({
    parameters: storedIn(set).parameters,
    objects: storedIn(set).objects,
  })
})

test('a file that is not ours is refused, and the mappings stay', async () => {
  const { app } = await mapped()
  expect(app.refused('mappingsImport', '{"slots": []}')).toBe("the mappings in this file are not Handspan's")
  expect(app.get('slot', 1).status).toBe('mapped')
})

test('more than one Max symbol can hold is stored in pieces, and comes back', async () => {
  const { engine, app } = await mapped()
  const name = (slot) => `${slot} ${'é '.repeat(400)}`
  times(32, (i) => {
    mapSlot(engine, app, i + 1, CUTOFF)
    app.do('slotEdit', i + 1, { name: name(i) })
  })
  expect(Math.max(...Object.values(textIn(engine.live.save())).map(({ length }) => length))).toBeLessThan(
    30_000,
  )
  await engine.reopen()
  expect(app.get('slotNames')).toEqual(times(32, name))
})
