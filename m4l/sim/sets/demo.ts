// "Night Bus": the set that the demo opens. It has one of nearly everything that a controller can meet.
import { PALETTE } from '../live/model/palette.ts'
import {
  chain,
  choice,
  clip,
  cue,
  device,
  group,
  inGroup,
  midiTrack,
  onOff,
  parameter,
  rack,
  scene,
  song,
  times,
  track,
} from './builders.ts'
import { DRUM_RACK, hertz, millis, percent, preset, RACK_KINDS, RATES } from './devices.ts'
import type { ClipData, DeviceData, MixerData, Note, SetData, TrackData } from './format.ts'

const RETURNS = ['A-Reverb', 'B-Delay']
const SCENES = ['Intro', 'Verse', 'Build', 'Chorus', 'Breakdown', 'Drop', 'Bridge', 'Outro']
const AUTOMATED = { automation_state: 1 }
const color = (index: number): { color: number } => ({ color: PALETTE[index] as number })

function mixer(volume: number, pan: number, sends: number[]): MixerData {
  return {
    type: 'MixerDevice',
    crossfade_assign: 1,
    volume: parameter('Track Volume', volume, { default_value: 0.85 }),
    panning: parameter('Track Panning', pan, { min: -1 }),
    sends: RETURNS.map((name, i) => parameter(name, sends[i])),
  }
}

/** Eighth notes, every other one behind the beat, so that quantizing has something to do. */
function riff(root: number, beats: number): Note[] {
  return times(beats * 2, (step) => ({
    pitch: root + ([0, 0, 7, 3, 0, 10, 7, 5][step % 8] as number),
    start_time: step / 2 + (step % 2) * 0.04,
    duration: 0.4,
  }))
}

/** A kick on each beat, a clap on every second, and a late hat between them. */
function beat(beats: number): Note[] {
  const hit = (pitch: number, start_time: number): Note => ({ pitch, start_time, duration: 0.25 })
  return times(beats, (at) => [hit(36, at), ...(at % 2 ? [hit(39, at)] : []), hit(42, at + 0.54)]).flat()
}

interface Part {
  color: number
  /** Volume, pan, then the sends. */
  mix: [number, number, ...number[]]
  devices: DeviceData[]
  /** One for each scene: a name and a length in beats, a whole clip, or null. */
  clips: ([string, number] | ClipData | null)[]
  /** The lowest note of its clips, on a MIDI track. */
  root?: number
  /** What its clips play, if not a riff on the root. */
  pattern?: (beats: number) => Note[]
}

function part(
  name: string,
  { color: index, mix, devices, clips, root, pattern }: Part,
  more = {},
): TrackData {
  const [volume, pan, ...sends] = mix
  const made = clips.map((entry) => {
    if (!Array.isArray(entry)) return entry && { ...color(index), ...entry }
    return clip(...entry, {
      ...color(index),
      ...(root && { notes: pattern?.(entry[1]) ?? riff(root, entry[1]) }),
    })
  })
  const data = { ...color(index), mixer_device: mixer(volume, pan, sends), devices, clips: made, ...more }
  return root ? midiTrack(name, data) : track(name, data)
}

/** Driven by a macro of the rack around it, which stands at `position` of 127. */
const driven = (
  macro: number,
  position: number,
  min: number,
  max: number,
): { macro: number; value: number } => ({
  macro,
  value: min + (position / 127) * (max - min),
})

/** Parameters by name, each at a raw value. */
const tuned = (values: Record<string, number>): Record<string, { value: number }> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]))

const compressor = (): DeviceData => preset('Compressor', tuned({ Threshold: 0.7 }))

const operator = (): DeviceData =>
  preset(
    'Operator',
    tuned({
      'Osc-B Level': 0.7,
      'Osc-C Level': 0.45,
      'Osc-D Level': 0,
      'Ae Sustain': 0.6,
      'Filter Freq': 0.75,
    }),
    'Glass Pluck',
  )

const wavetable = (): DeviceData =>
  preset('Wavetable', {
    ...tuned({ 'Flt 1 Freq': 0.7, 'Flt 1 Res': 0.3 }),
    'Osc 1 Pos': { ...AUTOMATED, value: 0.4 },
  })

