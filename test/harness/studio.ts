// The set that every scenario starts from, and the paths of what is in it.
import * as b from '../../m4l/sim/sets/builders.ts'
import { RACK_KINDS } from '../../m4l/sim/sets/devices.ts'

export const [SONG, VIEW] = ['live_set', 'live_set view']

// In the order of the mixer's strips, 0 to 9. Kick and Hats are in the group Drums.
export const DRUMS = 'live_set tracks 0'
export const KICK = 'live_set tracks 1'
export const HATS = 'live_set tracks 2'
export const BASS = 'live_set tracks 3'
export const KEYS = 'live_set tracks 4'
export const VOX = 'live_set tracks 5'
/** A MIDI track with no device, and so no sound. */
export const SKETCH = 'live_set tracks 6'
export const HALL = 'live_set return_tracks 0'
export const ECHO = 'live_set return_tracks 1'
export const MAIN = 'live_set master_track'
export const TRACKS = [DRUMS, KICK, HATS, BASS, KEYS, VOX, SKETCH]

/** 40 parameters. */
export const SYNTH = `${BASS} devices 0`
/** Selected, with its track, when the set opens. */
export const FILTER = `${BASS} devices 1`
/** A rack with the chains Piano and Pad, and the return chain Room. */
export const LAYERS = `${KEYS} devices 0`
/** A rack in the chain Piano. */
export const SPACE = `${LAYERS} chains 0 devices 1`
/** A Max device with three banks. */
export const SHAPER = `${KEYS} devices 1`
export const GATE = `${KICK} devices 0`

export const knob = (device: string, index: number) => `${device} parameters ${index}`
export const mixer = (track: string) => `${track} mixer_device`
export const volume = (track: string) => `${mixer(track)} volume`
export const pan = (track: string) => `${mixer(track)} panning`
export const send = (track: string, number: number) => `${mixer(track)} sends ${number - 1}`
export const slot = (track: string, row: number) => `${track} clip_slots ${row}`
export const clip = (track: string, row: number) => `${slot(track, row)} clip`
export const scene = (row: number) => `live_set scenes ${row}`

export const CROSSFADER = `${mixer(MAIN)} crossfader`
/** 100 to 900 Hz, at 500, with a default of 300. */
export const FREQUENCY = knob(FILTER, 1)
export const RESONANCE = knob(FILTER, 2)
export const FILTER_TYPE = knob(FILTER, 3)
export const SYNC = knob(FILTER, 4)
/** Automated, and from -1 to 1. */
export const MORPH = knob(FILTER, 5)

// From Live's palette, to which it rounds every colour that a device sets.
export const [RED, ORANGE, GREEN, BLUE] = [0xff3636, 0xffa529, 0x3dc300, 0x10a4ee]
export const [VIOLET, TEAL, GREY] = [0x886ce4, 0x00bfaf, 0xa9a9a9]

const knobs = (count: number, name: string) => b.times(count, (i) => b.parameter(`${name} ${i + 1}`))

const filter = () =>
  b.device('Auto Filter', [
    b.parameter('Frequency', 500, { min: 100, max: 900, default_value: 300, unit: 'Hz' }),
    b.parameter('Resonance', 0.25, { default_value: 0.5, unit: '%' }),
    b.choice('Type', ['Low', 'Band', 'High']),
    b.onOff('Sync', 0),
    b.parameter('Morph', 0, { min: -1, unit: '%', automation_state: 1 }),
  ])

function layers() {
  const space = b.rack('Space', [b.chain('Wet', [b.device('Reverb', knobs(2, 'Decay'))], { color: TEAL })])
  const piano = b.instrument('Grand', [b.parameter('Tone', 0, { macro: 1 }), b.parameter('Hammer', 0.5)])
  const chains = [
    b.chain('Piano', [piano, space], { color: ORANGE }),
    b.chain('Pad', [b.instrument('Strings', knobs(1, 'Bow'))], { color: GREEN }),
  ]
  const return_chains = [b.chain('Room', [], { color: GREY })]
  return b.rack('Layers', chains, { ...RACK_KINDS[1], device_type: 1, macros: { Bright: 0 }, return_chains })
}

const shaper = () =>
  b.device('Shaper', knobs(6, 'Shape'), {
    type: 'MaxDevice',
    class_name: 'MxDeviceAudioEffect',
    banks: [
      { name: 'Curve', parameters: [2, -1, 1] },
      { name: 'Time', parameters: [3, 4] },
      { name: 'Out', parameters: [5] },
    ],
  })

export function studioSet() {
  const drum = (name: string, length = 4) => b.clip(name, length, { color: RED })
  const loose = [0.05, 1.97].map((start_time) => ({ pitch: 36, start_time, duration: 0.5 }))
  const tracks = [
    b.group('Drums', { color: RED }),
    b.track('Kick', {
      ...b.inGroup(0),
      color: RED,
      devices: [b.device('Gate', knobs(2, 'Threshold'))],
      clips: [drum('Four'), null, drum('Break')],
    }),
    b.track('Hats', { ...b.inGroup(0), color: ORANGE, clips: [null, drum('Shuffle')] }),
    b.midiTrack('Bass', {
      color: BLUE,
      devices: [b.instrument('Synth', knobs(40, 'Knob')), filter()],
      view: { type: 'Track.View', selected_device: { ref: FILTER } },
      clips: [b.clip('Root', 4, { color: BLUE, notes: loose }), b.clip('Walk', 8, { color: GREEN })],
    }),
    b.midiTrack('Keys', { color: VIOLET, devices: [layers(), shaper()] }),
    b.track('Vox', { color: GREEN, clips: [b.clip('Shout', 2, { color: GREEN, warping: 0 })] }),
    b.midiTrack('Sketch', { color: GREY }),
  ]
  return b.song(tracks, {
    return_tracks: [b.track('A-Hall', { color: TEAL }), b.track('B-Echo', { color: ORANGE })],
    master_track: b.track('Main', { color: GREY }),
    scenes: [b.scene('Intro', { color: BLUE }), b.scene('Verse'), b.scene('Drop'), b.scene('Outro')],
    cue_points: [b.cue('Start', 0), b.cue('Chorus', 32), b.cue('Bridge', 18.5)],
    view: { type: 'Song.View', selected_track: { ref: BASS }, selected_scene: { ref: scene(0) } },
  })
}
