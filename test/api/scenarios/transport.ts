import { expect } from 'vitest'
import { between, having } from '../stage/matchers.ts'
import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const SWITCHES = [
  ['/metronome', 'metronome', '/metronome'],
  ['/btnLoop', 'loop', '/loop'],
  ['/btnArrangementOverdub', 'arrangement_overdub', '/arrangementOverdub'],
  ['/btnSessionRecord', 'session_record', '/sessionRecord'],
  ['/bCtlRec', 'record_mode', '/recordMode'],
] as const

export const transport: Scenarios = {
  async 'it plays and stops, and the playhead is told at most every 50 ms'({ standard, inLive, pass }) {
    const pad = await standard()
    await pad.send('/bCtlPlay')
    inLive(s.SONG, { is_playing: 1 })
    pad.heard({ '/isPlaying': [1] })
    await pass(1000)
    expect(pad.client.all('/songPos').length).toBeLessThanOrEqual(21)
    pad.shows({ '/songPos': between(1.8, 2) })
    await pad.send('/bCtlStop')
    inLive(s.SONG, { is_playing: 0 })
    pad.shows({ '/isPlaying': 0, '/songPos': 2 })
  },

  async 'a client that joins a playing set is told so'({ standard, call }) {
    await call(s.SONG, 'start_playing')
    ;(await standard()).shows({ '/isPlaying': 1 })
  },

  async 'each switch is toggled, and follows Live'({ standard, inLive, set }) {
    const pad = await standard()
    for (const [button, member, light] of SWITCHES) {
      await pad.send(button)
      inLive(s.SONG, { [member]: 1 })
      pad.heard({ [light]: [1] })
      await pad.send(button)
      inLive(s.SONG, { [member]: 0 })
      await set(s.SONG, member, 1)
      pad.heard({ [light]: [1] })
    }
  },

  async 'a button that sends 1 and then 0 acts once, but the metronome latches'({ standard, inLive }) {
    const pad = await standard()
    for (const value of [1, 0]) await pad.send('/btnLoop', value, 'f')
    inLive(s.SONG, { loop: 1 })
    await pad.send('/metronome', 0)
    inLive(s.SONG, { metronome: 1 })
  },

  async 'the tempo is set and tapped, and follows Live with the signature'({ standard, inLive, set, pass }) {
    const pad = await standard()
    await pad.send('/tempo', 98.5)
    inLive(s.SONG, { tempo: 98.5 })
    await pad.refused('/tempo', 1000, /range/)
    await pad.send('/tapTempo')
    await pass(400)
    await pad.send('/tapTempo')
    inLive(s.SONG, { tempo: 150 })
    await set(s.SONG, 'tempo', 133.25)
    await set(s.SONG, 'signature_numerator', 7)
    await set(s.SONG, 'signature_denominator', 8)
    pad.shows({ '/tempo': 133.25, '/songSig': [7, 8] })
  },

  async 'the playhead and the loop are placed, and echoed'({ standard, inLive, pass }) {
    const pad = await standard()
    await pad.send('/scrub', 6.5)
    inLive(s.SONG, { current_song_time: 6.5 })
    pad.shows({ '/songPos': 6.5, '/songLen': 32 })
    await pad.send('/scrub', -3)
    inLive(s.SONG, { current_song_time: 0 })
    await pad.send('/loopStart', 8)
    inLive(s.SONG, { loop_start: 8 })
    await pad.send('/loopLength', 64)
    inLive(s.SONG, { loop_length: 64 })
    await pass(500)
    pad.shows({ '/loopStart': 8, '/loopLength': 64, '/songLen': 72 })
  },

  async 'back to the arrangement ends what the clips took over'({ standard, call, inLive }) {
    const pad = await standard()
    await call(s.slot(s.BASS, 0), 'fire')
    pad.heard({ '/backToArranger': [1] })
    await pad.send('/btnBackToArranger')
    inLive(s.BASS, { back_to_arranger: 0 })
    pad.heard({ '/backToArranger': [0] })
  },

  async 'what was just played is captured as a clip'({ standard, set, inLive }) {
    const pad = await standard()
    await pad.refused('/btnCaptureMidi', null, /nothing to capture/)
    await set(s.KEYS, 'arm', 1)
    await pad.send('/btnCaptureMidi')
    inLive(s.slot(s.KEYS, 0), { has_clip: 1 })
  },

  async 'browsing adds no undo step, undo takes back a whole drag, and redo repeats it'(stage) {
    const pad = await stage.standard()
    for (const device of [s.SYNTH, s.LAYERS, s.SPACE, s.SHAPER, s.GATE, s.FILTER]) await stage.select(device)
    await pad.refused('/undo', null, /nothing to undo/)
    for (const position of [0.6, 0.7, 0.75]) await pad.send('/bval1', position)
    await pad.send('/undo')
    stage.inLive(s.FREQUENCY, { value: 500 })
    pad.shows({ '/bval1': 0.5 })
    await pad.send('/redo')
    stage.inLive(s.FREQUENCY, { value: 700 })
  },

  async "cue points are listed in Live's order, with bar, beat and sixteenth"({ standard, set }) {
    const pad = await standard()
    pad.shows({
      '/cuePoints': [
        { idx: 0, name: 'Start', time: 0, disp: '1.1.1' },
        { idx: 1, name: 'Chorus', time: 32, disp: '9.1.1' },
        { idx: 2, name: 'Bridge', time: 18.5, disp: '5.3.3' },
      ],
    })
    await set(s.SONG, 'signature_numerator', 3)
    pad.shows({ '/cuePoints': ['1.1.1', '11.3.1', '7.1.3'].map((disp) => having({ disp })) })
  },

  async 'the playhead skips between cue points by time, and jumps to one by number'({ standard, inLive }) {
    const pad = await standard()
    const steps = [
      ['/btnSkipNext', 18.5],
      ['/btnSkipNext', 32],
      ['/btnSkipNext', 32],
      ['/btnSkipPrev', 18.5],
    ] as const
    for (const [button, current_song_time] of steps) {
      await pad.send(button)
      inLive(s.SONG, { current_song_time })
    }
    await pad.send('/gotoCuePoint', 0)
    inLive(s.SONG, { current_song_time: 0, is_playing: 0 })
    await pad.send('/playCuePoint', 1)
    inLive(s.SONG, { current_song_time: 32, is_playing: 1 })
  },

  async 'a cue point is added, renamed and deleted'({ standard, set, call, inLive, pass }) {
    const pad = await standard()
    const at = (...times: number[]) => ({ '/cuePoints': times.map((time) => having({ time })) })
    await set(s.SONG, 'current_song_time', 8)
    await pad.send('/addCuePoint')
    pad.shows(at(0, 32, 18.5, 8))
    await pad.send('/renameCuePoint/3', 'Solo für 🎷')
    inLive('live_set cue_points 3', { name: 'Solo für 🎷' })
    await pad.send('/deleteCuePoint', 1)
    await pass(100)
    pad.shows(at(0, 18.5, 8))
    await pad.send('/addCuePoint')
    pad.shows(at(0, 18.5))
    await call(s.SONG, 'start_playing')
    await pad.refused('/deleteCuePoint', 0, /stop/)
  },

  async 'the app gets the transport and the cue points only while it watches them'({ app, set }) {
    const pad = await app({ transport: true })
    pad.shows({ '/tempo': 120, '/cuePoints': undefined })
    await pad.watch({ cues: true })
    expect(pad.value('/cuePoints')).toHaveLength(3)
    await set(s.SONG, 'tempo', 90)
    pad.heard({ '/tempo': [] })
  },
}
