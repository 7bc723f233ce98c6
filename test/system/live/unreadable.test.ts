import { describe, expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const TRACK = 'live_set tracks 0'
const [CC, CUTOFF] = [`${TRACK} devices 0`, `${TRACK} devices 1 parameters 1`]

const ccControl = () => b.device('CC Control', [b.parameter('Mod Wheel')], { class_name: 'MidiCcControl' })

describe.each([
  [0, 'CC Control'],
  [1, 'Unreadable device'],
])('beside CC Control, under seed %i', (seed, name) => {
  async function open(watch = []) {
    const devices = [ccControl(), b.instrument('Synth', [b.parameter('Cutoff')])]
    const nested = [b.rack('Rack', [b.chain('Inner', [ccControl()])])]
    const set = b.song([b.midiTrack('Lead', { devices }), b.midiTrack('Pad', { devices: nested })])
    const engine = await openDevice('engine', { set, seed })
    return { engine, app: engine.app(watch) }
  }

  test('a search ends, and finds the rest', async () => {
    const { app } = await open()
    app.do('search', 'cutoff')
    expect(app.get('found')).toMatchObject({ done: true, results: [{ path: ['Lead', 'Synth', 'Cutoff'] }] })
    expect(app.errors).toEqual([])
  })

  test('the tree lists it, its panel is empty, and Live is then left in peace', async () => {
    const { engine, app } = await open()
    app.do('watch', [{ topic: 'devices' }, { topic: 'children', id: engine.id(TRACK) }])
    const knobbler = engine.knobbler()
    engine.select(CC)
    engine.pass(5000)
    expect(app.get('panel', engine.id(CC))).toMatchObject({ name, on: 0, parameters: [] })
    expect(JSON.stringify(app.get('children', engine.id(TRACK)))).toMatch(new RegExp(`${name}.*Synth`))
    const { operations } = engine.stats()
    engine.pass(10_000)
    expect([engine.stats().operations, app.errors, knobbler.errors]).toEqual([operations, [], []])
  })

  test('paths, slots and snapshots work, after a reopen too', async () => {
    const { engine, app } = await open([{ topic: 'slots', window: [1, 1] }])
    mapSlot(engine, app, 1, CUTOFF)
    app.do('setByName', { path: ['Lead', 'Synth', 'Cutoff'], value: 0.25 })
    for (const scope of ['slots', 'mixer']) app.do('snapshotStore', { name: scope, scope })
    app.do('pin', engine.id(CC))
    engine.pass(1000)
    await engine.reopen()
    app.do('slotValue', 1, 1)
    engine.inLive(CUTOFF, { value: 1 })
    app.do('snapshotRecall', { name: 'slots' })
    engine.inLive(CUTOFF, { value: 0.25 })
    expect(app.errors).toEqual([])
  })
})
