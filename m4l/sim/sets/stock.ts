// Live's own devices, with its names and curves like its own: most raw ranges are 0 to 1.
import { choice, device, onOff, parameter } from './builders.ts'
import type { DeviceData, ParameterData } from './format.ts'
import { STOCK_CLASSES, STOCK_PARAMETERS } from './stock-names.ts'

type Make = (name: string) => ParameterData

const scaled =
  (value: number, more: Partial<ParameterData>): Make =>
  (name) =>
    parameter(name, value, { default_value: value, ...more })
const curved = (value: number, unit: string, from: number, to: number): Make =>
  scaled(value, { unit, curve: 'log', display_range: [from, to] })

const SCALES: Record<string, Make> = {
  '': scaled(0.5, { unit: '%' }),
  on: (name) => onOff(name, 1),
  off: (name) => onOff(name, 0),
  Hz: curved(0.7, 'Hz', 10, 22_000),
  rate: curved(0.6, 'Hz', 0.01, 40),
  ms: curved(0.5, 'ms', 0.1, 20_000),
  Q: curved(0.38, '', 0.1, 18),
  ratio: curved(0.4, 'ratio', 1, 32),
  dB: scaled(0, { unit: 'dB', min: -15, max: 15 }),
  level: scaled(0.8, { unit: 'dB', display_range: [-70, 6], min_text: '-inf dB' }),
  st: scaled(0, { unit: 'st', min: -24, max: 24 }),
  pan: scaled(0, { unit: 'pan', min: -1 }),
  sync: scaled(3, { max: 6, labels: ['1/64', '1/32', '1/16', '1/8', '1/4', '1/2', '1'] }),
}

const TYPES: Record<string, Partial<DeviceData>> = {
  Compressor: { type: 'CompressorDevice' },
  Looper: { type: 'LooperDevice' },
  Simpler: { type: 'SimplerDevice' },
  Wavetable: { type: 'WavetableDevice' },
  'EQ Eight': { type: 'Eq8Device' },
  Drift: { type: 'DriftDevice' },
}

const listed = (text: string): string[][] =>
  text
    .trim()
    .split(/,\s+/)
    .map((item) => item.split(/:(.*)/s))

function parameterOf([name = '', kind = '']: string[]): ParameterData {
  const items = kind.split(';')
  const made =
    SCALES[kind]?.(name) ??
    choice(
      name,
      items.map((item) => item.replace('!', '')),
      Math.max(
        0,
        items.findIndex((item) => item.startsWith('!')),
      ),
    )
  // EQ Eight's bands lie spread over the spectrum.
  const band = /^(\d) Frequency/.exec(name)?.[1]
  const value = band ? [0.15, 0.39, 0.6, 0.81, 0.3, 0.7, 0.9, 0.97][Number(band) - 1] : undefined
  return value ? { ...made, value, default_value: value } : made
}

export function stockDevice(name: string): DeviceData | undefined {
  for (const [type, classes] of Object.entries(STOCK_CLASSES)) {
    const class_name = listed(classes).find(([each]) => each === name)?.[1]
    const parameters = listed(
      (Object.hasOwn(STOCK_PARAMETERS, name) && STOCK_PARAMETERS[name]) || 'Volume',
    ).map(parameterOf)
    if (class_name)
      return device(name, parameters, {
        class_name,
        device_type: Number(type),
        can_compare_ab: 1,
        ...TYPES[name],
      })
  }
  return undefined
}
