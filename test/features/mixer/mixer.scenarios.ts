import { between, having, playLopsided, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const appMixer: Scenarios = {
  async 'a strip has the controls that apply to its track'({ app, id }) {
    const client = await app({ mixer: [0, 10], sends: true })
    const switches = { mute: false, mutedBySolo: false, solo: false }
    const faders = (track: string) => ({ volume: id(s.volume(track)), pan: id(s.pan(track)) })
    client.shows({
      '/hs/tracks': s.TRACKS.map(id),
      '/hs/returns': [id(s.HALL), id(s.ECHO)],
      '/hs/main': id(s.MAIN),
      [`/hs/strip/${id(s.BASS)}`]: { ...switches, arm: false, ...faders(s.BASS) },
      [`/hs/strip/${id(s.DRUMS)}`]: { ...switches, ...faders(s.DRUMS) },
      [`/hs/strip/${id(s.SKETCH)}`]: { ...switches, arm: false },
      [`/hs/strip/${id(s.MAIN)}`]: { ...faders(s.MAIN), cue: id(`${s.mixer(s.MAIN)} cue_volume`) },
      [`/hs/strip/${id(s.BASS)}/sends`]: [id(s.send(s.BASS, 1)), id(s.send(s.BASS, 2))],
      [`/hs/level/${id(s.pan(s.BASS))}`]: [0.5, 'C', 0],
      '/mixer/vol': undefined,
    })
  },

  async "a track's switches are set by its id, obeying Live's preferences"({ app, id, set, inLive }) {
    const client = await app({ mixer: [3, 3], crossfader: true })
    const [track, strip] = [`/hs/track/${id(s.VOX)}`, `/hs/strip/${id(s.VOX)}`]
    await client.send(`${track}/mute`, 1)
    inLive(s.VOX, { mute: 1 })
    await client.send(`${track}/crossfade`, 2)
    inLive(s.mixer(s.VOX), { crossfade_assign: 2 })
    for (const name of ['solo', 'arm']) {
      await set(s.BASS, name, 1)
      for (const exclusive of [0, 1]) {
        await set(s.SONG, `exclusive_${name}`, exclusive)
        await client.send(`${track}/${name}`, 0)
        await client.send(`${track}/${name}`, 1)
        inLive(s.VOX, { [name]: 1 })
        inLive(s.BASS, { [name]: 1 - exclusive })
      }
    }
    client.shows({ [strip]: having({ mute: true, solo: true, arm: true, crossfade: 2 }) })
    client.shows({ [`/hs/strip/${id(s.BASS)}`]: having({ mute: false, mutedBySolo: true }) })
    client.shows({ '/hs/crossfader': id(s.CROSSFADER), [`/hs/level/${id(s.CROSSFADER)}`]: [0.5, 'C', 0] })
  },

  async 'a held fader keeps its track through a move, and a new name lands on that track'(context) {
    const client = await context.app({ mixer: [3, 3] })
    const [vox, fader] = [context.id(s.VOX), context.id(s.volume(s.VOX))]
    const name = 'A name of well over thirty-two characters, «ganz» 🎤'
    await client.send(`/hs/touch/${fader}`, 1)
    await context.call(s.SONG, 'move_track', 5, 4)
    await client.send(`/hs/move/${fader}`, 0.5)
    context.inLive(s.volume('live_set tracks 4'), { value: 0.5 })
    await client.send(`/hs/track/${vox}/rename`, name)
    context.inLive('live_set tracks 4', { name })
    await client.send(`/hs/track/${vox}/color`, '#ff3636')
    client.shows({ [`/hs/track/${vox}`]: having({ name, color: s.RED }) })
  },

  async "the selected track's strip has its input and frozen state too"({ app, id, set, inLive }) {
    const client = await app({ strip: true })
    const strip = `/hs/strip/${id(s.BASS)}`
    client.shows({
      [`${strip}/input`]: 1,
      [`${strip}/frozen`]: 0,
      [`/hs/track/${id(s.ECHO)}`]: having({ kind: 'return' }),
    })
    await client.send(`/hs/track/${id(s.BASS)}/input`, 0)
    inLive(s.BASS, { input_routing_type: having({ display_name: 'No Input' }) })
    await set(s.BASS, 'is_frozen', 1)
    client.shows({ [`${strip}/input`]: 0, [`${strip}/frozen`]: 1 })
  },

  async 'a track in a folded group is counted, and is revealed without being selected'(context) {
    const client = await context.app({ mixer: [0, 10] })
    await context.set(s.DRUMS, 'fold_state', 1)
    client.shows({ '/hs/trackCount': 7, '/hs/tracks': s.TRACKS.toSpliced(1, 2).map(context.id) })
    await client.send(`/hs/track/${context.id(s.HATS)}/reveal`)
    client.shows({ '/hs/trackCount': 7, '/hs/tracks': s.TRACKS.map(context.id) })
    context.inLive(s.VIEW, { selected_track: { ref: s.BASS } })
  },

  async 'meters count from the window, and fall silent when Live stops'(context) {
    const client = await context.app({ mixer: [3, 2], meters: true, strip: true })
    await playLopsided(context)
    client.shows({ '/hs/meters': [3, between(30, 99), 0, 0, 0], '/hs/meter': [between(30, 99), 0] })
    await context.call(s.SONG, 'stop_playing')
    client.shows({ '/hs/meters': [3, 0, 0, 0, 0], '/hs/meter': [0, 0] })
  },
}