function drumKit(): DeviceData {
  const pads = ['Kick', 'Rim', 'Snare', 'Clap', 'Snap', 'Tom', 'Hat', 'Shaker'].map((name, i) =>
    chain(name, [preset('Simpler', { 'Ve Decay': driven(1, 30, 0, 1) }, name)], color(14 + i)),
  )
  return rack('Night Kit', pads, {
    ...DRUM_RACK,
    device_type: 1,
    macros: { Decay: 30, Tone: 80, Punch: 64, Room: 20 },
  })
}

function keys(): DeviceData {
  const space = rack(
    'Space',
    [
      chain('Dry', [preset('Utility')], color(27)),
      chain('Wash', [preset('Reverb', { 'Dry/Wet': driven(1, 50, 0, 1) })], color(8)),
    ],
    { macros: { Wash: 50, Width: 90 }, visible_macro_count: 4 },
  )
  const tines = preset(
    'Drift',
    { 'LP Freq': driven(1, 48, 0, 1), 'Env 1 Release': driven(2, 32, 0, 1) },
    'Tines',
  )
  return rack(
    'Dusty Keys',
    [
      chain('Tines', [tines, space], color(6)),
      chain('Felt', [preset('Simpler', {}, 'Felt Piano')], color(7)),
    ],
    {
      ...RACK_KINDS[1],
      device_type: 1,
      macros: {
        Brightness: 48,
        Release: 32,
        Tremolo: 20,
        Drive: 12,
        Chorus: 70,
        Noise: 8,
        Attack: 0,
        Level: 100,
      },
      variations: [
        [48, 32, 20, 12, 70, 8, 0, 100],
        [110, 12, 0, 60, 30, 0, 0, 96],
        [20, 115, 80, 0, 127, 40, 64, 104],
      ],
      selected_variation_index: 0,
    },
  )
}

function tapeEcho(): DeviceData {
  const parameters = [
    choice('Division', RATES, 3),
    percent('Feedback', 0.55),
    percent('Mix', 0.3),
    millis('Offset', 0, -50, 50),
    percent('Wow', 0.2),
    percent('Flutter', 0.1),
    percent('Age', 0.4),
    hertz('Low Cut', 180),
    hertz('High Cut', 7000),
    onOff('Hold', 0),
  ]
  const banks = [
    { name: 'Echo', parameters: [1, 2, 3, 4, -1, -1, -1, 10] },
    { name: 'Tape', parameters: [5, 6, 7, -1, 8, 9, -1, -1] },
  ]
  const kind = {
    type: 'MaxDevice',
    class_name: 'MxDeviceAudioEffect',
    class_display_name: 'Max Audio Effect',
  }
  return device('Tape Echo', parameters, { ...kind, banks })
}

const oneShot = (name: string, beats: number): ClipData => clip(name, beats, { looping: 0 })
const unwarped = (name: string, seconds: number): ClipData => clip(name, seconds, { warping: 0 })

