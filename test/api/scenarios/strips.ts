// A strip is the same at `/mixer/...` for the selected track and at `/mixer/N/...` for any.
import { having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

export function strip(at: '/mixer' | '/mixer/3'): Scenarios {
  async function open({ standard, select }: Stage) {
    const pad = await standard()
    if (at === '/mixer') return pad
    await select(s.VOX)
    await pad.send('/mixerView', [2, 3])
    return pad
  }
  const input = (display_name: string) => ({ input_routing_type: having({ display_name }) })

  return {
    async 'its faders follow Live'(stage) {
      const pad = await open(stage)
      pad.shows({ [`${at}/vol`]: 0.85, [`${at}/volStr`]: '0.0 dB', [`${at}/pan`]: 0, [`${at}/panStr`]: 'C' })
      await stage.set(s.volume(s.BASS), 'value', 0.7)
      pad.heard({ [`${at}/vol`]: [0.7], [`${at}/volStr`]: ['-6.0 dB'] })
      await stage.set(s.pan(s.BASS), 'value', -0.4)
      pad.heard({ [`${at}/pan`]: [-0.4], [`${at}/panStr`]: ['20L'] })
      await stage.set(s.send(s.BASS, 2), 'value', 0.3)
      pad.shows({ [`${at}/send1`]: 0, [`${at}/send2`]: 0.3 })
    },

    async 'its faders are moved without an echo, and reset with one'(stage) {
      const pad = await open(stage)
      const faders = [
        ['vol', 'volDefault', s.volume(s.BASS), 0.5, 0.85],
        ['pan', 'panDefault', s.pan(s.BASS), -0.5, 0],
        ['send2', 'sendDefault2', s.send(s.BASS, 2), 0.5, 0],
      ] as const
      for (const [fader, reset, parameter, value, standard] of faders) {
        await pad.send(`${at}/${fader}`, value)
        stage.inLive(parameter, { value })
        pad.heard({ [`${at}/${fader}`]: [] })
        await pad.send(`${at}/${reset}`)
        stage.inLive(parameter, { value: standard })
        pad.heard({ [`${at}/${fader}`]: [standard] })
      }
    },

    async 'mute is toggled, and also shows a solo elsewhere'(stage) {
      const pad = await open(stage)
      for (const mute of [1, 0]) {
        await pad.send(`${at}/toggleMute`)
        stage.inLive(s.BASS, { mute })
        pad.heard({ [`${at}/mute`]: [mute] })
      }
      await stage.set(s.KEYS, 'solo', 1)
      pad.heard({ [`${at}/mute`]: [1] })
      await pad.send(`${at}/toggleMute`)
      stage.inLive(s.BASS, { mute: 1 })
    },

    async "solo clears the others only with Live's exclusive solo on, and only going on"(stage) {
      const pad = await open(stage)
      for (const track of [s.KICK, s.HALL]) await stage.set(track, 'solo', 1)
      await pad.send(`${at}/toggleSolo`)
      pad.shows({ [`${at}/solo`]: 1, '/mixer/soloCount': 3 })
      await stage.set(s.SONG, 'exclusive_solo', 1)
      await pad.send(`${at}/toggleSolo`)
      pad.shows({ [`${at}/solo`]: 0, '/mixer/soloCount': 2 })
      await pad.send(`${at}/toggleSolo`)
      for (const track of [s.KICK, s.HALL, s.BASS]) stage.inLive(track, { solo: Number(track === s.BASS) })
      pad.shows({ '/mixer/soloCount': 1 })
    },

    async "arming disarms the others only with Live's exclusive arm on"(stage) {
      const pad = await open(stage)
      await stage.set(s.KICK, 'arm', 1)
      for (const exclusive of [0, 1]) {
        await stage.set(s.SONG, 'exclusive_arm', exclusive)
        await pad.send(`${at}/disableRecord`)
        stage.inLive(s.BASS, { arm: 0 })
        stage.inLive(s.KICK, { arm: 1 })
        pad.shows({ [`${at}/recordArm`]: 0 })
        await pad.send(`${at}/enableRecord`)
        stage.inLive(s.BASS, { arm: 1 })
        stage.inLive(s.KICK, { arm: 1 - exclusive })
        pad.shows({ [`${at}/recordArm`]: 1 })
      }
    },

    async 'its input is switched off, and arming brings back the one that it had'(stage) {
      const pad = await open(stage)
      const [, keyboard] = stage.get(s.BASS, 'available_input_routing_types') as object[]
      await stage.set(s.BASS, 'input_routing_type', keyboard)
      await pad.send(`${at}/disableInput`)
      stage.inLive(s.BASS, input('No Input'))
      pad.heard({ [`${at}/inputEnabled`]: [0] })
      await pad.send(`${at}/disableInput`)
      await pad.send(`${at}/enableRecord`)
      stage.inLive(s.BASS, input('Computer Keyboard'))
      pad.heard({ [`${at}/inputEnabled`]: [1] })
    },

    async 'it goes to a side of the crossfader, and off it with a second press'(stage) {
      const pad = await open(stage)
      for (const [i, side] of [...'AABA'].entries()) {
        const crossfade_assign = [0, 1, 2, 0][i]
        await pad.send(`${at}/toggleXFade${side}`)
        stage.inLive(s.mixer(s.BASS), { crossfade_assign })
        pad.shows({
          [`${at}/xFadeA`]: Number(crossfade_assign === 0),
          [`${at}/xFadeB`]: Number(crossfade_assign === 2),
        })
      }
    },

    async 'it has no output once its instrument is deleted'(stage) {
      const pad = await open(stage)
      pad.shows({ [`${at}/hasOutput`]: 1 })
      await stage.call(s.BASS, 'delete_device', 0)
      pad.heard({ [`${at}/hasOutput`]: [0] })
    },
  }
}

export const selectedTrack: Scenarios = {
  async 'each kind of track shows its type and colour, and only what applies'({ standard, select }) {
    const pad = await standard()
    pad.shows({ '/mixer/type': 0, '/mixer/trackColor': s.BLUE, '/mixer/inputEnabled': 1, '/mixer/send12': 0 })
    for (const [track, type] of Object.entries({ [s.DRUMS]: 4, [s.HALL]: 2, [s.MAIN]: 3 })) {
      await select(track)
      pad.shows({ '/mixer/type': type, '/mixer/recordArm': 0, '/mixer/inputEnabled': 0, '/mixer/mute': 0 })
      await pad.refused('/mixer/enableRecord', null, /armed/)
      await pad.refused('/toggleInput', 1, /no input/)
    }
    for (const button of ['toggleMute', 'toggleSolo', 'toggleXFadeA']) {
      await pad.refused(`/mixer/${button}`, null, /Main/)
    }
    await pad.refused('/mixer/send1', 1, /no send/)
  },

  async 'a frozen track says so, and cannot be armed'({ standard, set }) {
    const pad = await standard()
    pad.shows({ '/track/isFrozen': 0 })
    await set(s.BASS, 'is_frozen', 1)
    pad.heard({ '/track/isFrozen': [1] })
    await pad.refused('/mixer/enableRecord', null, /frozen/)
  },

  async 'the input toggles whatever the value, to the first when none is remembered'(stage) {
    const pad = await stage.standard()
    const inputs = stage.get(s.BASS, 'available_input_routing_types') as object[]
    await stage.set(s.BASS, 'input_routing_type', inputs.at(-1))
    pad.heard({ '/toggleInput': [0] })
    await pad.send('/toggleInput', 0)
    stage.inLive(s.BASS, { input_routing_type: inputs[0] })
    pad.heard({ '/toggleInput': [1] })
    await pad.send('/toggleInput', 1)
    stage.inLive(s.BASS, { input_routing_type: inputs.at(-1) })
  },

  async "the crossfader tells a track's side, or on Main its position, and takes a position"(stage) {
    const pad = await stage.standard()
    await stage.set(s.mixer(s.BASS), 'crossfade_assign', 2)
    pad.shows({ '/mixer/crossfader': 2 })
    await stage.set(s.CROSSFADER, 'value', 0.25)
    await stage.select(s.MAIN)
    pad.shows({ '/mixer/crossfader': 0.25 })
    await pad.send('/mixer/crossfader', -0.5)
    stage.inLive(s.CROSSFADER, { value: -0.5 })
    await pad.send('/mixer/crossfaderDefault')
    stage.inLive(s.CROSSFADER, { value: 0 })
    pad.shows({ '/mixer/crossfader': 0 })
  },

  async 'the returns are counted and coloured as they come and go'({ standard, call }) {
    const pad = await standard()
    const colors = (...used: string[]) => [...used, ...Array(12 - used.length).fill('#990000')]
    pad.shows({ '/mixer/numSends': 2, '/mixer/returnTrackColors': colors('#00BFAF', '#FFA529') })
    await pad.send('/mixer/send2', 0.5)
    await call(s.SONG, 'delete_return_track', 0)
    pad.shows({ '/mixer/numSends': 1, '/mixer/returnTrackColors': colors('#FFA529') })
    pad.shows({ '/mixer/send1': 0.5, '/mixer/send2': 0 })
  },
}
