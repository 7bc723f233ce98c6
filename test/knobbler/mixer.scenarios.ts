import { expect } from 'vitest'
import { between, playLopsided, SOUNDS, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

export const mixer: Scenarios = {
  async 'the tracks are listed in order, then returns and Main, and without folded ones'(context) {
    const { knobbler, id, set } = context
    const client = await knobbler()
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
    await client.send('/requestVisibleTracks')
    client.heard({ '/visibleTracks': [rows] })
    await client.send('/mixerView', [0, 2])
    client.heard({ '/visibleTracks': [rows] })
    await set(s.DRUMS, 'fold_state', 1)
    client.shows({ '/visibleTracks': rows.toSpliced(1, 2), '/mixer/1/name': 'Bass' })
    await set(s.DRUMS, 'color', s.TEAL)
    client.heard({ '/visibleTracks': [rows.toSpliced(0, 3, row(4, s.DRUMS, 'Drums', '00BFAF'))] })
  },

  async 'only strips in the window are sent, and closing it lets go of them'({ knobbler, set, pass, rig }) {
    const client = await knobbler()
    const { observers } = rig.stats()
    await client.send('/mixerView', ['6', '2'])
    client.shows({ '/mixer/6/name': 'Sketch', '/mixer/6/color': 'A9A9A9', '/mixer/6/hasOutput': 0 })
    client.shows({ '/mixer/7/type': 2, '/mixer/5/name': undefined, '/mixer/8/name': undefined })
    await client.send('/mixerView', [7, 8])
    client.heard({
      '/mixer/7/name': [],
      '/mixer/8/name': ['B-Echo'],
      '/mixer/9/type': [3],
      '/mixer/10/name': [],
    })
    await client.send('/mixerView', [0, 0])
    await set(s.volume(s.HALL), 'value', 0.1)
    client.heard({ '/mixer/7/vol': [] })
    await pass(10_000)
    expect(rig.stats().observers).toBeLessThanOrEqual(observers)
  },

  async 'a strip outside the window is still obeyed'({ knobbler, inLive }) {
    const client = await knobbler()
    await client.send('/mixer/9/vol', 0.5)
    inLive(s.volume(s.MAIN), { value: 0.5 })
  },

  async 'a long name is cut short, and a moved track takes its name along'({ knobbler, set, call }) {
    const client = await knobbler()
    await client.send('/mixerView', [3, 3])
    await call(s.SONG, 'move_track', 5, 3)
    await set('live_set tracks 3', 'name', 'x'.repeat(32))
    await set('live_set tracks 4', 'name', 'y'.repeat(31))
    client.shows({ '/mixer/3/name': `${'x'.repeat(30)}…`, '/mixer/3/color': '3DC300' })
    client.shows({ '/mixer/4/name': 'y'.repeat(31), '/mixer/5/name': 'Keys' })
  },

  async "a volume's automation shows as playing, then overridden"({ knobbler, set }) {
    const client = await knobbler()
    await client.send('/mixerView', [5, 1])
    await set(s.volume(s.VOX), 'automation_state', 1)
    client.heard({ '/mixer/5/volAuto': [1] })
    await client.send('/mixer/5/vol', 0.1)
    client.heard({ '/mixer/5/volAuto': [2] })
  },

  async "meters are off until asked for, and then the selected track's"(context) {
    const client = await context.knobbler()
    await playLopsided(context)
    client.shows({ '/mixerMeters': 0, '/mixer/meters': undefined })
    await client.send('/mixerMeters', 1)
    client.heard({ '/mixerMeters': [1], '/sidebarMeters': [1] })
    client.shows({ '/mixer/meters': [SOUNDS, 0, SOUNDS] })
    await context.pass(900)
    expect(client.connection.all('/mixer/meters').length).toEqual(between(5, 31))
    await client.send('/mixerMeters', 0)
    client.heard({ '/mixerMeters': [0] })
    await context.pass(200)
    client.heard({ '/mixer/meters': [] })
  },

  async "on the mixer's pages meters are the window's, at absolute offsets"(context) {
    const client = await context.knobbler()
    const window = [...Array(9).fill(0), SOUNDS, 0, SOUNDS, 0, 0, 0]
    await client.send('/mixerView', [3, 2])
    await client.send('/mixerMeters', 1)
    await playLopsided(context)
    client.shows({ '/mixer/meters': window })
    for (const [i, page] of ['knobbler1', 'knobbler2', 'bluhand', 'clips', 'nav', 'setup'].entries()) {
      await client.send(`/page/${page}`)
      client.shows({ '/mixer/meters': [SOUNDS, 0, SOUNDS], [`/page/${page}`]: undefined })
      await client.send(i % 2 ? '/page/mixer' : '/page/session')
      client.shows({ '/mixer/meters': window })
    }
  },
}