// prettier-ignore
const tracks = (): TrackData[] => [
  group('Drums', { ...color(14), mixer_device: mixer(0.85, 0, [0.2]), devices: [compressor(), preset('Saturator')] }),
  part('Kit', {
    color: 15, mix: [0.82, 0], root: 36, pattern: beat, devices: [drumKit()],
    clips: [null, ['Four Floor', 4], ['Snare Roll', 8], ['Full Kit', 8], null, ['Heavy', 8], ['Half Time', 8], ['Kick Only', 4]],
  }, inGroup(0)),
  part('Hats', {
    color: 1, mix: [0.68, 0.24, 0.3], root: 42, devices: [preset('Simpler', {}, 'Closed Hat'), preset('EQ Three')],
    clips: [['Ticks', 4], ['Offbeat', 4], ['Sixteenths', 4], ['Open Hats', 4], null, ['Shuffle', 4], null, ['Ticks', 4]],
  }, inGroup(0)),
  part('Perc', {
    color: 17, mix: [0.64, -0.32, 0.4, 0.35], devices: [preset('Echo')],
    clips: [['Shaker', 8], null, ['Congas', 8], ['Tambourine', 4], ['Shaker', 8], ['Congas', 8]],
  }, inGroup(0)),
  part('Bass', {
    color: 9, mix: [0.8, 0], root: 33, devices: [preset('Drift', tuned({ 'LP Freq': 0.55, 'LP Res': 0.2 }), 'Round Bass'), preset('Auto Filter', tuned({ Frequency: 0.7, Resonance: 0.3 })), compressor()],
    clips: [null, ['Walking', 8], ['Pedal', 4], ['Octaves', 8], null, ['Growl', 8], ['Slides', 16], ['Pedal', 4]],
  }, { view: { type: 'Track.View', selected_device: { ref: 'live_set tracks 4 devices 1' } } }),
  part('Keys', {
    color: 6, mix: [0.74, -0.16, 0.55, 0.3], root: 57, devices: [keys()],
    clips: [['Am9 Chords', 16], ['Stabs', 8], null, ['Wide Chords', 16], ['Solo Keys', 16], null, ['Turnaround', 8], ['Am9 Chords', 16]],
  }),
  part('Lead', {
    color: 12, mix: [0.72, 0.1, 0.45, 0.6], root: 69, devices: [wavetable(), tapeEcho()],
    clips: [null, null, ['Rising Line', 8], ['Hook', 16], null, ['Hook High', 16], ['Answer', 8]],
  }),
  part('Arp', {
    color: 21, mix: [0.62, 0.4, 0.35, 0.65], root: 64, devices: [preset('Arpeggiator'), operator()],
    clips: [null, ['Slow Arp', 8], ['Fast Arp', 4], null, ['Sparkle', 8], ['Fast Arp', 4]],
  }),
  part('Pad', {
    color: 24, mix: [0.66, 0, 0.75], root: 52, devices: [preset('Drift', { 'LP Freq': { ...AUTOMATED, value: 0.7 } }, 'Fog Pad'), preset('Utility')],
    clips: [['Fog', 32], ['Fog', 32], ['Swell', 16], null, ['Choir', 32], null, ['Swell', 16], ['Fade', 32]],
  }),
  part('Vocals', {
    color: 0, mix: [0.78, 0, 0.6, 0.45], devices: [preset('EQ Eight', tuned({ '2 Gain A': -5, '3 Gain A': 4, '4 Gain A': 3 })), compressor()],
    clips: [null, ['Last Stop', 32], ['Ooh', 8], ['Take Me Home', 16], ['Whisper', 16], ['Chops', 4], null, ['Goodnight', 16]],
  }),
  part('FX', {
    color: 4, mix: [0.6, 0, 0.7, 0.4], devices: [preset('Reverb'), preset('Looper')],
    clips: [unwarped('Rain', 20), null, oneShot('Riser', 16), oneShot('Crash', 4), unwarped('Doors', 6), oneShot('Impact', 4)],
  }),
  part('Ideas', { color: 41, mix: [0.85, 0], root: 60, devices: [], clips: [] }),
]

export function demoSet(): SetData {
  const wet = { 'Dry/Wet': { value: 1 } }
  const effects = [preset('Reverb', wet), preset('Delay', wet)]
  return song(tracks(), {
    name: 'Night Bus',
    tempo: 120,
    exclusive_arm: 1,
    loop_start: 96,
    loop_length: 32,
    last_event_time: 320,
    return_tracks: RETURNS.map((name, i) =>
      track(name, { ...color(20 + 5 * i), mixer_device: mixer(0.78, 0, []), devices: [effects[i]] }),
    ),
    master_track: track('Main', { ...color(27), devices: [preset('EQ Three'), preset('Limiter')] }),
    scenes: SCENES.map((name, i) => scene(name, color([8, 6, 3, 1, 10, 14, 11, 9][i] as number))),
    cue_points: [
      cue('Night Bus {A minor}', 0),
      cue('> Verse', 32),
      cue('> Chorus', 96),
      cue('> Breakdown', 160),
      cue('> Outro', 192),
      cue('. Low Tide {capo 2}', 288),
      cue('> Verse', 320),
      cue('> Chorus', 384),
      cue('Glasshouse', 512),
      cue('STOP', 800),
      cue('Last Orders {slow}', 832),
      cue('SONG END', 1152),
    ],
    view: {
      type: 'Song.View',
      selected_track: { ref: 'live_set tracks 4' },
      selected_scene: { ref: 'live_set scenes 0' },
      selected_parameter: { ref: 'live_set tracks 4 devices 1 parameters 1' },
    },
  })
}
