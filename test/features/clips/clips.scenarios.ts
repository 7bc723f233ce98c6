import { expect } from 'vitest'
import { BAR_MS, between, having, type ScenarioContext, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

async function grid({ app, id, get }: ScenarioContext) {
  return {
    client: await app({ clips: [0, 0, 7, 4] }),
    cell: (track: string, row: number) => `/hs/cell/${id(track)}/${id(s.scene(row))}`,
    sceneCount: () => (get(s.SONG, 'scenes') as unknown[]).length,
  }
}

function noteTimes({ rig }: ScenarioContext, clip: string) {
  const { notes } = rig.live.call(clip, 'get_all_notes_extended') as { notes: { start_time: number }[] }
  return notes.map(({ start_time }) => start_time)
}

export const appClips: Scenarios = {
  async 'cells and scenes come by id, and scrolling sends only those that come into view'(context) {
    const { client, cell } = await grid(context)
    const scenes = [0, 1, 2, 3].map((row) => context.id(s.scene(row)))
    client.shows({
      '/hs/scenes': scenes,
      '/hs/selectedScene': scenes[0],
      [`/hs/scene/${scenes[0]}`]: { name: 'Intro', color: s.BLUE, triggered: false },
      [`/hs/column/${context.id(s.DRUMS)}`]: { playing: 0, stopping: false },
      [cell(s.BASS, 0)]: [1, 'Root', s.BLUE],
      [cell(s.BASS, 2)]: [0, 1],
      [cell(s.DRUMS, 0)]: [1, '', s.RED],
    })
    await client.watch({ clips: [3, 0, 4, 2] })
    await client.watch({ clips: [3, 1, 4, 3] })
    client.heard({ [cell(s.BASS, 0)]: [null], [cell(s.BASS, 1)]: [], [cell(s.BASS, 2)]: [[0, 1]] })
  },

  async 'a cell is launched, shows its progress, and its track is stopped'(context) {
    const { client, cell } = await grid(context)
    const bass = context.id(s.BASS)
    await client.send(`${cell(s.BASS, 1)}/launch`)
    context.inLive(s.BASS, { playing_slot_index: 1 })
    await context.pass(1000)
    client.shows({ [cell(s.BASS, 1)]: [2, 'Walk', s.GREEN], [`/hs/progress/${bass}`]: between(235, 250) })
    await client.send(`/hs/track/${bass}/stop`)
    client.shows({ [`/hs/column/${bass}`]: { arm: false, playing: context.id(s.scene(1)), stopping: true } })
    await context.pass(1000)
    client.shows({
      [`/hs/column/${bass}`]: having({ playing: 0, stopping: false }),
      [`/hs/progress/${bass}`]: undefined,
    })
  },

  async 'an edit finds its cell after a scene is put above it'(context) {
    const { client, cell } = await grid(context)
    const root = cell(s.BASS, 0)
    await context.call(s.SONG, 'create_scene', 0)
    await client.send(`${root}/rename`, 'Tief "unten"')
    context.inLive(s.clip(s.BASS, 1), { name: 'Tief "unten"' })
    await client.send(`${root}/color`, 'ff3636')
    client.shows({ [root]: [1, 'Tief "unten"', s.RED] })
    await client.send(`${root}/delete`)
    context.inLive(s.slot(s.BASS, 1), { has_clip: 0 })
    await client.send(`${root}/stopButton`, 0)
    client.shows({ [root]: [0, 0] })
  },

  async 'a scene is renamed, coloured, launched and deleted by its id'(context) {
    const { client, sceneCount } = await grid(context)
    const verse = `/hs/scene/${context.id(s.scene(1))}`
    await context.call(s.SONG, 'start_playing')
    await client.send(`${verse}/rename`, 'Refrain')
    context.inLive(s.scene(1), { name: 'Refrain' })
    await client.send(`${verse}/color`, '3DC300')
    context.inLive(s.scene(1), { color: s.GREEN })
    await client.send(`${verse}/launch`)
    client.shows({ [verse]: { name: 'Refrain', color: s.GREEN, triggered: true } })
    await client.send(`${verse}/delete`)
    expect(sceneCount()).toBe(3)
    context.inLive(s.scene(1), { name: 'Drop' })
  },

  async 'a take of two bars arms its track, counts down, and plays back just that'(context) {
    const { client, cell } = await grid(context)
    const countdown = `/hs/countdown/${context.id(s.KEYS)}`
    await context.set(s.SONG, 'signature_numerator', 3)
    await context.call(s.SONG, 'start_playing')
    await client.send(`${cell(s.KEYS, 0)}/record`, 2)
    context.inLive(s.KEYS, { arm: 1 })
    client.shows({ [cell(s.KEYS, 0)]: [6, 1], [countdown]: 6 })
    await context.pass(1500 + 2250)
    client.shows({ [cell(s.KEYS, 0)]: [4, 'Keys', s.VIOLET], [countdown]: 2 })
    await context.pass(1000)
    context.inLive(s.clip(s.KEYS, 0), { length: 6, is_recording: 0, is_playing: 1 })
    client.shows({ [cell(s.KEYS, 0)]: [2, 'Keys', s.VIOLET], [countdown]: undefined })
    await client.refused(`${cell(s.KEYS, 0)}/record`, 2, /has a clip/)
    await client.refused(`${cell(s.DRUMS, 3)}/record`, 2, /armed/)
  },

  async 'a loose take is quantized, and undo brings its timing back'(context) {
    const { client, cell } = await grid(context)
    await client.send(`${cell(s.KEYS, 0)}/record`, 1)
    await context.pass(BAR_MS + 100)
    const loose = noteTimes(context, s.clip(s.KEYS, 0))
    expect(loose).not.toEqual([0, 1, 2, 3])
    await client.send(`${cell(s.KEYS, 0)}/quantize`, 1)
    expect(noteTimes(context, s.clip(s.KEYS, 0))).toEqual([0, 1, 2, 3])
    await client.send('/undo')
    expect(noteTimes(context, s.clip(s.KEYS, 0))).toEqual(loose)
    await client.refused(`${cell(s.VOX, 0)}/quantize`, 1, /not warped/)
  },

  async 'a loop is overdubbed and doubled'(context) {
    const { client, cell } = await grid(context)
    const root = s.clip(s.BASS, 0)
    await client.send(`${cell(s.BASS, 0)}/overdub`, 1)
    context.inLive(root, { is_overdubbing: 1 })
    await context.pass(BAR_MS)
    await client.send(`${cell(s.BASS, 0)}/overdub`, 0)
    context.inLive(root, { is_overdubbing: 0, is_playing: 1 })
    const { length } = noteTimes(context, root)
    expect(length).toBeGreaterThan(2)
    await client.send(`${cell(s.BASS, 0)}/double`)
    context.inLive(root, { length: 8 })
    expect(noteTimes(context, root)).toHaveLength(2 * length)
    await client.refused(`${cell(s.KICK, 0)}/double`, null, /MIDI/)
    await client.refused(`${cell(s.KICK, 0)}/overdub`, 1, /MIDI/)
  },

  async 'a copy goes to the next empty slot, or to a new scene, and overwrites nothing'(context) {
    const { client, cell, sceneCount } = await grid(context)
    for (const row of [2, 3, 4]) {
      await client.send(`${cell(s.BASS, 0)}/duplicate`)
      context.inLive(s.clip(s.BASS, row), { name: 'Root' })
    }
    context.inLive(s.clip(s.BASS, 1), { name: 'Walk' })
    expect(sceneCount()).toBe(5)
  },

  async 'a frozen track refuses every change to its clips'(context) {
    const { client, cell } = await grid(context)
    await context.set(s.BASS, 'is_frozen', 1)
    for (const action of ['double', 'duplicate', 'quantize', 'overdub', 'delete']) {
      await client.refused(`${cell(s.BASS, 0)}/${action}`, 1, /frozen/)
    }
    await client.refused(`${cell(s.BASS, 2)}/record`, 1, /frozen/)
  },
}
