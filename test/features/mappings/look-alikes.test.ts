// Where names and places cannot tell which object was meant, it is missing.
import { expect, test } from 'vitest'
import { ANCHOR_COUNT } from '../../../m4l/link/patch.ts'
import { device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { mapSlot, openDevice, SONG } from '../../harness/index.ts'

const filter = () => device('Filter', [parameter('Cutoff', 0.5)])
const tracks = (...names) => song(names.map((name) => track(name, { devices: [filter()] })))
const cutoff = (index) => `live_set tracks ${index} devices 0 parameters 1`
const volume = (index) => `live_set tracks ${index} mixer_device volume`

async function exported(set, ...targets) {
  const engine = await openDevice('engine', { set })
  const app = engine.app({ slots: [1, 4] })
  targets.forEach((target, i) => mapSlot(engine, app, i + 1, target))
  app.do('mappingsExport')
  return app.get('mappings')
}

async function imported(set, text) {
  const engine = await openDevice('engine', { set })
  const app = engine.app({ slots: [1, 4] })
  app.do('mappingsImport', text)
  return {
    told: app.get('told'),
    tracks: [1, 2].map((slot) => app.get('slot', slot)?.id && app.get('slot', slot).track),
  }
}

test.each([0, 1, 2, 3, 4, 5])(
  "Live's Undo across a reopen never hands a slot an old target, seed %i",
  async (seed) => {
    const engine = await openDevice('engine', { set: tracks('A', 'B', 'C'), seed })
    const app = engine.app({ slots: [1, 2] })
    mapSlot(engine, app, 1, cutoff(0))
    mapSlot(engine, app, 2, cutoff(1))
    app.do('slotUnmap', 2)
    await engine.reopen()
    mapSlot(engine, app, 2, cutoff(2))
    times(2, () => engine.get(SONG, 'can_undo') && engine.call(SONG, 'undo'))
    await engine.reopen()
    app.do('slotValue', 2, 1)
    expect([0, 1].map((index) => engine.get(cutoff(index), 'value'))).toEqual([0.5, 0.5])
  },
)

test('an import does not pick between two tracks of one name, and says how many it found', async () => {
  const text = await exported(tracks('Vox', 'Vox', 'Bass'), cutoff(1), cutoff(2))
  for (const set of [tracks('Vox', 'Vox', 'Bass'), tracks('Vox', 'Bass')])
    expect(await imported(set, text)).toEqual({
      told: 'Mappings imported: found 1 of 2. 1 is missing',
      tracks: [0, 'Bass'],
    })
})

test('an import follows a renumbered track, and never takes the one that has inherited its name', async () => {
  const text = await exported(tracks('1-Audio', '2-Audio', '3-Audio', '4-Bass'), cutoff(1), cutoff(3))
  expect((await imported(tracks('1-Audio', '2-Audio', '3-Audio', '4-Bass'), text)).tracks).toEqual([
    '2-Audio',
    '4-Bass',
  ])
  expect((await imported(tracks('1-Audio', '2-Audio', '3-Bass'), text)).tracks).toEqual([0, '3-Bass'])
})

test.each([
  ['as Live saved it', () => {}, [0.2, 0.7]],
  ['without its anchors', (set) => (set.master_track.devices.at(-1).stored.objects = {}), [0.5, 0.5]],
])(
  'in a set larger than the anchors, %s, a snapshot never exchanges two tracks of one name',
  async (_, spoil, expected) => {
    const count = ANCHOR_COUNT + 20
    const [a, b] = [count - 2, count - 1]
    const engine = await openDevice('engine', {
      set: song(times(count, (i) => track(i < a ? `Track ${i}` : 'Vox'))),
    })
    const app = engine.app({ perform: true })
    engine.set(volume(a), 'value', 0.7)
    engine.set(volume(b), 'value', 0.2)
    engine.set(volume(a - 1), 'value', 0.25)
    app.do('snapshotStore', { name: 'Mix', scope: 'mixer' })
    engine.call(SONG, 'move_track', b, a)
    for (const index of [a - 1, a, b]) engine.set(volume(index), 'value', 0.5)
    const set = engine.live.save()
    spoil(set)
    await engine.reopen(set, 10_000)
    app.do('snapshotRecall', { name: 'Mix' })
    engine.pass(3000)
    engine.inLive(volume(a - 1), { value: 0.25 })
    expected.forEach((value, i) => engine.inLive(volume(a + i), { value }))
  },
)

test('a missing slot shows the names that it last had, after a reopen too', async () => {
  const engine = await openDevice('engine', { set: tracks('A', 'B') })
  const app = engine.app({ slots: [1, 2] })
  mapSlot(engine, app, 1, cutoff(0))
  engine.set('live_set tracks 0', 'name', 'Lead')
  engine.set('live_set tracks 0 devices 0', 'name', 'Wah')
  mapSlot(engine, app, 2, cutoff(1))
  engine.call('live_set tracks 0', 'delete_device', 0)
  for (const next of [() => engine.pass(), () => engine.reopen()]) {
    await next()
    expect(app.get('slot', 1)).toMatchObject({ status: 'missing', track: 'Lead', device: 'Wah' })
  }
})
