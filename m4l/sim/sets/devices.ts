// Stand-ins for Live's own devices, for `insert_device` and the demo set.
import { choice, device, instrument, onOff, parameter, rack, times } from './builders.ts'
import type { DeviceData, ParameterData } from './format.ts'

const ranged =
  (unit: string, low: number, high: number) =>
  (name: string, value: number, min = low, max = high): ParameterData =>
    parameter(name, value, { unit, min, max, default_value: value })

export const hertz = ranged('Hz', 20, 20000)
export const percent = ranged('%', 0, 1)
export const millis = ranged('ms', 0, 5000)
const decibels = ranged('dB', -36, 36)
const semitones = ranged('st', -24, 24)
const pan = ranged('pan', -1, 1)

const FILTERS = ['Lowpass', 'Highpass', 'Bandpass', 'Notch', 'Morph']
const WAVES = ['Sine', 'Triangle', 'Saw', 'Square', 'Noise']
export const RATES = ['1/1', '1/2', '1/4', '1/8', '1/16', '1/32']

/** By `Device.type`. */
export const RACK_KINDS: Record<number, Record<string, string>> = {
  1: { class_name: 'InstrumentGroupDevice', class_display_name: 'Instrument Rack' },
  2: { class_name: 'AudioEffectGroupDevice', class_display_name: 'Audio Effect Rack' },
  4: { class_name: 'MidiEffectGroupDevice', class_display_name: 'MIDI Effect Rack' },
}
export const DRUM_RACK = {
  class_name: 'DrumGroupDevice',
  class_display_name: 'Drum Rack',
  can_have_drum_pads: 1,
}

const envelope = (name: string): ParameterData[] => [
  millis(`${name} Attack`, 12),
  millis(`${name} Decay`, 600),
  percent(`${name} Sustain`, 0.7),
  millis(`${name} Release`, 900),
]

const filter = (name: string): ParameterData[] => [
  hertz(`${name} Freq`, 4200),
  percent(`${name} Res`, 0.2),
  choice(`${name} Type`, FILTERS),
  decibels(`${name} Drive`, 0, 0, 24),
]

const oscillator = (name: string, level: number): ParameterData[] => [
  percent(`${name} Level`, level),
  choice(`${name} Wave`, WAVES, 2),
  semitones(`${name} Transpose`, 0),
  percent(`${name} Detune`, 0, -1, 1),
  percent(`${name} Position`, 0.35),
  pan(`${name} Pan`, 0),
]

const lfo = (name: string): ParameterData[] => [
  hertz(`${name} Rate`, 2, 0.01, 30),
  percent(`${name} Amount`, 0.25),
  choice(`${name} Shape`, WAVES),
  onOff(`${name} Sync`, 0),
]

/** With "Device On", 200 parameters. */
function synthParameters(): ParameterData[] {
  const sources = [
    'Env 2',
    'Env 3',
    'LFO 1',
    'LFO 2',
    'LFO 3',
    'Velocity',
    'Note',
    'Mod Wheel',
    'Pressure',
    'Random',
  ]
  const targets = [
    'Pitch',
    'Amp',
    'Pan',
    'Cutoff',
    'Res',
    'Drive',
    'Pos 1',
    'Pos 2',
    'Pos 3',
    'Sub',
    'Noise',
    'Spread',
    'Glide',
    'Time',
  ]
  return [
    ...oscillator('Osc 1', 0.8),
    ...oscillator('Osc 2', 0.55),
    ...filter('Filter'),
    ...envelope('Amp'),
    ...envelope('Env 2'),
    ...envelope('Env 3'),
    ...filter('Filter 2'),
    ...oscillator('Osc 3', 0),
    ...times(3, (i) => lfo(`LFO ${i + 1}`)).flat(),
    percent('Sub Level', 0.3),
    percent('Noise Level', 0),
    choice('Voices', ['1', '2', '4', '8', '16'], 3),
    choice('Unison Mode', ['None', 'Classic', 'Shimmer', 'Noise']),
    percent('Unison Amount', 0.3),
    millis('Glide', 0),
    semitones('Transpose', 0, -48, 48),
    onOff('Mono', 0),
    ...sources.flatMap((source) => targets.map((target) => percent(`${source} > ${target}`, 0, -1, 1))),
    decibels('Volume', -6, -36, 6),
  ]
}

