import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { RACK_KINDS } from '../../../m4l/sim/sets/devices.ts'
import { openDevice, type EngineClient } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

function search(app: EngineClient, query: string) {
  app.do('search', query)
  return app.all('found').at(-1) as { results: { id: number; path: string[] }[]; more?: true }
}

const paths = (app: EngineClient, query: string) =>
  search(app, query).results.map(({ path }) => path.join('/'))

test('sends, mutes, the controls of chains and the crossfader are found, and can be mapped', async () => {
  const engine = await openDevice('engine')
  const app = engine.app()
  const PAD = `${s.LAYERS} chains 1`
  const things = {
    'bass send b': s.send(s.BASS, 2),
    'vox hall': s.send(s.VOX, 1),
    'sketch mute': `${s.mixer(s.SKETCH)} track_activator`,
    'vox speaker on': `${s.mixer(s.VOX)} track_activator`,
    'pad volume': s.volume(PAD),
    'pad pan': s.pan(PAD),
    'pad mute': `${s.mixer(PAD)} chain_activator`,
    crossfader: s.CROSSFADER,
  }
  for (const [query, path] of Object.entries(things)) {
    const ids = search(app, query).results.map(({ id }) => id)
    expect(ids, query).toEqual([engine.id(path)])
    app.do('slotMap', 1, ids[0])
    app.do('slotValue', 1, 0)
    engine.inLive(path, { value: engine.get(path, 'min') })
  }
  expect(paths(app, 'hall')).toEqual(['A-Hall'])
  expect(paths(app, 'main mute')).toEqual([])
})

test('a chain of a MIDI rack has only its mute', async () => {
  const set = b.song([b.midiTrack('Keys', { devices: [b.rack('Arps', [b.chain('Up')], RACK_KINDS[4])] })])
  const app = (await openDevice('engine', { set })).app()
  expect(paths(app, 'up e').filter((path) => path.includes('/Up/'))).toEqual(['Keys/Arps/Up/Mute'])
})

test('tracks of one name are told apart by their groups, and so is all that they hold', async () => {
  const vox = (group: number) => b.track('Vox', { ...b.inGroup(group), devices: [b.device('Gate', [])] })
  const set = b.song([
    b.group('Anna'),
    vox(0),
    b.track('Harp', b.inGroup(0)),
    b.group('Ben'),
    b.group('Live', b.inGroup(3)),
    vox(4),
  ])
  const engine = await openDevice('engine', { set })
  const app = engine.app()
  expect(paths(app, 'vox')).toEqual(['Anna/Vox', 'Ben/Live/Vox'])
  expect(paths(app, 'gate')).toEqual(['Anna/Vox/Gate', 'Ben/Live/Vox/Gate'])
  expect(paths(app, 'anna harp')).toEqual(['Harp'])
  const [{ path }, ...others] = search(app, 'ben vox volume').results
  app.do('setByName', { path, value: 0 })
  engine.inLive(s.volume('live_set tracks 5'), { value: 0 })
  expect(others).toEqual([])
})

test('a search says that it has stopped only when there is more to find', async () => {
  const set = b.song(b.times(51, (i) => b.track(i < 50 ? `Cello solo ${i}` : 'Viola solo')))
  const app = (await openDevice('engine', { set })).app()
  const outcome = (query: string) => {
    const { results, more } = search(app, query)
    return [results.length, more]
  }
  expect(outcome('solo')).toEqual([50, true])
  expect(outcome('cello')).toEqual([50, undefined])
})

test('a limited tablet finds nothing of the tracks and pages that it may not use', async () => {
  const engine = await openDevice('engine')
  const bassist = engine.app([], { tracks: ['Bass'] })
  expect([paths(bassist, 'mute'), paths(bassist, 'crossfader')]).toEqual([['Bass/Mute'], []])
  expect(paths(engine.app([], { areas: ['device'] }), 'volume')).toEqual([])
})

test('a panel says what it is filtered by, and puts the parameter of just that name first', async () => {
  const names = [...b.times(70, (i) => `Osc ${i} Level`), 'Level']
  const set = b.song([
    b.track('Keys', {
      devices: [
        b.device(
          'Synth',
          names.map((name) => b.parameter(name)),
        ),
      ],
    }),
  ])
  const engine = await openDevice('engine', { set })
  const app = engine.app([{ topic: 'devices' }])
  const SYNTH = 'live_set tracks 0 devices 0'
  app.do('panelSearch', engine.id(SYNTH), 'Level')
  engine.pass(500)
  const { search, parameters } = app.get('panel', engine.id(SYNTH))
  expect([search, parameters[0]]).toEqual(['Level', engine.id(s.knob(SYNTH, 71))])
})
