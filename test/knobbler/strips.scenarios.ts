// A strip is the same at `/mixer/...` for the selected track and at `/mixer/N/...` for any.
import { having, type ScenarioContext, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

function strip(at: '/mixer' | '/mixer/3'): Scenarios {
  async function open({ knobbler, select }: ScenarioContext) {
    const client = await knobbler()
    if (at === '/mixer') return client
    await select(s.VOX)
    await client.send('/mixerView', [2, 3])
    return client
  }
  const input = (display_name: string) => ({ input_routing_type: having({ display_name }) })

  return {
    async 'its faders follow Live'(context) {
      const client = await open(context)
      client.shows({
        [`${at}/vol`]: 0.85,
        [`${at}/volStr`]: '0.0 dB',
        [`${at}/pan`]: 0,
        [`${at}/panStr`]: 'C',
      })
      await context.set(s.volume(s.BASS), 'value', 0.7)
      client.heard({ [`${at}/vol`]: [0.7], [`${at}/volStr`]: ['-6.0 dB'] })
      await context.set(s.pan(s.BASS), 'value', -0.4)
      client.heard({ [`${at}/pan`]: [-0.4], [`${at}/panStr`]: ['20L'] })
      await context.set(s.send(s.BASS, 2), 'value', 0.3)
      client.shows({ [`${at}/send1`]: 0, [`${at}/send2`]: 0.3 })
    },

    async 'its faders are moved without an echo, and reset with one'(context) {
      const client = await open(context)
      const faders = [
        ['vol', 'volDefault', s.volume(s.BASS), 0.5, 0.85],
        ['pan', 'panDefault', s.pan(s.BASS), -0.5, 0],
        ['send2', 'sendDefault2', s.send(s.BASS, 2), 0.5, 0],
      ] as const
      for (const [fader, reset, parameter, value, knobbler] of faders) {
        await client.send(`${at}/${fader}`, value)
        context.inLive(parameter, { value })
        client.heard({ [`${at}/${fader}`]: [] })
        await client.send(`${at}/${reset}`)
        context.inLive(parameter, { value: knobbler })
        client.heard({ [`${at}/${fader}`]: [knobbler] })
      }
    },

    async 'mute is toggled, and also shows a solo elsewhere'(context) {
      const client = await open(context)
      for (const mute of [1, 0]) {
        await client.send(`${at}/toggleMute`)
        context.inLive(s.BASS, { mute })
        client.heard({ [`${at}/mute`]: [mute] })
      }
      await context.set(s.KEYS, 'solo', 1)
      client.heard({ [`${at}/mute`]: [1] })
      await client.send(`${at}/toggleMute`)
      context.inLive(s.BASS, { mute: 1 })
    },

    async "solo clears the others only with Live's exclusive solo on, and only going on"(context) {
      const client = await open(context)
      for (const track of [s.KICK, s.HALL]) await context.set(track, 'solo', 1)
      await client.send(`${at}/toggleSolo`)
      client.shows({ [`${at}/solo`]: 1, '/mixer/soloCount': 3 })
      await context.set(s.SONG, 'exclusive_solo', 1)
      await client.send(`${at}/toggleSolo`)
      client.shows({ [`${at}/solo`]: 0, '/mixer/soloCount': 2 })
      await client.send(`${at}/toggleSolo`)
      for (const track of [s.KICK, s.HALL, s.BASS]) context.inLive(track, { solo: Number(track === s.BASS) })
      client.shows({ '/mixer/soloCount': 1 })
    },

    async "arming disarms the others only with Live's exclusive arm on"(context) {
      const client = await open(context)
      await context.set(s.KICK, 'arm', 1)
      for (const exclusive of [0, 1]) {
        await context.set(s.SONG, 'exclusive_arm', exclusive)
        await client.send(`${at}/disableRecord`)
        context.inLive(s.BASS, { arm: 0 })
        context.inLive(s.KICK, { arm: 1 })
        client.shows({ [`${at}/recordArm`]: 0 })
        await client.send(`${at}/enableRecord`)
        context.inLive(s.BASS, { arm: 1 })
        context.inLive(s.KICK, { arm: 1 - exclusive })
        client.shows({ [`${at}/recordArm`]: 1 })
      }
    },

    async 'its input is switched off, and arming brings back the one that it had'(context) {
      const client = await open(context)
      const [, keyboard] = context.get(s.BASS, 'available_input_routing_types') as object[]
      await context.set(s.BASS, 'input_routing_type', keyboard)
      await client.send(`${at}/disableInput`)
      context.inLive(s.BASS, input('No Input'))
      client.heard({ [`${at}/inputEnabled`]: [0] })
      await client.send(`${at}/disableInput`)
      await client.send(`${at}/enableRecord`)
      context.inLive(s.BASS, input('Computer Keyboard'))
      client.heard({ [`${at}/inputEnabled`]: [1] })
    },

    async 'it goes to a side of the crossfader, and off it with a second press'(context) {
      const client = await open(context)
      for (const [i, side] of [...'AABA'].entries()) {
        const crossfade_assign = [0, 1, 2, 0][i]
        await client.send(`${at}/toggleXFade${side}`)
        context.inLive(s.mixer(s.BASS), { crossfade_assign })
        client.shows({
          [`${at}/xFadeA`]: Number(crossfade_assign === 0),
          [`${at}/xFadeB`]: Number(crossfade_assign === 2),
        })
      }
    },

    async 'it has no output once its instrument is deleted'(context) {
      const client = await open(context)
      client.shows({ [`${at}/hasOutput`]: 1 })
      await context.call(s.BASS, 'delete_device', 0)
      client.heard({ [`${at}/hasOutput`]: [0] })
    },
  }
}

export const stripByPlace = strip('/mixer/3')

export const selectedTrack: Scenarios = {
  ...strip('/mixer'),

  async 'each kind of track shows its type and colour, and only what applies'({ knobbler, select }) {
    const client = await knobbler()
    client.shows({
      '/mixer/type': 0,
      '/mixer/trackColor': s.BLUE,
      '/mixer/inputEnabled': 1,
      '/mixer/send12': 0,
    })
    for (const [track, type] of Object.entries({ [s.DRUMS]: 4, [s.HALL]: 2, [s.MAIN]: 3 })) {
      await select(track)
      client.shows({ '/mixer/type': type, '/mixer/recordArm': 0, '/mixer/inputEnabled': 0, '/mixer/mute': 0 })
      await client.refused('/mixer/enableRecord', null, /armed/)
      await client.refused('/toggleInput', 1, /no input/)
    }
    for (const button of ['toggleMute', 'toggleSolo', 'toggleXFadeA']) {
      await client.refused(`/mixer/${button}`, null, /Main/)
    }
    await client.refused('/mixer/send1', 1, /no send/)
  },

  async 'a frozen track says so, and cannot be armed'({ knobbler, set }) {
    const client = await knobbler()
    client.shows({ '/track/isFrozen': 0 })
    await set(s.BASS, 'is_frozen', 1)
    client.heard({ '/track/isFrozen': [1] })
    await client.refused('/mixer/enableRecord', null, /frozen/)
  },

  async 'the input toggles whatever the value, to the first when none is remembered'(context) {
    const client = await context.knobbler()
    const inputs = context.get(s.BASS, 'available_input_routing_types') as object[]
    await context.set(s.BASS, 'input_routing_type', inputs.at(-1))
    client.heard({ '/toggleInput': [0] })
    await client.send('/toggleInput', 0)
    context.inLive(s.BASS, { input_routing_type: inputs[0] })
    client.heard({ '/toggleInput': [1] })
    await client.send('/toggleInput', 1)
    context.inLive(s.BASS, { input_routing_type: inputs.at(-1) })
  },

  async "the crossfader tells a track's side, or on Main its position, and takes a position"(context) {
    const client = await context.knobbler()
    await context.set(s.mixer(s.BASS), 'crossfade_assign', 2)
    client.shows({ '/mixer/crossfader': 2 })
    await context.set(s.CROSSFADER, 'value', 0.25)
    await context.select(s.MAIN)
    client.shows({ '/mixer/crossfader': 0.25 })
    await client.send('/mixer/crossfader', -0.5)
    context.inLive(s.CROSSFADER, { value: -0.5 })
    await client.send('/mixer/crossfaderDefault')
    context.inLive(s.CROSSFADER, { value: 0 })
    client.shows({ '/mixer/crossfader': 0 })
  },

  async 'the returns are counted and coloured as they come and go'({ knobbler, call }) {
    const client = await knobbler()
    const colors = (...used: string[]) => [...used, ...Array(12 - used.length).fill('#990000')]
    client.shows({ '/mixer/numSends': 2, '/mixer/returnTrackColors': colors('#00BFAF', '#FFA529') })
    await client.send('/mixer/send2', 0.5)
    await call(s.SONG, 'delete_return_track', 0)
    client.shows({ '/mixer/numSends': 1, '/mixer/returnTrackColors': colors('#FFA529') })
    client.shows({ '/mixer/send1': 0.5, '/mixer/send2': 0 })
  },
}
