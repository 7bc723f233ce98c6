import { expect } from 'vitest'
import { BAR_MS, between, having, type ScenarioContext, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

const EMPTY = { s: 0, hsb: 1 }
const ROOT = { n: 'Root', c: '10a4ee', hsb: 1 }
const SCENES = [{ n: 'Intro', c: '10a4ee' }, { n: 'Verse' }, { n: 'Drop' }, { n: 'Outro' }]

/** Looking at Bass, Keys and Vox, while Live plays. */
async function playing({ knobbler, call }: ScenarioContext, flags: 'prog'[] = []) {
  const client = await knobbler({ flags })
  await client.send('/clipView', [3, 0, 6, 4])
  await call(s.SONG, 'start_playing')
  return client
}

export const clips: Scenarios = {
  async 'a window is answered with its cells, tracks, scenes and selection, in that order'({ knobbler }) {
    const client = await knobbler()
    await client.send('/clipView', [2, 0, 4, 2])
    const shuffle = { s: 1, n: 'Shuffle', c: 'ff3636', hsb: 1 }
    const rows = [
      [EMPTY, { s: 1, ...ROOT }],
      [shuffle, { s: 1, n: 'Walk', c: '3dc300', hsb: 1 }],
    ]
    const answer = {
      '/clips/grid': [{ left: 2, top: 0, clips: rows }],
      '/clips/trackInfo': [
        {
          left: 2,
          tracks: [
            { n: 'Hats', c: 'ffa529' },
            { n: 'Bass', c: '10a4ee' },
          ],
        },
      ],
      '/clips/scenes': [SCENES],
      '/clips/selectedScene': [0],
    }
    client.heard(answer)
    expect(client.addresses).toEqual(Object.keys(answer))
  },

  async 'rows stop at the last scene, columns are padded, and a closed grid is silent'({ knobbler, call }) {
    const client = await knobbler()
    await client.send('/clipView', [6, 3, 8, 9])
    client.heard({ '/clips/grid': [{ left: 6, top: 3, clips: [[EMPTY, { s: 0 }]] }] })
    await client.send('/clipView', [6, 3, 6, 9])
    expect(client.addresses).toEqual([])
    await call(s.slot(s.SKETCH, 3), 'create_clip', 4)
    client.heard({ '/clips/update': [], '/clips/grid': [] })
    await client.refused('/clipView', [0, 0, 1e7, 1e7], /too large/)
  },

  async 'a launched clip is triggered, plays from the bar, and stops at the next'(context) {
    const client = await playing(context)
    const root = (state: number) => [[{ t: 3, sc: 0, s: state, ...ROOT }]]
    await client.send('/clipLaunch', [3, 0])
    context.inLive(s.BASS, { fired_slot_index: 0 })
    client.heard({ '/clips/update': root(3) })
    await context.pass(BAR_MS)
    client.heard({ '/clips/update': root(2), '/clips/playInfo': [{ t: 3, pc: 1, b: 4 }] })
    await context.pass(BAR_MS + 100)
    client.heard({ '/clips/playInfo': [{ t: 3, pc: 2, b: 4 }], '/clips/progress': [] })
    await client.send('/clipStop', 3)
    client.heard({ '/clips/stopPending': [{ t: 3, sp: 1 }] })
    await context.pass(BAR_MS)
    client.heard({ '/clips/update': root(1), '/clips/stopPending': [{ t: 3, sp: 0 }] })
  },

  async "a launch selects only with Live's select on launch on"({ knobbler, set, inLive }) {
    const client = await knobbler()
    const selection = (track: string, row: number) => ({
      selected_track: { ref: track },
      selected_scene: { ref: s.scene(row) },
    })
    await client.send('/clipLaunch', [1, 2])
    await client.send('/sceneLaunch', 1)
    inLive(s.VIEW, selection(s.BASS, 0))
    await set(s.SONG, 'select_on_launch', 1)
    await client.send('/clipLaunch', [1, 2])
    inLive(s.VIEW, selection(s.KICK, 2))
    await client.send('/sceneLaunch', 1)
    inLive(s.VIEW, selection(s.KICK, 1))
  },

  async "a scene launches its row, which shows in its group's cell, until all is stopped"(context) {
    const client = await context.knobbler()
    await client.send('/clipView', [0, 0, 1, 4])
    const group = (hc: number) => [having({ ps: 0, hc })]
    client.shows({ '/clips/grid': having({ clips: [1, 1, 1, 0].map(group) }) })
    await client.send('/sceneLaunch', 0)
    for (const track of [s.KICK, s.BASS, s.VOX]) context.inLive(track, { playing_slot_index: 0 })
    client.shows({ '/clips/update': [having({ t: 0, sc: 0, ps: 1, hc: 1 })] })
    await client.send('/stopAll')
    await context.pass(BAR_MS)
    for (const track of [s.KICK, s.BASS]) context.inLive(s.clip(track, 0), { is_playing: 0 })
  },

  async 'the members of a folded group do not count as columns'({ knobbler, set, inLive }) {
    const client = await knobbler()
    await client.send('/clipView', [1, 0, 2, 1])
    await set(s.DRUMS, 'fold_state', 1)
    client.heard({ '/clips/grid': [{ left: 1, top: 0, clips: [[{ s: 1, ...ROOT }]] }] })
    await client.send('/clipLaunch', [1, 1])
    inLive(s.BASS, { playing_slot_index: 1 })
  },

  async 'an empty slot on an armed track waits, records and tells its length'(context) {
    const client = await playing(context, ['prog'])
    const cell = (state: number) => ({
      '/clips/update': expect.arrayContaining([having({ t: 4, sc: 1, s: state })]),
    })
    await context.set(s.KEYS, 'arm', 1)
    client.shows(cell(5))
    await client.send('/clipRecord', [4, 1])
    client.shows(cell(6))
    await context.pass(2 * BAR_MS + 600)
    context.inLive(s.clip(s.KEYS, 1), { is_recording: 1 })
    client.shows({ ...cell(4), '/clips/playInfo': { t: 4, rl: '1.1.0' }, '/clips/progress': undefined })
  },

  async 'progress is right for looped, one-shot and unwarped clips, at any tempo'(context) {
    const client = await context.knobbler({ flags: ['prog'] })
    const progress = (...thousandths: number[]) => ({
      '/clips/progress': thousandths.map((f, i) => ({ t: 1 + 2 * i, f: between(f - 30, f) })),
    })
    await context.set(s.clip(s.KICK, 0), 'looping', 0)
    await context.set(s.clip(s.BASS, 0), 'loop_end', 2)
    await client.send('/clipView', [0, 0, 7, 4])
    await context.call(s.scene(0), 'fire')
    await context.pass(500)
    client.shows(progress(250, 500, 250))
    await context.set(s.SONG, 'tempo', 180)
    await context.pass(500)
    client.shows(progress(625, 250, 500))
  },

  async 'clips are renamed, coloured and deleted, and stop buttons removed'({ knobbler, inLive }) {
    const client = await knobbler()
    await client.send('/clipView', [3, 0, 4, 1])
    await client.send('/clipsUpdate', [
      { t: 3, sc: 0, n: 'Grundton 根' },
      { t: 1, sc: 2, n: 'Fill' },
    ])
    inLive(s.clip(s.KICK, 2), { name: 'Fill' })
    client.shows({ '/clips/update': [having({ n: 'Grundton 根' })] })
    await client.send('/clips/update', { t: 3, sc: 0, n: '808' })
    client.shows({ '/clips/update': [having({ n: '808' })] })
    await client.refused(
      '/clipsUpdate',
      [
        { t: 3, sc: 0, n: 'A' },
        { t: 3, sc: 3, n: 'B' },
      ],
      /no clip/,
    )
    await client.send('/clipColor', [3, 0, 'FF3636'])
    inLive(s.clip(s.BASS, 0), { color: s.RED })
    await client.send('/clipDelete', [3, 0])
    inLive(s.slot(s.BASS, 0), { has_clip: 0 })
    await client.refused('/clipDelete', [3, 0], /no clip/)
    await client.send('/clipSetStopButton', [3, 0, 0])
    client.heard({ '/clips/update': [[{ t: 3, sc: 0, s: 0, hsb: 0 }]] })
  },

  async 'scenes are listed, renamed and coloured before any window is open'({ knobbler, inLive }) {
    const client = await knobbler()
    await client.send('/sceneRename', [1, 'Strophe 1'])
    inLive(s.scene(1), { name: 'Strophe 1' })
    await client.send('/sceneColor', [1, '3dc300'])
    inLive(s.scene(1), { color: s.GREEN })
    await client.send('/requestClipsScenes')
    client.heard({ '/clips/scenes': [SCENES.with(1, { n: 'Strophe 1', c: '3dc300' })] })
  },

  async 'the playing clips are captured as a new scene'(context) {
    const client = await playing(context)
    await context.call(s.slot(s.BASS, 1), 'fire')
    await context.pass(BAR_MS)
    await client.send('/captureScene')
    context.inLive(s.clip(s.BASS, 1), { name: 'Walk', is_playing: 1 })
    client.shows({ '/clips/scenes': SCENES.toSpliced(1, 0, expect.anything()), '/clips/selectedScene': 1 })
  },

  async "a track's new name, and the selected scene, follow Live"(context) {
    const client = await playing(context)
    await context.set(s.KEYS, 'name', 'Rhodes')
    client.heard({ '/clips/trackInfo': [having({ t: 4, n: 'Rhodes' })], '/clips/grid': [] })
    await context.set(s.VIEW, 'selected_scene', { ref: s.scene(3) })
    client.heard({ '/clips/selectedScene': [3] })
  },
}
