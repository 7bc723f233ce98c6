import { expect } from 'vitest'
import { having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const firstSeedOnly = true

export const designs: Scenarios = {
  async 'a device has a picture, settings beside its parameters, and a bank of stars'({
    app,
    call,
    select,
    id,
    inLive,
  }) {
    await call(s.VOX, 'insert_device', 'Compressor')
    const path = `${s.VOX} devices 0`
    await select(path)
    const panel = `/hs/panel/${id(path)}`
    const client = await app([{ topic: 'devices' }, { topic: 'pictures' }, { topic: 'chain' }])
    const [threshold] = client.value(`${panel}/picture`).parameters[0]
    client.shows({
      [`${panel}/picture`]: having({ kind: 'curve' }),
      [`/hs/position/${threshold}`]: 70 / 76,
      '/hs/chain': having({ fits: ['audio'], rows: [having({ devices: [having({ id: id(path) })] })] }),
    })
    await client.send(`${panel}/choose`, { key: 'sidechain', index: 2 })
    client.shows({ [`${panel}/extras`]: { settings: [having({ chosen: 2 }), having({ key: 'compare' })] } })
    inLive(path, { input_routing_type: having({ display_name: 'Kick' }) })
    await client.refused(`${panel}/choose`, { key: 'compare', index: 2 }, /no such choice/)

    await client.send(`${panel}/star`, { parameter: threshold, on: 1 })
    await client.send(`${panel}/bank`, 0)
    client.shows({ [panel]: having({ parameters: [threshold] }) })
    await client.send(`${panel}/star`, { parameter: threshold, on: 0 })
    expect(client.value(panel).banks).not.toContain('Starred')
  },

  async "Looper's keys are pressed"({ app, call, id, inLive }) {
    await call(s.VOX, 'insert_device', 'Looper')
    const path = `${s.VOX} devices 0`
    const client = await app({ mixer: [0, 10] })
    await client.watch([
      { topic: 'children', id: id(s.VOX) },
      { topic: 'children', id: id(s.BASS) },
    ])
    await client.send(`/hs/panel/${id(path)}/looper`, 'record')
    inLive(path, { loop_length: 4 })
    await client.send(`/hs/panel/${id(path)}/looper/edit`, 'double_length')
    inLive(path, { loop_length: 8 })
    await client.refused(`/hs/panel/${id(s.FILTER)}/looper`, 'play', /not a Looper/)
  },

  async "a rack's chains have a mixer, and a Drum Rack has pads"({ app, call, id, inLive }) {
    await call(s.SKETCH, 'insert_device', 'Drum Rack')
    const [kit, piano] = [`${s.SKETCH} devices 0`, `${s.LAYERS} chains 0`]
    await call(kit, 'insert_chain')
    const client = await app([s.KEYS, s.SKETCH].map((track) => ({ topic: 'children', id: id(track) })))
    await client.watch(
      [s.LAYERS, kit].map((rack) => ({ topic: 'rack', id: id(rack), window: [0, 8], pads: true })),
    )
    client.shows({
      [`/hs/panel/${id(s.LAYERS)}/chains`]: having({ returns: [id(`${s.LAYERS} return_chains 0`)] }),
      [`/hs/panel/${id(kit)}/pads`]: [having({ note: 36 })],
      [`/hs/chain/${id(piano)}`]: having({ name: 'Piano', volume: id(s.volume(piano)) }),
    })
    await client.send(`/hs/move/${id(s.volume(piano))}`, 0.5)
    inLive(s.volume(piano), { value: 0.5 })
  },
}
