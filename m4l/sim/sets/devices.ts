// Live's own devices and racks, for `insert_device` and the demo set.
import { parameter, rack } from './builders.ts'
import type { DeviceData, ParameterData } from './format.ts'
import { stockDevice } from './stock/parse.ts'

const ranged =
  (unit: string, low: number, high: number) =>
  (name: string, value: number, min = low, max = high): ParameterData =>
    parameter(name, value, { unit, min, max, default_value: value })

export const hertz = ranged('Hz', 20, 20000)
export const percent = ranged('%', 0, 1)
export const millis = ranged('ms', 0, 5000)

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

const RACKS: Record<string, () => DeviceData> = {
  'Instrument Rack': () => rack('Instrument Rack', [], { ...RACK_KINDS[1], device_type: 1 }),
  'Audio Effect Rack': () => rack('Audio Effect Rack'),
  'MIDI Effect Rack': () => rack('MIDI Effect Rack', [], { ...RACK_KINDS[4], device_type: 4 }),
  'Drum Rack': () => rack('Drum Rack', [], { ...DRUM_RACK, device_type: 1 }),
}

export const builtInDevice = (name: string): DeviceData | undefined =>
  Object.hasOwn(RACKS, name) ? RACKS[name]?.() : stockDevice(name)

/** A built-in device under a name of its own, with changes to some of its parameters. */
export function preset(
  kind: string,
  changes: Record<string, Partial<ParameterData>> = {},
  name = kind,
): DeviceData {
  const data = builtInDevice(kind) as DeviceData
  return { ...data, name, parameters: data.parameters?.map((held) => ({ ...held, ...changes[held.name] })) }
}
