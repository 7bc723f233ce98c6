// What others have measured in a running Live, about answers, tracks and devices.
import { expect, test } from 'vitest'
import { BASS, openBare, SONG, trackAt, VOCALS } from '../../../test/harness/bare-live.ts'
import { device, midiTrack, parameter, rack, song, track } from '../sets/builders.ts'

const DEVICE = `${trackAt(0)} devices 0`
const names = (routings) => routings.map(({ display_name }) => display_name)

test('a write gives 1 when it has worked, too', () => {
  const { live, api } = openBare()
  expect([api(BASS).set('mute', 1), live.get(BASS, 'mute')]).toEqual([1, 1])
})

test.each([
  [true, 'CcControlDevice', 3],
  [false, 'Device', 0],
])('CC Control refuses every member; its type says so: %s', (ccControlHasType, type, printed) => {
  const devices = [device('CC Control', [parameter('Mod Wheel')], { class_name: 'MidiCcControl' })]
  const { api, observe, errors } = openBare({
    ccControlHasType,
    set: song([midiTrack('Synth', { devices })]),
  })
  expect([api(DEVICE).type, api(DEVICE).get('name'), api(DEVICE).get('parameters')]).toEqual([type, 1, 1])
  expect(observe(DEVICE, 'name').heard).toEqual([])
  expect(errors()).toHaveLength(printed)
})

test('only an empty path takes down the listeners of an aimed object', () => {
  const { api, bridge } = openBare()
  const [zeroed, freed, cleared, byId] = [api(BASS), api(BASS), api(BASS), api('')]
  byId.id = Number(zeroed.id)
  expect(bridge.pathListeners).toBe(4)
  zeroed.id = 0
  freed.freepeer()
  cleared.path = ''
  expect(bridge.pathListeners).toBe(3)
})

test.each([
  ['either', ['Bass', 'Bass']],
  ['text', ['Ext. In', 'Bass']],
  ['object', ['Bass', 'Ext. In']],
])('a routing is known by its identifier alone, in the form %s, and is saved', (routingAs, results) => {
  const written = [(routing) => routing, JSON.stringify].map((form) => {
    const { live, api, reopen } = openBare({ routingAs })
    const choices = live.get(VOCALS, 'available_input_routing_types')
    const { identifier } = choices.find(({ display_name }) => display_name === 'Bass')
    api(VOCALS).set('input_routing_type', form({ display_name: 'No Input', identifier }))
    return reopen().live.get(VOCALS, 'input_routing_type')
  })
  expect(names(written)).toEqual(results)
})

test('tracks of one name are listed twice, and a type brings its channels at once', () => {
  const { live } = openBare({ set: song([track('Mic'), track('Vox'), track('Vox')]) })
  const choices = live.get(trackAt(0), 'available_input_routing_types')
  expect(names(choices)).toEqual(['Ext. In', 'Resampling', 'Vox', 'Vox', 'No Input'])
  live.set(trackAt(0), 'input_routing_type', choices[3])
  expect(names(live.get(trackAt(0), 'available_input_routing_channels'))).toContain('Post FX')
})

test('a new MIDI track comes up armed, with no routings until a later tick', () => {
  const { live, clock, observe } = openBare()
  const { ref } = live.call(SONG, 'create_midi_track', 0)
  const { values } = observe(ref, 'input_routing_type')
  expect([live.get(ref, 'arm'), live.get(ref, 'available_input_routing_types')]).toEqual([1, []])
  clock.advance(10)
  expect(values().at(-1)).toContain('All Ins')
})

test('the external routings go with the audio interface', () => {
  const { live } = openBare()
  live.call('live_app', 'unplug_audio_interface')
  expect(names(live.get(VOCALS, 'available_input_routing_types'))).not.toContain('Ext. In')
  live.call('live_app', 'plug_in_audio_interface')
  expect(live.get(VOCALS, 'input_routing_type').display_name).toBe('Ext. In')
})

test('a send between returns is inactive', () => {
  const { live } = openBare()
  const stateOn = (path) => live.get(`${path} mixer_device sends 1`, 'state')
  expect([stateOn('live_set return_tracks 0'), stateOn(BASS)]).toEqual([1, 0])
})

test('meters are linear in decibels: 76 of them from 0 to 1', () => {
  const { live } = openBare({ set: song([track('Tone')]) })
  live.call(SONG, 'start_playing')
  const [unity, quieter] = [0, -12].map((decibels) => {
    live.set(`${trackAt(0)} mixer_device volume`, 'display_value', decibels)
    return 76 * live.get(trackAt(0), 'output_meter_level') - 70
  })
  expect(unity).toBeLessThan(0)
  expect(unity).toBeGreaterThanOrEqual(-2)
  expect(unity - quieter).toBeCloseTo(12, 3)
})

test('macros come in twos, up to as many as the rack has, and a chain is named after its first device', () => {
  const devices = [rack('Wide', [], { macroCount: 32, visible_macro_count: 30 })]
  const { live } = openBare({ set: song([track('Bus', { devices })]) })
  live.call(DEVICE, 'add_macro')
  expect(live.get(DEVICE, 'visible_macro_count')).toBe(32)
  expect(() => live.call(DEVICE, 'add_macro')).toThrow('all macros')
  const { ref } = live.call(DEVICE, 'insert_chain')
  for (const name of ['Reverb', 'Delay']) live.call(ref, 'insert_device', name)
  expect(live.get(ref, 'name')).toBe('Reverb')
})
