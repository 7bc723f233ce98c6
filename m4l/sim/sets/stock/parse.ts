// Reads the simulator's stock devices. One begins with `# Browser Name: ClassName`, and lists its parameters:
//
//   Cutoff:Hz=800, Knee:dB 0..18=6, Mix=50, Sync:on, Wave:Sine;Saw=Saw, Ratio:~2;4;10=4
//
// - After the colon comes a scale of `scales.ts`, with its range if that is not the usual one; or `on` or `off`;
//   or the choices; or `~` and the steps of what is stepped but not quantized. Without, it is a percentage.
// - After `=` comes what it shows at first. Without, that is 0 or the first choice.
// - A line `@ A B` repeats the indented lines below it, with each word for `@`.
import { choice, device, onOff, parameter } from '../builders.ts'
import type { DeviceData, ParameterData } from '../format.ts'
import { AUDIO_EFFECTS } from './audio-effects.ts'
import { INSTRUMENTS } from './instruments.ts'
import { MIDI_EFFECTS } from './midi-effects.ts'
import { LADDERS, onScale, SCALES, type Range } from './scales.ts'

/** By `Device.type`. */
const TEXTS = { 1: INSTRUMENTS, 2: AUDIO_EFFECTS, 4: MIDI_EFFECTS }

const TYPES: Record<string, string> = {
  Compressor: 'CompressorDevice',
  Looper: 'LooperDevice',
  Simpler: 'SimplerDevice',
  Wavetable: 'WavetableDevice',
  'EQ Eight': 'Eq8Device',
  Drift: 'DriftDevice',
}

function parameterOf(item: string): ParameterData {
  const [, name = '', kind = '%', start = ''] = /^(.+?)(?::(.+?))?(?:=(.+))?$/.exec(item) ?? []
  const placeIn = (items: string[]): number => Math.max(0, items.indexOf(start))
  if (kind === 'on' || kind === 'off') return onOff(name, Number(kind === 'on'))
  const labels = (kind.startsWith('~') ? kind.slice(1) : LADDERS[kind])?.split(';')
  if (labels)
    return parameter(name, placeIn(labels), {
      max: labels.length - 1,
      default_value: placeIn(labels),
      labels,
    })
  if (kind.includes(';')) return choice(name, kind.split(';'), placeIn(kind.split(';')))
  const [scaleName = '', range] = kind.split(' ')
  const scale = SCALES[scaleName]
  if (!scale) throw new Error(`"${item}" has no known scale.`)
  return parameter(
    name,
    0,
    onScale(scale, range?.split('..').map(Number) as Range | undefined, Number(start)),
  )
}

const withRepeats = (text: string): string =>
  text.replace(/^@ (.+)\n((?: .+\n)+)/gm, (_, words: string, lines: string) =>
    words
      .split(' ')
      .map((word) => lines.replaceAll('@', word))
      .join(''),
  )

export function stockDevice(name: string): DeviceData | undefined {
  for (const [kind, text] of Object.entries(TEXTS)) {
    const section = text.split(/^# /m).find((each) => each.startsWith(`${name}: `))
    if (!section) continue
    const [class_name, ...items] = withRepeats(section.slice(name.length + 2)).split(/, |\n */)
    return device(name, items.filter(Boolean).map(parameterOf), {
      type: TYPES[name] ?? 'Device',
      class_name,
      device_type: Number(kind),
      can_compare_ab: 1,
    })
  }
  return undefined
}
