import { expect } from 'vitest'
import { between, having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

export const BAR_MS = 2000

const EMPTY = { s: 0, hsb: 1 }
const ROOT = { n: 'Root', c: '10a4ee', hsb: 1 }
const SCENES = [{ n: 'Intro', c: '10a4ee' }, { n: 'Verse' }, { n: 'Drop' }, { n: 'Outro' }]

/** Looking at Bass, Keys and Vox, while Live plays. */
async function playing({ standard, call }: Stage, flags: 'prog'[] = []) {
  const pad = await standard({ flags })
  await pad.send('/clipView', [3, 0, 6, 4])
  await call(s.SONG, 'start_playing')
  return pad
}

export const clips: Scenarios = {
  async 'a window is answered with its cells, tracks, scenes and selection, in that order'({ standard }) {
    const pad = await standard()
    await pad.send('/clipView', [2, 0, 4, 2])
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
    pad.heard(answer)
    expect(pad.addresses).toEqual(Object.keys(answer))
  },

  async 'rows stop at the last scene, columns are padded, and a closed grid is silent'({ standard, call }) {
    const pad = await standard()
    await pad.send('/clipView', [6, 3, 8, 9])
    pad.heard({ '/clips/grid': [{ left: 6, top: 3, clips: [[EMPTY, { s: 0 }]] }] })
    await pad.send('/clipView', [6, 3, 6, 9])
    expect(pad.addresses).toEqual([])
    await call(s.slot(s.SKETCH, 3), 'create_clip', 4)
    pad.heard({ '/clips/update': [], '/clips/grid': [] })
    await pad.refused('/clipView', [0, 0, 1e7, 1e7], /too large/)
  },

  async 'a launched clip is triggered, plays from the bar, and stops at the next'(stage) {
    const pad = await playing(stage)
    const root = (state: number) => [[{ t: 3, sc: 0, s: state, ...ROOT }]]
    await pad.send('/clipLaunch', [3, 0])
    stage.inLive(s.BASS, { fired_slot_index: 0 })
    pad.heard({ '/clips/update': root(3) })
    await stage.pass(BAR_MS)
    pad.heard({ '/clips/update': root(2), '/clips/playInfo': [{ t: 3, pc: 1, b: 4 }] })
    await stage.pass(BAR_MS + 100)
    pad.heard({ '/clips/playInfo': [{ t: 3, pc: 2, b: 4 }], '/clips/progress': [] })
    await pad.send('/clipStop', 3)
    pad.heard({ '/clips/stopPending': [{ t: 3, sp: 1 }] })
    await stage.pass(BAR_MS)
    pad.heard({ '/clips/update': root(1), '/clips/stopPending': [{ t: 3, sp: 0 }] })
  },

  async "a launch selects only with Live's select on launch on"({ standard, set, inLive }) {
    const pad = await standard()
    const selection = (track: string, row: number) => ({
      selected_track: { ref: track },
      selected_scene: { ref: s.scene(row) },
    })
    await pad.send('/clipLaunch', [1, 2])
    await pad.send('/sceneLaunch', 1)
    inLive(s.VIEW, selection(s.BASS, 0))
    await set(s.SONG, 'select_on_launch', 1)
    await pad.send('/clipLaunch', [1, 2])
    inLive(s.VIEW, selection(s.KICK, 2))
    await pad.send('/sceneLaunch', 1)
    inLive(s.VIEW, selection(s.KICK, 1))
  },

  async "a scene launches its row, which shows in its group's cell, until all is stopped"(stage) {
    const pad = await stage.standard()
    await pad.send('/clipView', [0, 0, 1, 4])
    const group = (hc: number) => [having({ ps: 0, hc })]
    pad.shows({ '/clips/grid': having({ clips: [1, 1, 1, 0].map(group) }) })
    await pad.send('/sceneLaunch', 0)
    for (const track of [s.KICK, s.BASS, s.VOX]) stage.inLive(track, { playing_slot_index: 0 })
    pad.shows({ '/clips/update': [having({ t: 0, sc: 0, ps: 1, hc: 1 })] })
    await pad.send('/stopAll')
    await stage.pass(BAR_MS)
    for (const track of [s.KICK, s.BASS]) stage.inLive(s.clip(track, 0), { is_playing: 0 })
  },

  async 'the members of a folded group do not count as columns'({ standard, set, inLive }) {
    const pad = await standard()
    await pad.send('/clipView', [1, 0, 2, 1])
    await set(s.DRUMS, 'fold_state', 1)
    pad.heard({ '/clips/grid': [{ left: 1, top: 0, clips: [[{ s: 1, ...ROOT }]] }] })
    await pad.send('/clipLaunch', [1, 1])
    inLive(s.BASS, { playing_slot_index: 1 })
  },

  async 'an empty slot on an armed track waits, records and tells its length'(stage) {
    const pad = await playing(stage, ['prog'])
    const cell = (state: number) => ({
      '/clips/update': expect.arrayContaining([having({ t: 4, sc: 1, s: state })]),
    })
    await stage.set(s.KEYS, 'arm', 1)
    pad.shows(cell(5))
    await pad.send('/clipRecord', [4, 1])
    pad.shows(cell(6))
    await stage.pass(2 * BAR_MS + 600)
    stage.inLive(s.clip(s.KEYS, 1), { is_recording: 1 })
    pad.shows({ ...cell(4), '/clips/playInfo': { t: 4, rl: '1.1.0' }, '/clips/progress': undefined })
  },

  async 'progress is right for looped, one-shot and unwarped clips, at any tempo'(stage) {
    const pad = await stage.standard({ flags: ['prog'] })
    const progress = (...thousandths: number[]) => ({
      '/clips/progress': thousandths.map((f, i) => ({ t: 1 + 2 * i, f: between(f - 30, f) })),
    })
    await stage.set(s.clip(s.KICK, 0), 'looping', 0)
    await stage.set(s.clip(s.BASS, 0), 'loop_end', 2)
    await pad.send('/clipView', [0, 0, 7, 4])
    await stage.call(s.scene(0), 'fire')
    await stage.pass(500)
    pad.shows(progress(250, 500, 250))
    await stage.set(s.SONG, 'tempo', 180)
    await stage.pass(500)
    pad.shows(progress(625, 250, 500))
  },

  async 'clips are renamed, coloured and deleted, and stop buttons removed'({ standard, inLive }) {
    const pad = await standard()
    await pad.send('/clipView', [3, 0, 4, 1])
    await pad.send('/clipsUpdate', [
      { t: 3, sc: 0, n: 'Grundton 根' },
      { t: 1, sc: 2, n: 'Fill' },
    ])
    inLive(s.clip(s.KICK, 2), { name: 'Fill' })
    pad.shows({ '/clips/update': [having({ n: 'Grundton 根' })] })
    await pad.send('/clips/update', { t: 3, sc: 0, n: '808' })
    pad.shows({ '/clips/update': [having({ n: '808' })] })
    await pad.refused(
      '/clipsUpdate',
      [
        { t: 3, sc: 0, n: 'A' },
        { t: 3, sc: 3, n: 'B' },
      ],
      /no clip/,
    )
    await pad.send('/clipColor', [3, 0, 'FF3636'])
    inLive(s.clip(s.BASS, 0), { color: s.RED })
    await pad.send('/clipDelete', [3, 0])
    inLive(s.slot(s.BASS, 0), { has_clip: 0 })
    await pad.refused('/clipDelete', [3, 0], /no clip/)
    await pad.send('/clipSetStopButton', [3, 0, 0])
    pad.heard({ '/clips/update': [[{ t: 3, sc: 0, s: 0, hsb: 0 }]] })
  },

  async 'scenes are listed, renamed and coloured before any window is open'({ standard, inLive }) {
    const pad = await standard()
    await pad.send('/sceneRename', [1, 'Strophe 1'])
    inLive(s.scene(1), { name: 'Strophe 1' })
    await pad.send('/sceneColor', [1, '3dc300'])
    inLive(s.scene(1), { color: s.GREEN })
    await pad.send('/requestClipsScenes')
    pad.heard({ '/clips/scenes': [SCENES.with(1, { n: 'Strophe 1', c: '3dc300' })] })
  },

  async 'the playing clips are captured as a new scene'(stage) {
    const pad = await playing(stage)
    await stage.call(s.slot(s.BASS, 1), 'fire')
    await stage.pass(BAR_MS)
    await pad.send('/captureScene')
    stage.inLive(s.clip(s.BASS, 1), { name: 'Walk', is_playing: 1 })
    pad.shows({ '/clips/scenes': SCENES.toSpliced(1, 0, expect.anything()), '/clips/selectedScene': 1 })
  },

  async "a track's new name, and the selected scene, follow Live"(stage) {
    const pad = await playing(stage)
    await stage.set(s.KEYS, 'name', 'Rhodes')
    pad.heard({ '/clips/trackInfo': [having({ t: 4, n: 'Rhodes' })], '/clips/grid': [] })
    await stage.set(s.VIEW, 'selected_scene', { ref: s.scene(3) })
    pad.heard({ '/clips/selectedScene': [3] })
  },
}
