// All that can be stored can be edited cheaply, exported and imported.
import { expect, test } from 'vitest'
import { device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { LIMITS } from '../../../protocol/index.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { connect, mapSlot, openDevice } from '../../harness/index.ts'

const TRACKS = 400
const KNOB = (index) => `live_set tracks ${index} devices 0 parameters 1`
const large = () =>
  song(
    times(TRACKS, (i) =>
      track(`Track ${i}`, { devices: i < 40 ? [device('Filter', [parameter('Cutoff')])] : [] }),
    ),
    { return_tracks: [track('A-Hall'), track('B-Echo')] },
  )

/** In version 1's form, with every value different. */
function fileOf(snapshots: number, name = (i) => `Mix ${i}`) {
  const dice = new Dice(1)
  const position = () => Math.fround(dice.below(1e6) / 1e6)
  const step = (member, index, size, name) => ({
    steps: [{ member, index, size, name }],
    label: name,
    color: 0,
  })
  const references = Object.fromEntries([
    ...times(TRACKS, (i) => [`rt${i}`, step('tracks', i, TRACKS, `Track ${i}`)]),
    ...['A-Hall', 'B-Echo'].map((name, i) => [`rr${i}`, step('return_tracks', i, 2, name)]),
  ])
  const strips = () =>
    times(TRACKS, (i) => ({
      track: `rt${i}`,
      volume: position(),
      pan: position(),
      active: 1,
      sends: times(2, position),
    }))
  const stored = times(snapshots, (i) => ({
    name: name(i),
    scope: 'mixer',
    parameters: [],
    strips: strips(),
    returns: ['rr0', 'rr1'],
  }))
  const [slots, shortcuts] = [32, 8].map((count) => times(count, () => null))
  return {
    format: 'handspan-mappings',
    version: 1,
    slots,
    pairs: [],
    shortcuts,
    pins: [],
    snapshots: stored,
    references,
  }
}

test.each([0, 1])(
  'with 64 snapshots of 400 tracks an edit makes 2 undo steps and 30 kB of symbols at most, seed %i',
  async (seed) => {
    const engine = await openDevice('engine', { set: large(), seed })
    const app = engine.app({ slots: [1, 32], perform: true })
    const file = fileOf(64)
    app.do('mappingsImport', JSON.stringify(file))
    engine.pass(2000)
    const symbolBytes = () => [...engine.device.max.symbols].reduce((sum, { length }) => sum + length, 0)
    for (let i = 0; i < 32; i++) {
      for (const edit of [
        () => mapSlot(engine, app, i + 1, KNOB(i)),
        () => app.do('slotEdit', i + 1, { name: `Mine ${i}` }),
      ]) {
        const [steps, bytes] = [engine.live.undoSteps, symbolBytes()]
        edit()
        expect(engine.live.undoSteps - steps).toBeLessThanOrEqual(2)
        expect(symbolBytes() - bytes).toBeLessThan(30_000)
      }
    }
    await engine.reopen(undefined, 10_000)
    expect(app.get('slotNames').slice(0, 32)).toEqual(times(32, (i) => `Mine ${i}`))
    app.do('snapshotRecall', { name: 'Mix 63' })
    engine.pass(3000)
    engine.inLive('live_set tracks 399 mixer_device volume', { value: file.snapshots[63].strips[399].volume })
  },
)

test('over the network it is imported, exported and imported again', async () => {
  const rig = await openDevice('server', { set: large() })
  const client = await connect(rig, { watch: { perform: true } })
  let text = JSON.stringify(fileOf(64))
  for (let round = 0; round < 2; round++) {
    client.clear()
    client.send('mappingsImport', text)
    client.send('mappingsExport', null)
    await client.until(() => client.all('/hs/mappings').length > 0 || client.errors.length > 0)
    expect([client.errors, client.value('/hs/told')]).toEqual([[], 'Mappings imported: found 402 of 402'])
    text = client.value('/hs/mappings')
    expect(JSON.parse(text).snapshots).toHaveLength(64)
  }
})

test('an import keeps to the limits of the app', async () => {
  const app = (await openDevice('engine')).app()
  const refusal = (...args) => app.refused('mappingsImport', JSON.stringify(fileOf(...args)))
  expect(refusal(65)).toBe('a set holds at most 64 snapshots')
  expect(refusal(1, () => 'x'.repeat(LIMITS.nameLength + 1))).toBe('a name has at most 1000 characters')
  expect(refusal(2, () => 'Twice')).toBe('the mappings in this file are damaged (at snapshots)')
})
