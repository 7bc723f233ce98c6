import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const PIANO = `${s.LAYERS} chains 0`
const PAD = `${s.LAYERS} chains 1`
const selected = (track: string) => ({ selected_track: { ref: track } })

export const navigation: Scenarios = {
  async "the selection and the track's devices follow Live"({ standard, select, call, id }) {
    const pad = await standard()
    const device = (path: string, name: string) => [5, id(path), name, '10A4EE', 0, 0, id(s.BASS)]
    pad.shows({ '/nav/currTrackId': id(s.BASS), '/nav/currDeviceId': id(s.FILTER) })
    pad.shows({ '/nav/devices': [device(s.SYNTH, 'Synth'), device(s.FILTER, 'Auto Filter')] })
    await call(s.BASS, 'delete_device', 1)
    pad.shows({ '/nav/currDeviceId': id(s.SYNTH), '/nav/devices': [device(s.SYNTH, 'Synth')] })
    await select(s.HALL)
    pad.shows({ '/nav/currTrackId': id(s.HALL), '/nav/currDeviceId': -1, '/nav/devices': [] })
  },

  async 'a rack lists its chains, and a rack in a rack what encloses it'({ standard, id, inLive }) {
    const pad = await standard()
    const [keys, layers, piano] = [id(s.KEYS), id(s.LAYERS), id(PIANO)]
    await pad.send('/gotoTrack', keys)
    inLive(s.VIEW, selected(s.KEYS))
    pad.shows({
      '/nav/devices': [
        [6, layers, 'Layers', '886CE4', 0, 0, keys],
        [7, piano, 'Piano', 'FFA529', 1, 1, keys],
        [7, id(PAD), 'Pad', '3DC300', 1, 1, keys],
        [7, id(`${s.LAYERS} return_chains 0`), 'Room', 'A9A9A9', 1, 1, keys],
        [5, id(s.SHAPER), 'Shaper', '886CE4', 0, 0, keys],
      ],
    })
    await pad.send('/gotoChain', piano)
    inLive(s.SONG, { appointed_device: { ref: `${PIANO} devices 0` } })
    await pad.send('/gotoDevice', id(s.SPACE), 'f')
    inLive(s.SONG, { appointed_device: { ref: s.SPACE } })
    pad.shows({
      '/nav/devices': [
        [6, layers, 'Layers', '886CE4', 0, -4, keys],
        [1, piano, 'Piano', 'FFA529', 2, -2, layers],
        [5, id(`${PIANO} devices 0`), 'Grand', 'FFA529', 3, 0, piano],
        [6, id(s.SPACE), 'Space', 'FFA529', 3, 0, piano],
        [7, id(`${s.SPACE} chains 0`), 'Wet', '00BFAF', 4, 1, piano],
      ],
    })
  },

  async "a chain with no device is selected too, and a rack's chains are hidden"(stage) {
    const pad = await stage.standard()
    const room = `${s.LAYERS} return_chains 0`
    await stage.select(s.LAYERS)
    await pad.send('/gotoChain', stage.id(room))
    stage.inLive(`${s.LAYERS} view`, { selected_chain: { ref: room } })
    await pad.send('/hideChains', stage.id(s.LAYERS))
    stage.inLive(`${s.LAYERS} view`, { is_showing_chain_devices: 0 })
    await pad.refused('/hideChains', stage.id(s.SHAPER), /not a rack/)
  },

  async 'a group folds, and unfolds for a track or a device inside it'({ standard, select, id, inLive }) {
    const pad = await standard()
    await select(s.GATE)
    for (const [address, target] of Object.entries({ '/gotoTrack': s.KICK, '/gotoDevice': s.GATE })) {
      await pad.send('/toggleGroup', id(s.DRUMS))
      inLive(s.DRUMS, { fold_state: 1 })
      await pad.send(address, id(target))
      inLive(s.DRUMS, { fold_state: 0 })
      inLive(s.VIEW, selected(s.KICK))
    }
    await pad.refused('/toggleGroup', id(s.BASS), /not a group/)
  },

  async 'stepping goes through visible tracks, returns and Main, and stops at the ends'(stage) {
    const pad = await stage.standard()
    await stage.set(s.DRUMS, 'fold_state', 1)
    for (const track of [s.DRUMS, s.DRUMS]) {
      await pad.send('/bPrevTrack')
      stage.inLive(s.VIEW, selected(track))
    }
    for (const track of [s.BASS, s.KEYS, s.VOX, s.SKETCH, s.HALL, s.ECHO, s.MAIN, s.MAIN]) {
      await pad.send('/bNextTrack')
      stage.inLive(s.VIEW, selected(track))
    }
  },

  async 'stepping goes through the devices of a track, and stops at the ends'({ standard, inLive }) {
    const pad = await standard()
    for (const [address, ref] of Object.entries({ '/bPrevDev': s.SYNTH, '/bNextDev': s.FILTER })) {
      await pad.send(address)
      inLive(s.SONG, { appointed_device: { ref } })
      await pad.send(address)
      inLive(s.SONG, { appointed_device: { ref } })
    }
  },

  async "with focus lock off a client keeps a selection of its own, and leaves Live's alone"(stage) {
    const { standard, select, id, inLive } = stage
    const [pad, other] = [await standard(), await standard()]
    await pad.send('/focusLock', 1)
    pad.heard({ '/focusLock': [1] })
    await pad.send('/focusLock', 0)
    pad.heard({ '/focusLock': [0] })
    await select(s.VOX)
    pad.shows({ '/bcurrDeviceName': 'Bass > Auto Filter' })
    await pad.send('/gotoTrack', id(s.KICK))
    pad.shows({ '/nav/currTrackId': id(s.KICK), '/bcurrDeviceName': 'Kick > Gate' })
    other.shows({ '/nav/currTrackId': id(s.VOX), '/focusLock': 1 })
    inLive(s.VIEW, selected(s.VOX))
    await pad.send('/mixer/vol', 0.5)
    inLive(s.volume(s.KICK), { value: 0.5 })
    await pad.send('/focusLock', 1)
    pad.shows({ '/nav/currTrackId': id(s.VOX) })
  },

  async "the app's tree shows headers, and the children of what is open"({ app, id, call }) {
    const open = [s.KEYS, s.LAYERS, PIANO].map(id)
    const pad = await app({ tree: [0, 2] })
    for (const depth of [1, 2, 3]) await pad.watch({ tree: [0, 2], open: open.slice(0, depth) })
    const node = (path: string, name: string, color: number, kind: string) => ({
      id: id(path),
      name,
      color,
      kind,
    })
    const children = (path: string) => `/hs/children/${id(path)}`
    pad.shows({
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
    pad.shows({ [children(s.LAYERS)]: [node(PIANO, 'Pad', s.GREEN, 'chain'), room], [deleted]: undefined })
  },
}
