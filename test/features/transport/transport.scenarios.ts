import { expect } from 'vitest'
import { between, having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const SWITCHES = [
  ['/metronome', 'metronome', '/metronome'],
  ['/btnLoop', 'loop', '/loop'],
  ['/btnArrangementOverdub', 'arrangement_overdub', '/arrangementOverdub'],
  ['/btnSessionRecord', 'session_record', '/sessionRecord'],
  ['/bCtlRec', 'record_mode', '/recordMode'],
] as const

export const transport: Scenarios = {
  async 'it plays and stops, and the playhead is told at most every 50 ms'({ knobbler, inLive, pass }) {
    const client = await knobbler()
    await client.send('/bCtlPlay')
    inLive(s.SONG, { is_playing: 1 })
    client.heard({ '/isPlaying': [1] })
    await pass(1000)
    expect(client.connection.all('/songPos').length).toBeLessThanOrEqual(21)
    client.shows({ '/songPos': between(1.8, 2) })
    await client.send('/bCtlStop')
    inLive(s.SONG, { is_playing: 0 })
    client.shows({ '/isPlaying': 0, '/songPos': 2 })
  },

  async 'a client that joins a playing set is told so'({ knobbler, call }) {
    await call(s.SONG, 'start_playing')
    ;(await knobbler()).shows({ '/isPlaying': 1 })
  },

  async 'each switch is toggled, and follows Live'({ knobbler, inLive, set }) {
    const client = await knobbler()
    for (const [button, member, light] of SWITCHES) {
      await client.send(button)
      inLive(s.SONG, { [member]: 1 })
      client.heard({ [light]: [1] })
      await client.send(button)
      inLive(s.SONG, { [member]: 0 })
      await set(s.SONG, member, 1)
      client.heard({ [light]: [1] })
    }
  },

  async 'a button that sends 1 and then 0 acts once, but the metronome latches'({ knobbler, inLive }) {
    const client = await knobbler()
    for (const value of [1, 0]) await client.send('/btnLoop', value, 'f')
    inLive(s.SONG, { loop: 1 })
    await client.send('/metronome', 0)
    inLive(s.SONG, { metronome: 1 })
  },

  async 'the tempo is set and tapped, and follows Live with the signature'({ knobbler, inLive, set, pass }) {
    const client = await knobbler()
    await client.send('/tempo', 98.5)
    inLive(s.SONG, { tempo: 98.5 })
    await client.refused('/tempo', 1000, /range/)
    await client.send('/tapTempo')
    await pass(400)
    await client.send('/tapTempo')
    inLive(s.SONG, { tempo: 150 })
    await set(s.SONG, 'tempo', 133.25)
    await set(s.SONG, 'signature_numerator', 7)
    await set(s.SONG, 'signature_denominator', 8)
    client.shows({ '/tempo': 133.25, '/songSig': [7, 8] })
  },

  async 'the playhead and the loop are placed, and echoed'({ knobbler, inLive, pass }) {
    const client = await knobbler()
    await client.send('/scrub', 6.5)
    inLive(s.SONG, { current_song_time: 6.5 })
    client.shows({ '/songPos': 6.5, '/songLen': 32 })
    await client.send('/scrub', -3)
    inLive(s.SONG, { current_song_time: 0 })
    await client.send('/loopStart', 8)
    inLive(s.SONG, { loop_start: 8 })
    await client.send('/loopLength', 64)
    inLive(s.SONG, { loop_length: 64 })
    await pass(500)
    client.shows({ '/loopStart': 8, '/loopLength': 64, '/songLen': 72 })
  },

  async 'back to the arrangement ends what the clips took over'({ knobbler, call, inLive }) {
    const client = await knobbler()
    await call(s.slot(s.BASS, 0), 'fire')
    client.heard({ '/backToArranger': [1] })
    await client.send('/btnBackToArranger')
    inLive(s.BASS, { back_to_arranger: 0 })
    client.heard({ '/backToArranger': [0] })
  },

  async 'what was just played is captured as a clip'({ knobbler, set, inLive }) {
    const client = await knobbler()
    await client.refused('/btnCaptureMidi', null, /nothing to capture/)
    await set(s.KEYS, 'arm', 1)
    await client.send('/btnCaptureMidi')
    inLive(s.slot(s.KEYS, 0), { has_clip: 1 })
  },

  async 'browsing adds no undo step, undo takes back a whole drag, and redo repeats it'(context) {
    const client = await context.knobbler()
    for (const device of [s.SYNTH, s.LAYERS, s.SPACE, s.SHAPER, s.GATE, s.FILTER])
      await context.select(device)
    await client.refused('/undo', null, /nothing to undo/)
    for (const position of [0.6, 0.7, 0.75]) await client.send('/bval1', position)
    await client.send('/undo')
    context.inLive(s.FREQUENCY, { value: 500 })
    client.shows({ '/bval1': 0.5 })
    await client.send('/redo')
    context.inLive(s.FREQUENCY, { value: 700 })
  },

  async "cue points are listed in Live's order, with bar, beat and sixteenth"({ knobbler, set }) {
    const client = await knobbler()
    client.shows({
      '/cuePoints': [
        { idx: 0, name: 'Start', time: 0, disp: '1.1.1' },
        { idx: 1, name: 'Chorus', time: 32, disp: '9.1.1' },
        { idx: 2, name: 'Bridge', time: 18.5, disp: '5.3.3' },
      ],
    })
    await set(s.SONG, 'signature_numerator', 3)
    client.shows({ '/cuePoints': ['1.1.1', '11.3.1', '7.1.3'].map((disp) => having({ disp })) })
  },

  async 'the playhead skips between cue points by time, and jumps to one by number'({ knobbler, inLive }) {
    const client = await knobbler()
    const steps = [
      ['/btnSkipNext', 18.5],
      ['/btnSkipNext', 32],
      ['/btnSkipNext', 32],
      ['/btnSkipPrev', 18.5],
    ] as const
    for (const [button, current_song_time] of steps) {
      await client.send(button)
      inLive(s.SONG, { current_song_time })
    }
    await client.send('/gotoCuePoint', 0)
    inLive(s.SONG, { current_song_time: 0, is_playing: 0 })
    await client.send('/playCuePoint', 1)
    inLive(s.SONG, { current_song_time: 32, is_playing: 1 })
  },

  async 'a cue point is added, renamed and deleted'({ knobbler, set, call, inLive, pass }) {
    const client = await knobbler()
    const at = (...times: number[]) => ({ '/cuePoints': times.map((time) => having({ time })) })
    await set(s.SONG, 'current_song_time', 8)
    await client.send('/addCuePoint')
    client.shows(at(0, 32, 18.5, 8))
    await client.send('/renameCuePoint/3', 'Solo für 🎷')
    inLive('live_set cue_points 3', { name: 'Solo für 🎷' })
    await client.send('/deleteCuePoint', 1)
    await pass(100)
    client.shows(at(0, 18.5, 8))
    await client.send('/addCuePoint')
    client.shows(at(0, 18.5))
    await call(s.SONG, 'start_playing')
    await client.refused('/deleteCuePoint', 0, /stop/)
  },

  async 'the app gets the transport and the cue points only while it watches them'({ app, set }) {
    const client = await app({ transport: true })
    client.shows({ '/tempo': 120, '/cuePoints': undefined })
    await client.watch({ cues: true })
    expect(client.value('/cuePoints')).toHaveLength(3)
    await set(s.SONG, 'tempo', 90)
    client.heard({ '/tempo': [] })
  },
}