const mix = (value: number): ParameterData => percent('Dry/Wet', value)

const BUILT_IN = {
  'Auto Filter': () =>
    device('Auto Filter', [
      hertz('Frequency', 6000),
      percent('Resonance', 0.25),
      choice('Filter Type', FILTERS),
      decibels('Drive', 0, 0, 24),
      percent('Envelope', 0, -1, 1),
      ...lfo('LFO'),
      mix(1),
    ]),
  Compressor: () =>
    device(
      'Compressor',
      [
        decibels('Threshold', -18, -60, 6),
        parameter('Ratio', 4, { min: 1, max: 20, default_value: 4 }),
        millis('Attack', 10, 0.1, 300),
        millis('Release', 120, 1, 3000),
        decibels('Output Gain', 0),
        choice('Model', ['Peak', 'RMS', 'Expand'], 1),
        mix(1),
      ],
      { class_name: 'Compressor2' },
    ),
  Delay: () =>
    device('Delay', [
      choice('Time', RATES, 3),
      percent('Feedback', 0.45),
      hertz('Tone', 3500),
      onOff('Ping Pong'),
      mix(0.3),
    ]),
  'EQ Three': () =>
    device(
      'EQ Three',
      [
        ...['Low', 'Mid', 'High'].map((band) => decibels(`${band} Gain`, 0, -24, 6)),
        hertz('Low Freq', 250, 50, 5000),
        hertz('High Freq', 2500, 200, 18000),
      ],
      { class_name: 'FilterEQ3' },
    ),
  Limiter: () =>
    device('Limiter', [
      decibels('Gain', 0, -24, 24),
      decibels('Ceiling', -0.3, -24, 0),
      millis('Release', 300),
    ]),
  Reverb: () =>
    device('Reverb', [
      millis('Decay Time', 2400, 200, 20000),
      millis('Predelay', 15, 0.5, 250),
      percent('Room Size', 0.6),
      hertz('High Cut', 9000),
      onOff('Freeze', 0),
      mix(0.35),
    ]),
  Saturator: () =>
    device('Saturator', [
      decibels('Drive', 6),
      choice('Curve', ['Analog Clip', 'Soft Sine', 'Hard Curve']),
      decibels('Output', -3, -36, 0),
      mix(1),
    ]),
  Utility: () =>
    device(
      'Utility',
      [decibels('Gain', 0), pan('Balance', 0), percent('Stereo Width', 1, 0, 4), onOff('Mono', 0)],
      {
        class_name: 'StereoGain',
      },
    ),
  Arpeggiator: () =>
    device(
      'Arpeggiator',
      [
        choice('Style', ['Up', 'Down', 'UpDown', 'Random']),
        choice('Rate', RATES, 4),
        percent('Gate', 0.5),
        onOff('Hold', 0),
      ],
      {
        class_name: 'MidiArpeggiator',
      },
    ),
  Drift: () =>
    instrument('Drift', [
      ...oscillator('Osc', 0.8),
      ...filter('Filter'),
      ...envelope('Amp'),
      millis('Glide', 40),
    ]),
  Simpler: () =>
    instrument(
      'Simpler',
      [percent('Start', 0), semitones('Transpose', 0), ...filter('Filter'), ...envelope('Amp')],
      {
        class_name: 'OriginalSimpler',
      },
    ),
  Wavetable: () => instrument('Wavetable', synthParameters(), { class_name: 'InstrumentVector' }),
  'Instrument Rack': () => rack('Instrument Rack', [], RACK_KINDS[1]),
  'Audio Effect Rack': () => rack('Audio Effect Rack'),
  'MIDI Effect Rack': () => rack('MIDI Effect Rack', [], RACK_KINDS[4]),
  'Drum Rack': () => rack('Drum Rack', [], DRUM_RACK),
}

export function builtInDevice(name: string): DeviceData | undefined {
  return Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name as keyof typeof BUILT_IN]() : undefined
}

/** A built-in device under a name of its own, with changes to some of its parameters. */
export function preset(
  kind: keyof typeof BUILT_IN,
  changes: Record<string, Partial<ParameterData>> = {},
  name: string = kind,
): DeviceData {
  const data = BUILT_IN[kind]()
  return { ...data, name, parameters: data.parameters?.map((held) => ({ ...held, ...changes[held.name] })) }
}
