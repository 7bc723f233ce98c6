import type { Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const PIANO = `${s.LAYERS} chains 0`
const PAD = `${s.LAYERS} chains 1`
const selected = (track: string) => ({ selected_track: { ref: track } })

export const navigation: Scenarios = {
  async "the selection and the track's devices follow Live"({ knobbler, select, call, id }) {
    const client = await knobbler()
    const device = (path: string, name: string) => [5, id(path), name, '10A4EE', 0, 0, id(s.BASS)]
    client.shows({ '/nav/currTrackId': id(s.BASS), '/nav/currDeviceId': id(s.FILTER) })
    client.shows({ '/nav/devices': [device(s.SYNTH, 'Synth'), device(s.FILTER, 'Auto Filter')] })
    await call(s.BASS, 'delete_device', 1)
    client.shows({ '/nav/currDeviceId': id(s.SYNTH), '/nav/devices': [device(s.SYNTH, 'Synth')] })
    await select(s.HALL)
    client.shows({ '/nav/currTrackId': id(s.HALL), '/nav/currDeviceId': -1, '/nav/devices': [] })
  },

  async 'a rack lists its chains, and a rack in a rack what encloses it'({ knobbler, id, inLive }) {
    const client = await knobbler()
    const [keys, layers, piano] = [id(s.KEYS), id(s.LAYERS), id(PIANO)]
    await client.send('/gotoTrack', keys)
    inLive(s.VIEW, selected(s.KEYS))
    client.shows({
      '/nav/devices': [
        [6, layers, 'Layers', '886CE4', 0, 0, keys],
        [7, piano, 'Piano', 'FFA529', 1, 1, keys],
        [7, id(PAD), 'Pad', '3DC300', 1, 1, keys],
        [7, id(`${s.LAYERS} return_chains 0`), 'Room', 'A9A9A9', 1, 1, keys],
        [5, id(s.SHAPER), 'Shaper', '886CE4', 0, 0, keys],
      ],
    })
    await client.send('/gotoChain', piano)
    inLive(s.SONG, { appointed_device: { ref: `${PIANO} devices 0` } })
    await client.send('/gotoDevice', id(s.SPACE), 'f')
    inLive(s.SONG, { appointed_device: { ref: s.SPACE } })
    client.shows({
      '/nav/devices': [
        [6, layers, 'Layers', '886CE4', 0, -4, keys],
        [1, piano, 'Piano', 'FFA529', 2, -2, layers],
        [5, id(`${PIANO} devices 0`), 'Grand', 'FFA529', 3, 0, piano],
        [6, id(s.SPACE), 'Space', 'FFA529', 3, 0, piano],
        [7, id(`${s.SPACE} chains 0`), 'Wet', '00BFAF', 4, 1, piano],
      ],
    })
  },

  async "a chain with no device is selected too, and a rack's chains are hidden"(context) {
    const client = await context.knobbler()
    const room = `${s.LAYERS} return_chains 0`
    await context.select(s.LAYERS)
    await client.send('/gotoChain', context.id(room))
    context.inLive(`${s.LAYERS} view`, { selected_chain: { ref: room } })
    await client.send('/hideChains', context.id(s.LAYERS))
    context.inLive(`${s.LAYERS} view`, { is_showing_chain_devices: 0 })
    await client.refused('/hideChains', context.id(s.SHAPER), /not a rack/)
  },

  async 'a group folds, and unfolds for a track or a device inside it'({ knobbler, select, id, inLive }) {
    const client = await knobbler()
    await select(s.GATE)
    for (const [address, target] of Object.entries({ '/gotoTrack': s.KICK, '/gotoDevice': s.GATE })) {
      await client.send('/toggleGroup', id(s.DRUMS))
      inLive(s.DRUMS, { fold_state: 1 })
      await client.send(address, id(target))
      inLive(s.DRUMS, { fold_state: 0 })
      inLive(s.VIEW, selected(s.KICK))
    }
    await client.refused('/toggleGroup', id(s.BASS), /not a group/)
  },

  async 'stepping goes through visible tracks, returns and Main, and stops at the ends'(context) {
    const client = await context.knobbler()
    await context.set(s.DRUMS, 'fold_state', 1)
    for (const track of [s.DRUMS, s.DRUMS]) {
      await client.send('/bPrevTrack')
      context.inLive(s.VIEW, selected(track))
    }
    for (const track of [s.BASS, s.KEYS, s.VOX, s.SKETCH, s.HALL, s.ECHO, s.MAIN, s.MAIN]) {
      await client.send('/bNextTrack')
      context.inLive(s.VIEW, selected(track))
    }
  },

  async 'stepping goes through the devices of a track, and stops at the ends'({ knobbler, inLive }) {
    const client = await knobbler()
    for (const [address, ref] of Object.entries({ '/bPrevDev': s.SYNTH, '/bNextDev': s.FILTER })) {
      await client.send(address)
      inLive(s.SONG, { appointed_device: { ref } })
      await client.send(address)
      inLive(s.SONG, { appointed_device: { ref } })
    }
  },

  async "with focus lock off a client keeps a selection of its own, and leaves Live's alone"(context) {
    const { knobbler, select, id, inLive } = context
    const [client, other] = [await knobbler(), await knobbler()]
    await client.send('/focusLock', 1)
    client.heard({ '/focusLock': [1] })
    await client.send('/focusLock', 0)
    client.heard({ '/focusLock': [0] })
    await select(s.VOX)
    client.shows({ '/bcurrDeviceName': 'Bass > Auto Filter' })
    await client.send('/gotoTrack', id(s.KICK))
    client.shows({ '/nav/currTrackId': id(s.KICK), '/bcurrDeviceName': 'Kick > Gate' })
    other.shows({ '/nav/currTrackId': id(s.VOX), '/focusLock': 1 })
    inLive(s.VIEW, selected(s.VOX))
    await client.send('/mixer/vol', 0.5)
    inLive(s.volume(s.KICK), { value: 0.5 })
    await client.send('/focusLock', 1)
    client.shows({ '/nav/currTrackId': id(s.VOX) })
  },

  async "the app's tree shows headers, and the children of what is open"({ app, id, call }) {
    const open = [s.KEYS, s.LAYERS, PIANO].map(id)
    const client = await app({ tree: [0, 2] })
    for (const depth of [1, 2, 3]) await client.watch({ tree: [0, 2], open: open.slice(0, depth) })
    const node = (path: string, name: string, color: number, kind: string) => ({
      id: id(path),
      name,
      color,
      kind,
    })
    const children = (path: string) => `/hs/children/${id(path)}`
    client.shows({
      [`/hs/track/${id(s.DRUMS)}`]: { name: 'Drums', color: s.RED, kind: 'group', depth: 0, folded: false },
      [`/hs/track/${id(s.KICK)}`]: { name: 'Kick', color: s.RED, kind: 'track', depth: 1, folded: false },
      [`/hs/track/${id(s.HATS)}`]: undefined,
      [children(s.KEYS)]: [
        node(s.LAYERS, 'Layers', s.VIOLET, 'rack'),
        node(s.SHAPER, 'Shaper', s.VIOLET, 'device'),
      ],
      [children(PIANO)]: [
        node(`${PIANO} devices 0`, 'Grand', s.ORANGE, 'device'),
        node(s.SPACE, 'Space', s.ORANGE, 'rack'),
      ],
    })
    const deleted = children(PIANO)
    await call(s.LAYERS, 'delete_chain', 0)
    const room = node(`${s.LAYERS} return_chains 0`, 'Room', s.GREY, 'chain')
    client.shows({ [children(s.LAYERS)]: [node(PIANO, 'Pad', s.GREEN, 'chain'), room], [deleted]: undefined })
  },
}
