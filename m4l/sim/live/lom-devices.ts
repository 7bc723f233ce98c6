// Classes that lom.json only names, as Cycling '74's reference describes them. Each has just what is modelled.
import type { Description, Member } from './lom.ts'

const members = (type: string, set: boolean, ...names: string[]): Record<string, Member> =>
  Object.fromEntries(names.map((name) => [name, { type, set, observe: true }]))

const device = (properties: Record<string, Member>, ...functions: string[]): Description => ({
  extends: 'Device',
  children: {},
  properties,
  functions: Object.fromEntries(functions.map((name) => [name, { args: [] }])),
})

const routings = (prefix: string): Record<string, Member> => ({
  ...members('dict', true, `${prefix}routing_type`, `${prefix}routing_channel`),
  ...members('dict', false, `available_${prefix}routing_types`, `available_${prefix}routing_channels`),
})

const oscillators = (suffix: string): string[] => [1, 2].map((n) => `oscillator_${n}_${suffix}`)

export const MORE_CLASSES: Record<string, Description> = {
  DeviceIO: { ...device(routings('')), extends: null },
  CompressorDevice: device(routings('input_')),
  SimplerDevice: device(members('int', true, 'playback_mode')),
  WavetableDevice: device({
    ...members('int', true, ...oscillators('wavetable_category'), ...oscillators('wavetable_index')),
    ...members('symbol[]', false, ...oscillators('wavetables')),
    oscillator_wavetable_categories: { type: 'symbol[]', set: false, observe: false },
  }),
  LooperDevice: device(
    members('float', false, 'loop_length'),
    ...'record overdub play stop clear undo half_speed double_speed half_length double_length'.split(' '),
  ),
}
