import { expect } from 'vitest'
import { BAR_MS, having, type ScenarioContext, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const firstSeedOnly = true

const notesIn = ({ rig }: ScenarioContext, clip: string) =>
  rig.live.call(clip, 'get_all_notes_extended').notes
const brief = (notes) => notes.map(({ pitch, start_time, duration }) => [pitch, start_time, duration])

export const notes: Scenarios = {
  async 'the first note makes the clip, and notes are changed, copied and removed by id'(context) {
    const { app, id, select, inLive } = context
    await select(s.KEYS)
    const client = await app([{ topic: 'noteTarget' }])
    await client.send(`/hs/scene/${id(s.scene(1))}/select`)
    client.shows({ '/hs/notes/target': having({ row: 1, clip: 0 }) })
    await client.send(`/hs/cell/${id(s.KEYS)}/${id(s.scene(1))}/notes/add`, [
      { pitch: 60, start: 5, duration: 2, velocity: 90 },
    ])
    const [path, clip] = [s.clip(s.KEYS, 1), id(s.clip(s.KEYS, 1))]
    inLive(path, { length: 8 })
    await client.watch([{ topic: 'noteTarget' }, { topic: 'notes', id: clip, window: [0, 1] }])
    client.shows({
      '/hs/notes/target': having({ clip, row: 1, takes: 'midi', hasInstrument: true }),
      '/hs/scale': having({ root: 0, name: 'Major' }),
      [`/hs/clip/${clip}/notes/0`]: [[1, 60, 5, 2, 90, 1, 0]],
    })
    await client.send(`/hs/clip/${clip}/notes/add`, [{ pitch: 60, start: 4, duration: 4 }])
    expect(brief(notesIn(context, path))).toContainEqual([60, 4, 1])
    await client.refused(`/hs/clip/${clip}/notes/add`, [{ pitch: 60, start: 6, duration: 1 }], /in the way/)
    await client.send(`/hs/clip/${clip}/notes/change`, [{ id: 1, pitch: 62, chance: 0.5 }])
    expect(brief(notesIn(context, path))).toContainEqual([62, 5, 2])
    await client.send(`/hs/clip/${clip}/notes/copy`, { ids: [1], later: -4 })
    expect(notesIn(context, path)).toHaveLength(3)
    await client.send(`/hs/clip/${clip}/notes/remove`, [1])
    expect(notesIn(context, path)).toHaveLength(2)
    await client.refused(`/hs/clip/${clip}/notes/remove`, [1, 2], /one of those notes is gone/)
    expect(notesIn(context, path)).toMatchObject([
      { pitch: 60, start_time: 4, duration: 1 },
      { pitch: 62, start_time: 1, probability: 0.5 },
    ])
    await client.send(`/hs/clip/${clip}/notes/clear`)
    expect(notesIn(context, path)).toEqual([])
  },

  async 'a clip is made, set and copied'({ app, id, inLive, call, pass }) {
    const client = await app({ clips: [0, 0, 7, 4] })
    const cell = (track: string, row: number) => `/hs/cell/${id(track)}/${id(s.scene(row))}`
    await client.send(`${cell(s.KEYS, 0)}/new`, 2)
    inLive(s.clip(s.KEYS, 0), { length: 8 })
    await client.refused(`${cell(s.VOX, 1)}/new`, 2, /MIDI track/)
    const [clip, audio] = [id(s.clip(s.KEYS, 0)), id(s.clip(s.KICK, 0))]
    await client.send(`/hs/clip/${clip}/set`, { loopStart: 8, loopEnd: 12, launchMode: 2, legato: true })
    await client.refused(`/hs/clip/${clip}/set`, { gain: 1 }, /audio clip/)
    await client.send(`${cell(s.KEYS, 0)}/copy`, { track: id(s.BASS), scene: id(s.scene(3)) })
    inLive(s.clip(s.BASS, 3), { loop_start: 8, loop_end: 12, launch_mode: 2, legato: 1 })
    await client.send(`/hs/clip/${audio}/set`, { gain: 1, pitch: -3, warpMode: 4 })
    inLive(s.clip(s.KICK, 0), { gain: 1, pitch_coarse: -3, warp_mode: 4 })
    await client.watch([{ topic: 'clip', id: audio }])
    await call(s.slot(s.KICK, 0), 'fire')
    await pass(BAR_MS / 2)
    client.shows({
      [`/hs/clip/${audio}`]: having({ audio: having({ gainText: '24.0 dB', pitch: -3, warpMode: 4 }) }),
      [`/hs/clip/${audio}/position`]: expect.closeTo(2, 0),
    })
  },

  async 'tracks, scenes and devices are added, moved and deleted'({ app, id, get, inLive, call }) {
    const client = await app([{ topic: 'noteTarget' }, { topic: 'devices' }])
    await client.send('/hs/newTrack', 'midi')
    const track = 'live_set tracks 7'
    inLive(track, { has_midi_input: 1 })
    const devices = () => get(track, 'devices').map(({ ref }) => get(ref, 'name'))
    for (const name of ['Reverb', 'Drum Rack', 'EQ Eight', 'Arpeggiator'])
      await client.send(`/hs/track/${id(track)}/insertDevice`, name)
    expect(devices()).toEqual(['Arpeggiator', 'Drum Rack', 'Reverb', 'EQ Eight'])
    await client.refused(`/hs/track/${id(track)}/insertDevice`, 'Drift', /has an instrument/)
    await client.refused(`/hs/track/${id(s.VOX)}/insertDevice`, 'Drift', /MIDI track/)
    await client.refused(`/hs/track/${id(s.VOX)}/insertDevice`, 'Serum', /out of Max's reach/)
    await client.send(`/hs/panel/${id(`${track} devices 2`)}/moveDevice`, 3)
    expect(devices()[3]).toBe('Reverb')
    await client.send(`/hs/panel/${id(`${track} devices 0`)}/deleteDevice`)
    expect(devices()).toEqual(['Drum Rack', 'EQ Eight', 'Reverb'])
    await call(`${track} devices 0`, 'insert_chain')
    const chain = `${track} devices 0 chains 0`
    for (const key of ['mute', 'solo']) {
      await client.send(`/hs/chain/${id(chain)}/${key}`, 1)
      inLive(chain, { [key]: 1 })
    }

    client.shows({ [`/hs/track/${id(track)}/pads`]: [having({ note: 36, mute: true, solo: true })] })
    await client.send(`/hs/track/${id(track)}/duplicate`)
    expect(get(s.SONG, 'tracks')).toHaveLength(9)
    await client.send(`/hs/track/${id(s.DRUMS)}/delete`)
    inLive('live_set tracks 0', { name: 'Bass' })
    await client.send('/hs/newScene')
    expect(get(s.SONG, 'scenes')).toHaveLength(5)
    await client.send(`/hs/scene/${id(s.scene(0))}/duplicate`)
    expect(['tracks', 'scenes'].map((list) => get(s.SONG, list).length)).toEqual([6, 6])
    inLive(s.scene(1), { name: 'Intro' })
  },

  async 'a track is routed and monitored, and a take is made again'({ app, id, inLive, set, pass }) {
    const track = `/hs/track/${id(s.VOX)}`
    const client = await app([
      { topic: 'routings', id: id(s.VOX) },
      ...['recordSettings', 'countIn', 'lastTake'].map((topic) => ({ topic })),
    ])
    await client.send(`${track}/route`, { what: 'inputChannel', index: 1, name: '1' })
    inLive(s.VOX, { input_routing_channel: having({ display_name: '1' }) })
    await client.refused(`${track}/route`, { what: 'input', index: 1, name: 'Guitar' }, /changed since/)
    await client.send(`${track}/monitor`, 2)
    inLive(s.VOX, { current_monitoring_state: 2 })
    for (const [address, member] of Object.entries({
      punchIn: 'punch_in',
      punchOut: 'punch_out',
      automationArm: 'session_automation_record',
      recordQuantization: 'midi_recording_quantization',
    })) {
      await client.send(`/hs/${address}`, 1)
      inLive(s.SONG, { [member]: 1 })
    }
    await set(s.SONG, 'count_in_duration', 2)
    await set(s.SONG, 'is_counting_in', 1)
    await client.send(`/hs/cell/${id(s.VOX)}/${id(s.scene(1))}/record`, 1)
    await pass(1.5 * BAR_MS)
    client.shows({
      [`${track}/routings`]: having({ inputChannel: having({ chosen: 1 }), monitoring: 2 }),
      [`${track}/inputMeter`]: 0.6,
      '/hs/recordSettings': {
        punchIn: true,
        punchOut: true,
        automationArm: true,
        quantization: 1,
        countInBars: 2,
      },
      '/hs/countingIn': 2,
      '/hs/lastTake': 'Vox',
    })
    await client.send('/hs/retake')
    inLive(s.slot(s.VOX, 1), { has_clip: 0, is_triggered: 1 })
  },

  async 'notes sound, sustain, bend, repeat and are recorded'(context) {
    const { app, id, get, pass, rig } = context
    const client = await app()
    const note = `/hs/track/${id(s.KEYS)}/note`
    const sounding = () => expect.poll(() => get(s.KEYS, 'sounding_notes'))
    await client.send(`/hs/track/${id(s.KEYS)}/playOn`)
    context.inLive(s.KEYS, { arm: 1 })
    await client.send(`/hs/cell/${id(s.KEYS)}/${id(s.scene(0))}/record`, 1)
    await pass(BAR_MS / 4)
    await client.send('/hs/notes/sustain', 1)
    await client.send(note, [60, 100])
    await client.send(note, [60, 0])
    await sounding().toEqual([60])
    await client.send('/hs/notes/bend', 1)
    await sounding().toEqual([60])
    expect([...rig.live.world.midiOutputs].map(({ bend }) => bend)).toContain(16383)
    await pass(BAR_MS / 4)
    await client.send('/hs/notes/sustain', 0)
    await sounding().toEqual([])
    await client.send('/hs/notes/repeat', 0.25)
    await pass(BAR_MS)
    expect(brief(notesIn(context, s.clip(s.KEYS, 0)))).toEqual([[60, 1, 1]])
  },
}
