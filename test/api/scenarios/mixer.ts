import { expect } from 'vitest'
import { between, having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const SOUNDS = between(0.3, 1)

/** Bass sounds on the left alone, and Keys not at all. */
async function playLopsided({ set, call, pass }: Stage) {
  await set(s.pan(s.BASS), 'value', -1)
  await set(s.KEYS, 'mute', 1)
  await call(s.SONG, 'start_playing')
  await pass(200)
}

export const mixer: Scenarios = {
  async 'the tracks are listed in order, then returns and Main, and without folded ones'(stage) {
    const { standard, id, set } = stage
    const pad = await standard()
    const row = (type: number, track: string, name: string, color: string, group = 0) =>
      [type, id(track), name, color, null, null, group] as const
    const rows = [
      row(4, s.DRUMS, 'Drums', 'FF3636'),
      row(0, s.KICK, 'Kick', 'FF3636', id(s.DRUMS)),
      row(0, s.HATS, 'Hats', 'FFA529', id(s.DRUMS)),
      row(0, s.BASS, 'Bass', '10A4EE'),
      row(0, s.KEYS, 'Keys', '886CE4'),
      row(0, s.VOX, 'Vox', '3DC300'),
      row(0, s.SKETCH, 'Sketch', 'A9A9A9'),
      row(2, s.HALL, 'A-Hall', '00BFAF'),
      row(2, s.ECHO, 'B-Echo', 'FFA529'),
      row(3, s.MAIN, 'Main', 'A9A9A9'),
    ]
    await pad.send('/requestVisibleTracks')
    pad.heard({ '/visibleTracks': [rows] })
    await pad.send('/mixerView', [0, 2])
    pad.heard({ '/visibleTracks': [rows] })
    await set(s.DRUMS, 'fold_state', 1)
    pad.shows({ '/visibleTracks': rows.toSpliced(1, 2), '/mixer/1/name': 'Bass' })
    await set(s.DRUMS, 'color', s.TEAL)
    pad.heard({ '/visibleTracks': [rows.toSpliced(0, 3, row(4, s.DRUMS, 'Drums', '00BFAF'))] })
  },

  async 'only strips in the window are sent, and closing it lets go of them'({ standard, set, pass, rig }) {
    const pad = await standard()
    const { observers } = rig.stats()
    await pad.send('/mixerView', ['6', '2'])
    pad.shows({ '/mixer/6/name': 'Sketch', '/mixer/6/color': 'A9A9A9', '/mixer/6/hasOutput': 0 })
    pad.shows({ '/mixer/7/type': 2, '/mixer/5/name': undefined, '/mixer/8/name': undefined })
    await pad.send('/mixerView', [7, 8])
    pad.heard({
      '/mixer/7/name': [],
      '/mixer/8/name': ['B-Echo'],
      '/mixer/9/type': [3],
      '/mixer/10/name': [],
    })
    await pad.send('/mixerView', [0, 0])
    await set(s.volume(s.HALL), 'value', 0.1)
    pad.heard({ '/mixer/7/vol': [] })
    await pass(10_000)
    expect(rig.stats().observers).toBeLessThanOrEqual(observers)
  },

  async 'a strip outside the window is still obeyed'({ standard, inLive }) {
    const pad = await standard()
    await pad.send('/mixer/9/vol', 0.5)
    inLive(s.volume(s.MAIN), { value: 0.5 })
  },

  async 'a long name is cut short, and a moved track takes its name along'({ standard, set, call }) {
    const pad = await standard()
    await pad.send('/mixerView', [3, 3])
    await call(s.SONG, 'move_track', 5, 3)
    await set('live_set tracks 3', 'name', 'x'.repeat(32))
    await set('live_set tracks 4', 'name', 'y'.repeat(31))
    pad.shows({ '/mixer/3/name': `${'x'.repeat(30)}…`, '/mixer/3/color': '3DC300' })
    pad.shows({ '/mixer/4/name': 'y'.repeat(31), '/mixer/5/name': 'Keys' })
  },

  async "a volume's automation shows as playing, then overridden"({ standard, set }) {
    const pad = await standard()
    await pad.send('/mixerView', [5, 1])
    await set(s.volume(s.VOX), 'automation_state', 1)
    pad.heard({ '/mixer/5/volAuto': [1] })
    await pad.send('/mixer/5/vol', 0.1)
    pad.heard({ '/mixer/5/volAuto': [2] })
  },

  async "meters are off until asked for, and then the selected track's"(stage) {
    const pad = await stage.standard()
    await playLopsided(stage)
    pad.shows({ '/mixerMeters': 0, '/mixer/meters': undefined })
    await pad.send('/mixerMeters', 1)
    pad.heard({ '/mixerMeters': [1], '/sidebarMeters': [1] })
    pad.shows({ '/mixer/meters': [SOUNDS, 0, SOUNDS] })
    await stage.pass(900)
    expect(pad.client.all('/mixer/meters').length).toEqual(between(5, 31))
    await pad.send('/mixerMeters', 0)
    pad.heard({ '/mixerMeters': [0] })
    await stage.pass(200)
    pad.heard({ '/mixer/meters': [] })
  },

  async "on the mixer's pages meters are the window's, at absolute offsets"(stage) {
    const pad = await stage.standard()
    const window = [...Array(9).fill(0), SOUNDS, 0, SOUNDS, 0, 0, 0]
    await pad.send('/mixerView', [3, 2])
    await pad.send('/mixerMeters', 1)
    await playLopsided(stage)
    pad.shows({ '/mixer/meters': window })
    for (const [i, page] of ['knobbler1', 'knobbler2', 'bluhand', 'clips', 'nav', 'setup'].entries()) {
      await pad.send(`/page/${page}`)
      pad.shows({ '/mixer/meters': [SOUNDS, 0, SOUNDS], [`/page/${page}`]: undefined })
      await pad.send(i % 2 ? '/page/mixer' : '/page/session')
      pad.shows({ '/mixer/meters': window })
    }
  },
}

export const appMixer: Scenarios = {
  async 'a strip has the controls that apply to its track'({ app, id }) {
    const pad = await app({ mixer: [0, 10], sends: true })
    const switches = { mute: false, mutedBySolo: false, solo: false }
    const faders = (track: string) => ({ volume: id(s.volume(track)), pan: id(s.pan(track)) })
    pad.shows({
      '/hs/tracks': s.TRACKS.map(id),
      '/hs/returns': [id(s.HALL), id(s.ECHO)],
      '/hs/main': id(s.MAIN),
      [`/hs/strip/${id(s.BASS)}`]: { ...switches, arm: false, ...faders(s.BASS) },
      [`/hs/strip/${id(s.DRUMS)}`]: { ...switches, ...faders(s.DRUMS) },
      [`/hs/strip/${id(s.SKETCH)}`]: { ...switches, arm: false },
      [`/hs/strip/${id(s.MAIN)}`]: faders(s.MAIN),
      [`/hs/strip/${id(s.BASS)}/sends`]: [id(s.send(s.BASS, 1)), id(s.send(s.BASS, 2))],
      [`/hs/level/${id(s.pan(s.BASS))}`]: [0.5, 'C', 0],
      '/mixer/vol': undefined,
    })
  },

  async "a track's switches are set by its id, obeying Live's preferences"({ app, id, set, inLive }) {
    const pad = await app({ mixer: [3, 3], crossfader: true })
    const [track, strip] = [`/hs/track/${id(s.VOX)}`, `/hs/strip/${id(s.VOX)}`]
    await pad.send(`${track}/mute`, 1)
    inLive(s.VOX, { mute: 1 })
    await pad.send(`${track}/crossfade`, 2)
    inLive(s.mixer(s.VOX), { crossfade_assign: 2 })
    for (const name of ['solo', 'arm']) {
      await set(s.BASS, name, 1)
      for (const exclusive of [0, 1]) {
        await set(s.SONG, `exclusive_${name}`, exclusive)
        await pad.send(`${track}/${name}`, 0)
        await pad.send(`${track}/${name}`, 1)
        inLive(s.VOX, { [name]: 1 })
        inLive(s.BASS, { [name]: 1 - exclusive })
      }
    }
    pad.shows({ [strip]: having({ mute: true, solo: true, arm: true, crossfade: 2 }) })
    pad.shows({ [`/hs/strip/${id(s.BASS)}`]: having({ mute: false, mutedBySolo: true }) })
    pad.shows({ '/hs/crossfader': id(s.CROSSFADER), [`/hs/level/${id(s.CROSSFADER)}`]: [0.5, 'C', 0] })
  },

  async 'a held fader keeps its track through a move, and a new name lands on that track'(stage) {
    const pad = await stage.app({ mixer: [3, 3] })
    const [vox, fader] = [stage.id(s.VOX), stage.id(s.volume(s.VOX))]
    const name = 'A name of well over thirty-two characters, «ganz» 🎤'
    await pad.send(`/hs/touch/${fader}`, 1)
    await stage.call(s.SONG, 'move_track', 5, 4)
    await pad.send(`/hs/move/${fader}`, 0.5)
    stage.inLive(s.volume('live_set tracks 4'), { value: 0.5 })
    await pad.send(`/hs/track/${vox}/rename`, name)
    stage.inLive('live_set tracks 4', { name })
    await pad.send(`/hs/track/${vox}/color`, '#ff3636')
    pad.shows({ [`/hs/track/${vox}`]: having({ name, color: s.RED }) })
  },

  async "the selected track's strip has its input and frozen state too"({ app, id, set, inLive }) {
    const pad = await app({ strip: true })
    const strip = `/hs/strip/${id(s.BASS)}`
    pad.shows({
      [`${strip}/input`]: 1,
      [`${strip}/frozen`]: 0,
      [`/hs/track/${id(s.ECHO)}`]: having({ kind: 'return' }),
    })
    await pad.send(`/hs/track/${id(s.BASS)}/input`, 0)
    inLive(s.BASS, { input_routing_type: having({ display_name: 'No Input' }) })
    await set(s.BASS, 'is_frozen', 1)
    pad.shows({ [`${strip}/input`]: 0, [`${strip}/frozen`]: 1 })
  },

  async 'meters count from the window, and fall silent when Live stops'(stage) {
    const pad = await stage.app({ mixer: [3, 2], meters: true, strip: true })
    await playLopsided(stage)
    pad.shows({ '/hs/meters': [3, between(30, 99), 0, 0, 0], '/hs/meter': [between(30, 99), 0] })
    await stage.call(s.SONG, 'stop_playing')
    pad.shows({ '/hs/meters': [3, 0, 0, 0, 0], '/hs/meter': [0, 0] })
  },
}
