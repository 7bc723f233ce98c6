import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { CATALOGUE } from '../../../../protocol/catalogue.ts'
import { openBare, trackAt } from '../../../../test/harness/bare-live.ts'
import { sharedPath } from '../../../../test/harness/shared-files.ts'
import { song, track } from '../builders.ts'
import { checkSet } from '../check.ts'
import { builtInDevice, preset } from '../devices.ts'

const maker = sharedPath('devices/make-set.mjs')

test('each device that the app offers is well formed', () => {
  const names = Object.values(CATALOGUE).flatMap((kind) =>
    kind.map((name) => name.replace('Drum Sampler', 'DrumSampler')),
  )
  expect(names.filter((name) => !builtInDevice(name))).toEqual([])
  checkSet(song(names.map((name) => track(name, { devices: [builtInDevice(name)] }))))
})

test.skipIf(!maker)("all 60 have Live's class, names and switches", async () => {
  const { liveDevices } = await import(pathToFileURL(maker).href)
  const facts = ({ class_name, device_type, parameters }) => [
    class_name,
    device_type,
    // Meld's own name for it is not modelled.
    parameters.slice(1).map(({ name, is_quantized = 0 }) => [name, is_quantized]),
  ]
  for (const real of liveDevices()) expect(facts(builtInDevice(real.name)), real.name).toEqual(facts(real))
})

test.each([
  ['Beat Repeat', 'Filter Freq', [0, 1], ['10.0 Hz', '1.00 kHz', '22.0 kHz']],
  ['Glue Compressor', 'Ratio', [0, 2], ['2', '4', '10']],
  ['Glue Compressor', 'Threshold', [-40, 0], ['-40.0 dB', '0.0 dB', '0.0 dB']],
  ['Operator', 'Osc-D Lev < Vel', [-100, 100], ['-100 %', '50 %', '100 %']],
  ['Impulse', '8 Pan', [-1, 1], ['50L', 'C', '50R']],
  ['Sampler', 'Ve Sustain', [0, 1], ['-inf dB', '0.0 dB', '6.0 dB']],
])('%s shows its %s as Live does', (device, name, range, texts) => {
  const { live } = openBare({ set: song([track('A', { devices: [preset(device)] })]) })
  const { ref } = live
    .get(`${trackAt(0)} devices 0`, 'parameters')
    .find(({ ref }) => live.get(ref, 'name') === name)
  const values = ['min', 'value', 'max'].map((member) => live.get(ref, member))
  expect([values[0], values[2]]).toEqual(range)
  expect(values.map((value) => live.call(ref, 'str_for_value', value))).toEqual(texts)
})
