import { describe, expect, test } from 'vitest'
import {
  BASS,
  clipAt,
  DRUMS,
  FILTER,
  FREQUENCY,
  IDEAS,
  KEYS,
  openBare,
  slotAt,
  SONG,
  trackAt,
  VIEW,
  VOCALS,
} from '../../../test/harness/bare-live.ts'
import { LOM } from '../../engine/live/lom.ts'
import { Refusal } from './index.ts'
import { classNamed } from './lom.ts'

const MAIN = 'live_set master_track'
const RETURN = 'live_set return_tracks 0'
const STEPPED = `${FILTER} parameters 3`
const MACRO_OWNED = `${KEYS} devices 0 chains 0 devices 0 parameters 7`

describe('a script gets a console error and junk, and the set stays as it was', () => {
  test.each([
    [BASS, 'get', ['volume'], 'no member "volume"'],
    [BASS, 'get', ['constructor'], 'no member'],
    [DRUMS, 'get', ['arm'], 'a group track'],
    [RETURN, 'get', ['arm'], 'a return track'],
    [RETURN, 'get', ['playing_slot_index'], 'a return track'],
    [MAIN, 'get', ['mute'], 'the main track'],
    [MAIN, 'get', ['has_audio_output'], 'the main track'],
    [`${MAIN} mixer_device`, 'get', ['crossfade_assign'], 'the main track'],
    [`${BASS} mixer_device`, 'get', ['crossfader'], 'but the main one'],
    [IDEAS, 'get', ['output_meter_left'], 'without audio output'],
    [BASS, 'get', ['fold_state'], 'not a group'],
    [FREQUENCY, 'get', ['value_items'], 'not quantized'],
    [STEPPED, 'get', ['default_value'], 'a quantized parameter'],
    [`${KEYS} devices 0`, 'get', ['drum_pads'], 'not a Drum Rack'],
    [clipAt(4, 1), 'get', ['warping'], 'a MIDI clip'],
    [clipAt(4, 1), 'get', ['notes'], 'only be observed'],
    [trackAt(99), 'get', ['name'], 'no valid object'],
    [BASS, 'getcount', ['name'], 'not a list'],
    [FREQUENCY, 'set', ['name', 'x'], 'read-only'],
    [VIEW, 'set', ['selected_parameter', ['id', 0]], 'read-only'],
    [SONG, 'set', ['exclusive_arm', 0], 'read-only'],
    [BASS, 'set', ['color_index', 3], 'read-only'],
    [BASS, 'set', ['mute', true], '0 or 1'],
    [BASS, 'set', ['mute', 0.5], '0 or 1'],
    [BASS, 'set', ['color', 1.5], 'whole number'],
    [BASS, 'set', ['mute'], 'missing'],
    [BASS, 'set', ['input_routing_type', 'No Input'], 'JSON text'],
    [BASS, 'set', ['input_routing_type', '{"input_routing_type": {"identifier": 1}}'], 'the identifier'],
    [VOCALS, 'call', ['insert_device', 'Arpeggiator'], 'needs a MIDI track'],
    [FREQUENCY, 'set', ['value', 'loud'], 'a number'],
    [FREQUENCY, 'set', ['value', NaN], 'a number'],
    [FREQUENCY, 'set', ['value', 19], 'outside the range'],
    [STEPPED, 'set', ['value', 1.5], 'not one of its steps'],
    [`${FILTER} parameters 2`, 'set', ['value', 0.00007], 'exponent'],
    [`${FILTER} parameters 2`, 'call', ['str_for_value', 0.0000726], 'exponent'],
    [FREQUENCY, 'call', ['str_for_value', '1e3'], 'exponent'],
    [MACRO_OWNED, 'set', ['value', 500], 'disabled'],
    [SONG, 'set', ['tempo', 1000], 'outside 20..999'],
    [SONG, 'set', ['signature_denominator', 3], 'must be 1, 2, 4'],
    [VIEW, 'set', ['selected_track', 7], 'must be an object'],
    [VIEW, 'set', ['selected_track', ['id', 1]], 'expected a Track'],
    [`${KEYS} devices 0`, 'set', ['selected_variation_index', 3], 'no variation'],
    [SONG, 'call', ['begin_undo_step'], 'no function'],
    [SONG, 'call', ['move_track', 0, 1], 'no function'],
    [SONG, 'call', ['delete_track', 12], 'no track at index 12'],
    [SONG, 'call', ['undo', 1], 'too many'],
    [SONG, 'call', ['force_link_beat_time'], 'does not model'],
    [slotAt(4, 0), 'call', ['delete_clip'], 'empty'],
    [slotAt(9, 0), 'call', ['create_clip', 4], 'needs a MIDI track'],
    [clipAt(9, 1), 'call', ['duplicate_loop'], 'an audio clip'],
  ])('%s: %s %j', (path, method, args, cause) => {
    const { live, api, errors } = openBare()
    const junk = { get: 1, getcount: 0, set: 1, call: 1 }
    const before = JSON.stringify(live.get(FREQUENCY, 'value'))
    expect(api(path)[method](...args)).toEqual(junk[method])
    expect(errors()).toEqual([expect.stringContaining(cause)])
    expect([live.undoSteps, JSON.stringify(live.get(FREQUENCY, 'value'))]).toEqual([0, before])
  })
})

