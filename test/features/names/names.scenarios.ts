import { expect } from 'vitest'
import { between, having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const FREQUENCY = ['Bass', 'Auto Filter', 'Frequency']

export const names: Scenarios = {
  async 'a parameter is set by position or by text, and read back'({ knobbler, inLive }) {
    const client = await knobbler()
    await client.send('/hs/set', { path: FREQUENCY, value: 0.25 })
    inLive(s.FREQUENCY, { value: 300 })
    await client.send('/hs/set', { path: FREQUENCY, text: '800 Hz' })
    inLive(s.FREQUENCY, { value: between(799.5, 800.5) })
    for (const question of [{ path: FREQUENCY }, FREQUENCY]) {
      await client.send('/hs/get', question)
      client.heard({ '/hs/value': [{ path: FREQUENCY, value: expect.closeTo(0.875, 2), text: '800 Hz' }] })
    }
  },

  async 'a path goes through groups, racks and chains, and reaches the mixer'({ knobbler, inLive }) {
    const client = await knobbler()
    const paths = {
      'Keys/Layers/Piano/Space/Wet/Reverb/Decay 2': s.knob(`${s.SPACE} chains 0 devices 0`, 2),
      'Drums/Kick/Gate/Threshold 1': s.knob(s.GATE, 1),
      'Vox/Volume': s.volume(s.VOX),
      'Vox/Mixer/Pan': s.pan(s.VOX),
      'Vox/Send B': s.send(s.VOX, 2),
      'Keys/Layers/Pad/Volume': s.volume(`${s.LAYERS} chains 1`),
      'Main/Crossfader': s.CROSSFADER,
    }
    for (const [path, parameter] of Object.entries(paths)) {
      await client.send('/hs/set', { path: path.split('/'), value: 1 })
      inLive(parameter, { value: 1 })
    }
    await client.send('/hs/set', { path: ['Vox', 'Volume'], text: '-6 dB' })
    inLive(s.volume(s.VOX), { value: expect.closeTo(0.7, 2) })
  },

  async 'a path outlives a reordering, and not a renaming'({ knobbler, call, set, inLive }) {
    const client = await knobbler()
    await client.send('/hs/set', { path: FREQUENCY, value: 0 })
    await call(s.SONG, 'create_midi_track', 0)
    await client.send('/hs/set', { path: FREQUENCY, value: 1 })
    inLive('live_set tracks 4 devices 1 parameters 1', { value: 900 })
    await set('live_set tracks 4', 'name', 'Sub')
    await client.refused('/hs/set', { path: FREQUENCY, value: 0 }, /"Bass" is unknown.*"Sub"/)
  },

  async 'an unknown or ambiguous name is refused with the candidates'({ knobbler, call }) {
    const client = await knobbler()
    await client.refused('/hs/get', ['Bass', 'Auto Filter', 'Cutoff'], /unknown.*"Frequency".*"Resonance"/)
    await call(s.BASS, 'duplicate_device', 1)
    await client.refused('/hs/set', { path: FREQUENCY, value: 0 }, /ambiguous.*"Auto Filter".*"Auto Filter"/)
  },

  async 'a search finds every kind of thing, and what it finds can be gone to or mapped'(context) {
    const client = await context.app({ slots: [1, 1] })
    const reverb = ['Keys', 'Layers', 'Piano', 'Space', 'Wet', 'Reverb']
    const things = [
      ['vox', 'track', s.VOX, ['Vox'], s.GREEN],
      ['reverb', 'device', `${s.SPACE} chains 0 devices 0`, reverb, s.TEAL],
      ['PIANO', 'chain', `${s.LAYERS} chains 0`, reverb.slice(0, 3), s.ORANGE],
      ['intro', 'scene', s.scene(0), ['Intro'], s.BLUE],
      ['bass freq', 'parameter', s.FREQUENCY, FREQUENCY, s.BLUE],
    ] as const
    const found = (query: string, ...results: object[]) => ({ '/hs/found': { query, results, done: true } })
    for (const [query, kind, object, path, color] of things) {
      await client.send('/hs/search', query)
      const owner = kind === 'parameter' && { device: context.id(object.replace(/ parameters \d+$/, '')) }
      client.shows(found(query, { kind, id: context.id(object), path, color, ...owner }))
    }
    await client.send('/hs/search', 'walk')
    const walk = {
      kind: 'clip',
      id: context.id(s.BASS),
      scene: context.id(s.scene(1)),
      path: ['Bass', 'Walk'],
    }
    client.shows(found('walk', { ...walk, color: s.GREEN }))
    await client.send('/hs/search', '')
    client.shows(found(''))
    await client.send('/gotoDevice', context.id(things[1][2]))
    context.inLive(s.SONG, { appointed_device: { ref: things[1][2] } })
    await client.send('/hs/slot/1/map', context.id(s.FREQUENCY))
    client.shows({ '/hs/slot/1': having({ name: 'Frequency' }) })
  },
}
