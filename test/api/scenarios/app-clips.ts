import { expect } from 'vitest'
import { between, having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'
import { BAR_MS } from './clips.ts'

async function grid({ app, id, get }: Stage) {
  return {
    pad: await app({ clips: [0, 0, 7, 4] }),
    cell: (track: string, row: number) => `/hs/cell/${id(track)}/${id(s.scene(row))}`,
    sceneCount: () => (get(s.SONG, 'scenes') as unknown[]).length,
  }
}

function noteTimes({ rig }: Stage, clip: string) {
  const { notes } = rig.live.call(clip, 'get_all_notes_extended') as { notes: { start_time: number }[] }
  return notes.map(({ start_time }) => start_time)
}

export const appClips: Scenarios = {
  async 'cells and scenes come by id, and scrolling sends only those that come into view'(stage) {
    const { pad, cell } = await grid(stage)
    const scenes = [0, 1, 2, 3].map((row) => stage.id(s.scene(row)))
    pad.shows({
      '/hs/scenes': scenes,
      '/hs/selectedScene': scenes[0],
      [`/hs/scene/${scenes[0]}`]: { name: 'Intro', color: s.BLUE, triggered: false },
      [`/hs/column/${stage.id(s.DRUMS)}`]: { playing: 0, stopping: false },
      [cell(s.BASS, 0)]: [1, 'Root', s.BLUE],
      [cell(s.BASS, 2)]: [0, 1],
      [cell(s.DRUMS, 0)]: [1, '', s.RED],
    })
    await pad.watch({ clips: [3, 0, 4, 2] })
    await pad.watch({ clips: [3, 1, 4, 3] })
    pad.heard({ [cell(s.BASS, 0)]: [null], [cell(s.BASS, 1)]: [], [cell(s.BASS, 2)]: [[0, 1]] })
  },

  async 'a cell is launched, shows its progress, and its track is stopped'(stage) {
    const { pad, cell } = await grid(stage)
    const bass = stage.id(s.BASS)
    await pad.send(`${cell(s.BASS, 1)}/launch`)
    stage.inLive(s.BASS, { playing_slot_index: 1 })
    await stage.pass(1000)
    pad.shows({ [cell(s.BASS, 1)]: [2, 'Walk', s.GREEN], [`/hs/progress/${bass}`]: between(235, 250) })
    await pad.send(`/hs/track/${bass}/stop`)
    pad.shows({ [`/hs/column/${bass}`]: { arm: false, playing: stage.id(s.scene(1)), stopping: true } })
    await stage.pass(1000)
    pad.shows({
      [`/hs/column/${bass}`]: having({ playing: 0, stopping: false }),
      [`/hs/progress/${bass}`]: undefined,
    })
  },

  async 'an edit finds its cell after a scene is put above it'(stage) {
    const { pad, cell } = await grid(stage)
    const root = cell(s.BASS, 0)
    await stage.call(s.SONG, 'create_scene', 0)
    await pad.send(`${root}/rename`, 'Tief "unten"')
    stage.inLive(s.clip(s.BASS, 1), { name: 'Tief "unten"' })
    await pad.send(`${root}/color`, 'ff3636')
    pad.shows({ [root]: [1, 'Tief "unten"', s.RED] })
    await pad.send(`${root}/delete`)
    stage.inLive(s.slot(s.BASS, 1), { has_clip: 0 })
    await pad.send(`${root}/stopButton`, 0)
    pad.shows({ [root]: [0, 0] })
  },

  async 'a scene is renamed, coloured, launched and deleted by its id'(stage) {
    const { pad, sceneCount } = await grid(stage)
    const verse = `/hs/scene/${stage.id(s.scene(1))}`
    await stage.call(s.SONG, 'start_playing')
    await pad.send(`${verse}/rename`, 'Refrain')
    stage.inLive(s.scene(1), { name: 'Refrain' })
    await pad.send(`${verse}/color`, '3DC300')
    stage.inLive(s.scene(1), { color: s.GREEN })
    await pad.send(`${verse}/launch`)
    pad.shows({ [verse]: { name: 'Refrain', color: s.GREEN, triggered: true } })
    await pad.send(`${verse}/delete`)
    expect(sceneCount()).toBe(3)
    stage.inLive(s.scene(1), { name: 'Drop' })
  },

  async 'a take of two bars arms its track, counts down, and plays back just that'(stage) {
    const { pad, cell } = await grid(stage)
    const countdown = `/hs/countdown/${stage.id(s.KEYS)}`
    await stage.set(s.SONG, 'signature_numerator', 3)
    await stage.call(s.SONG, 'start_playing')
    await pad.send(`${cell(s.KEYS, 0)}/record`, 2)
    stage.inLive(s.KEYS, { arm: 1 })
    pad.shows({ [cell(s.KEYS, 0)]: [6, 1], [countdown]: 6 })
    await stage.pass(1500 + 2250)
    pad.shows({ [cell(s.KEYS, 0)]: [4, 'Keys', s.VIOLET], [countdown]: 2 })
    await stage.pass(1000)
    stage.inLive(s.clip(s.KEYS, 0), { length: 6, is_recording: 0, is_playing: 1 })
    pad.shows({ [cell(s.KEYS, 0)]: [2, 'Keys', s.VIOLET], [countdown]: undefined })
    await pad.refused(`${cell(s.KEYS, 0)}/record`, 2, /has a clip/)
    await pad.refused(`${cell(s.DRUMS, 3)}/record`, 2, /armed/)
  },

  async 'a loose take is quantized, and undo brings its timing back'(stage) {
    const { pad, cell } = await grid(stage)
    await pad.send(`${cell(s.KEYS, 0)}/record`, 1)
    await stage.pass(BAR_MS + 100)
    const loose = noteTimes(stage, s.clip(s.KEYS, 0))
    expect(loose).not.toEqual([0, 1, 2, 3])
    await pad.send(`${cell(s.KEYS, 0)}/quantize`, 1)
    expect(noteTimes(stage, s.clip(s.KEYS, 0))).toEqual([0, 1, 2, 3])
    await pad.send('/undo')
    expect(noteTimes(stage, s.clip(s.KEYS, 0))).toEqual(loose)
    await pad.refused(`${cell(s.VOX, 0)}/quantize`, 1, /not warped/)
  },

  async 'a loop is overdubbed and doubled'(stage) {
    const { pad, cell } = await grid(stage)
    const root = s.clip(s.BASS, 0)
    await pad.send(`${cell(s.BASS, 0)}/overdub`, 1)
    stage.inLive(root, { is_overdubbing: 1 })
    await stage.pass(BAR_MS)
    await pad.send(`${cell(s.BASS, 0)}/overdub`, 0)
    stage.inLive(root, { is_overdubbing: 0, is_playing: 1 })
    const { length } = noteTimes(stage, root)
    expect(length).toBeGreaterThan(2)
    await pad.send(`${cell(s.BASS, 0)}/double`)
    stage.inLive(root, { length: 8 })
    expect(noteTimes(stage, root)).toHaveLength(2 * length)
    await pad.refused(`${cell(s.KICK, 0)}/double`, null, /MIDI/)
    await pad.refused(`${cell(s.KICK, 0)}/overdub`, 1, /MIDI/)
  },

  async 'a copy goes to the next empty slot, or to a new scene, and overwrites nothing'(stage) {
    const { pad, cell, sceneCount } = await grid(stage)
    for (const row of [2, 3, 4]) {
      await pad.send(`${cell(s.BASS, 0)}/duplicate`)
      stage.inLive(s.clip(s.BASS, row), { name: 'Root' })
    }
    stage.inLive(s.clip(s.BASS, 1), { name: 'Walk' })
    expect(sceneCount()).toBe(5)
  },

  async 'a frozen track refuses every change to its clips'(stage) {
    const { pad, cell } = await grid(stage)
    await stage.set(s.BASS, 'is_frozen', 1)
    for (const action of ['double', 'duplicate', 'quantize', 'overdub', 'delete']) {
      await pad.refused(`${cell(s.BASS, 0)}/${action}`, 1, /frozen/)
    }
    await pad.refused(`${cell(s.BASS, 2)}/record`, 1, /frozen/)
  },
}