test('a small number crosses when it is written out', () => {
  const { api } = openBare()
  expect(api(`${FILTER} parameters 2`).call('str_for_value', (0.0000726).toFixed(10))).toBe('0.0 %')
})

test('an object made before the device is ready stays dead', () => {
  const { api, bridge, errors } = openBare({ started: false })
  const early = api(SONG)
  bridge.start()
  expect(early.get('tempo')).toBe(1)
  expect(errors()).toEqual([expect.stringContaining('Live API is not initialized'), expect.any(String)])
  expect(api(SONG).get('tempo')).toEqual([120])
})

test('a callback may read, but changes nothing', () => {
  const { live, api, LiveAPI, bridge, errors } = openBare()
  const [song, frequency] = [api(SONG), api(FREQUENCY)]
  let text
  const observer = new LiveAPI(([name]) => {
    if (name !== 'name') return
    text = frequency.call('str_for_value', 800)
    song.set('tempo', 90)
    song.call('start_playing')
    bridge.store('state', 1, () => {})
    bridge.pointObject('obj-1', frequency.id, true)
  }, BASS)
  observer.property = 'name'
  expect(errors()).toEqual(Array(4).fill(expect.stringContaining('cannot be triggered by notifications')))
  expect([text, live.get(SONG, 'tempo'), bridge.storedValue('state')]).toEqual(['800 Hz', 120, undefined])
})

test('arming what cannot be observed warns, and nothing ever arrives', () => {
  const { live, observe, errors } = openBare()
  const { heard } = observe(DRUMS, 'fold_state')
  live.set(DRUMS, 'fold_state', 1)
  expect([heard, errors()]).toEqual([[], [expect.stringContaining('cannot be observed')]])
})

test('an unknown id, a deleted one or one given as text keeps the old target', () => {
  const { live, api, errors } = openBare()
  const [bass, deleted, lead] = [api(BASS), api(IDEAS).id, api(trackAt(6)).id]
  live.call(SONG, 'delete_track', 11)
  for (const id of [999, deleted, String(lead)]) bass.id = id
  expect([bass.get('name'), errors().length]).toEqual([['Bass'], 3])
})

test('an id resolves in the constructor, but not as a path', () => {
  const { api, errors } = openBare()
  const bass = api(`id ${api(BASS).id}`)
  expect(bass.type).toBe('Track')
  bass.goto(`id ${bass.id}`)
  expect([bass.id, bass.type, bass.unquotedpath, errors().length]).toEqual(['0', 'unknown', '', 1])
})

test('a person gets a refusal, and half a change is taken back', () => {
  const { live, names } = openBare()
  const before = names(BASS, 'devices')
  const move = () => live.call(SONG, 'move_device', { ref: `${BASS} devices 0` }, { ref: trackAt(9) }, 0)
  expect(move).toThrow(Refusal)
  expect([names(BASS, 'devices'), live.undoSteps]).toEqual([before, 0])
  expect(() => live.get(trackAt(99), 'name')).toThrow('no object at "live_set tracks 99"')
  expect(() => live.call(BASS, 'add_device', { type: 'Device', name: 3 })).toThrow(
    'device name: expected text',
  )
})

test('every member that the engine uses is in the object model, with the access that it needs', () => {
  for (const [lomClass, members] of Object.entries(LOM))
    for (const [name, { upkeep, writable }] of Object.entries(members))
      // A Drum Rack's chains are held as chains too.
      expect(
        classNamed(lomClass === 'Chain' ? 'DrumChain' : lomClass).members.get(name),
        `${lomClass}.${name}`,
      ).toMatchObject({
        ...(upkeep === 'observed' && { observe: true }),
        ...(writable && { set: true }),
      })
})

test('every member of every kind of object can be read, or is refused by name', () => {
  const { live } = openBare()
  const rack = `${trackAt(1)} devices 0`
  const paths = {
    Application: ['live_app'],
    'Application.View': ['live_app view'],
    Song: [SONG],
    'Song.View': [VIEW],
    Track: [DRUMS, BASS, IDEAS, RETURN, MAIN],
    'Track.View': [`${BASS} view`],
    MixerDevice: [`${MAIN} mixer_device`],
    ClipSlot: [slotAt(0, 1), slotAt(4, 0)],
    Clip: [clipAt(4, 1), clipAt(10, 0)],
    Scene: ['live_set scenes 0'],
    CuePoint: ['live_set cue_points 0'],
    MaxDevice: [`${trackAt(6)} devices 1`],
    RackDevice: [rack],
    'RackDevice.View': [`${rack} view`],
    DrumPad: [`${rack} drum_pads 36`],
    Chain: [`${rack} chains 0`],
    ChainMixerDevice: [`${rack} chains 0 mixer_device`],
    DeviceParameter: [FREQUENCY, STEPPED],
  }
  for (const [lomClass, examples] of Object.entries(paths))
    for (const [name, { type, unavailableOn, list }] of classNamed(lomClass).members)
      for (const path of examples) {
        if (type === 'bang') continue
        let value
        try {
          value = live.get(path, name)
        } catch (error) {
          expect(unavailableOn && error.message).toContain(`${name} is not available`)
          continue
        }
        const expected =
          list || type.endsWith('[]')
            ? 'list'
            : { int: 'number', float: 'number', bool: 'number', symbol: 'string' }[type]
        if (value !== null)
          expect(Array.isArray(value) && type !== 'dict' ? 'list' : typeof value, `${path} ${name}`).toBe(
            expected ?? 'object',
          )
      }
})
