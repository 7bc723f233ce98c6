import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  BASS,
  clipAt,
  DRUMS,
  FILTER,
  FREQUENCY,
  IDEAS,
  KEYS,
  KIT,
  LEAD,
  openBare,
  slotAt,
  SONG,
  trackAt,
  VIEW,
} from '../../../test/harness/bare-live.ts'
import {
  chain,
  choice,
  clip,
  device,
  group,
  inGroup,
  parameter,
  rack,
  song,
  track,
} from '../sets/builders.ts'
import { checkSet } from '../sets/check.ts'
import { Refusal } from './index.ts'

const ref = (path) => ({ ref: path })

function smallSet() {
  const devices = () => [device('Echo', [parameter('Mix')]), rack('Rack', [chain('One')])]
  const tracks = [
    track('A', { devices: devices(), clips: [clip('a')] }),
    group('G'),
    track('B', inGroup(1)),
    track('C', inGroup(1)),
    track('D'),
  ]
  return song(tracks, { return_tracks: [track('A-Verb')] })
}

/** As in "A G G/B". */
function outline({ live }) {
  const label = ({ ref: path }) => {
    const around = live.get(path, 'group_track')
    return (around ? `${label(around)}/` : '') + live.get(path, 'name')
  }
  return live.get(SONG, 'tracks').map(label).join(' ')
}

test.each([
  ['create_audio_track', [3], 'A G G/B G/4-Audio G/C D'],
  ['create_midi_track', [-1], 'A G G/B G/C D 6-MIDI'],
  ['delete_track', [1], 'A D'],
  ['duplicate_track', [1], 'A G G/B G/C G G/B G/C D'],
  ['duplicate_track', [2], 'A G G/B G/B G/C D'],
  ['move_track', [1, 0], 'G G/B G/C A D'],
  ['move_track', [4, 2], 'A G G/D G/B G/C'],
  ['move_track', [2, 0], 'B A G G/C D'],
  ['move_track', [2, 3], 'A G G/C G/B D'],
  ['move_track', [4, 4, ref(trackAt(1))], 'A G G/B G/C G/D'],
  ['group_tracks', [0, 2], '1-Group 1-Group/A 1-Group/G 1-Group/G/B 1-Group/G/C D'],
  ['ungroup_track', [1], 'A B C D'],
])('%s %j, and its undo and redo', (name, args, after) => {
  const bare = openBare({ set: smallSet() })
  bare.live.call(SONG, name, ...args)
  expect([outline(bare), outline(bare.reopen())]).toEqual([after, after])
  bare.live.call(SONG, 'undo')
  expect(outline(bare)).toBe('A G G/B G/C D')
  bare.live.call(SONG, 'redo')
  expect(outline(bare)).toBe(after)
})

test('a group goes with its last track, and the last track of all stays', () => {
  const bare = openBare({ set: smallSet() })
  for (const index of [2, 2, 0]) bare.live.call(SONG, 'delete_track', index)
  expect(() => bare.live.call(SONG, 'delete_track', 0)).toThrow('last track')
  expect(outline(bare)).toBe('D')
})

test('any run of edits can be saved, and undone to the start', () => {
  const edits = [
    ...[
      'create_midi_track',
      'delete_track',
      'duplicate_track',
      'ungroup_track',
      'create_scene',
      'delete_scene',
      'duplicate_scene',
      'delete_return_track',
      'duplicate_return_track',
    ].map((name) => (a) => [SONG, name, a]),
    ...['move_track', 'group_tracks', 'move_scene'].map((name) => (a, b) => [SONG, name, a, b]),
    ...['delete_device', 'duplicate_device', 'duplicate_clip_slot'].map((name) => (a, b) => [
      trackAt(a),
      name,
      b % 2,
    ]),
    (a, b) => [SONG, 'move_device', ref(`${trackAt(a)} devices 0`), ref(trackAt(b)), 0],
    (a) => [SONG, 'move_device', ref(`${trackAt(0)} devices 0`), ref(`${trackAt(a)} devices 1 chains 0`), 0],
    (a) => [`${trackAt(a)} devices 0`, 'group_device'],
    (a, b) => [slotAt(0, 0), 'move_clip_to', ref(slotAt(a, b))],
  ]
  const content = (live) =>
    JSON.parse(JSON.stringify(live.save(), (key, value) => (key === 'view' ? undefined : value)))
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(4), fc.nat(4)), {
    minLength: 8,
    maxLength: 20,
  })
  const property = fc.property(steps, fc.nat(9), (run, seed) => {
    const { live } = openBare({ set: smallSet(), seed })
    // A slot is saved as it was written until something looks at it.
    live.get(trackAt(0), 'clip_slots')
    const before = content(live)
    for (const [edit, a, b] of run) {
      try {
        live.call(...edit(a, b))
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
      }
    }
    checkSet(live.save())
    while (live.undoSteps > 0) live.call(SONG, 'undo')
    expect(content(live)).toEqual(before)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('the selection moves to a neighbour, or to nothing, when its object is deleted', () => {
  const { live } = openBare()
  const selected = (path, member) => live.get(live.get(path, member).ref, 'name')
  live.call(BASS, 'delete_device', 1)
  expect([selected(`${BASS} view`, 'selected_device'), live.get(VIEW, 'selected_parameter')]).toEqual([
    'Compressor',
    null,
  ])
  live.call(SONG, 'delete_track', 4)
  live.call(SONG, 'delete_scene', 0)
  expect([selected(VIEW, 'selected_track'), selected(VIEW, 'selected_scene')]).toEqual(['Keys', 'Verse'])
  live.set(VIEW, 'selected_track', ref(KIT))
  live.set(DRUMS, 'fold_state', 1)
  expect(selected(VIEW, 'selected_track')).toBe('Drums')
})

test('selecting a device does not select its track, and is no undo step', () => {
  const { live, api } = openBare()
  const inner = `${KEYS} devices 0 chains 1 devices 0`
  api(VIEW).call('select_device', ['id', api(inner).id])
  expect(live.get(`${KEYS} view`, 'selected_device')).toEqual(ref(inner))
  expect(live.get(`${KEYS} devices 0 view`, 'selected_chain')).toEqual(ref(`${KEYS} devices 0 chains 1`))
  expect([live.get(VIEW, 'selected_track'), live.undoSteps]).toEqual([ref(BASS), 0])
})

test.each([0, 1])('with the preferences at %i a click obeys them, and a write never does', (on) => {
  const { live, api } = openBare()
  for (const name of ['exclusive_arm', 'exclusive_solo', 'select_on_launch']) live.set(SONG, name, on)
  for (const member of ['arm', 'solo']) {
    for (const path of [BASS, KEYS]) api(path).set(member, 1)
    expect(live.get(BASS, member)).toBe(1)
    live.call(LEAD, `click_${member}`)
    expect([live.get(BASS, member), live.get(LEAD, member)]).toEqual([1 - on, 1])
  }
  live.call(slotAt(9, 1), 'click')
  expect(live.get(VIEW, 'highlighted_clip_slot')).toEqual(ref(on ? slotAt(9, 1) : slotAt(4, 0)))
  api('live_set scenes 3').call('fire')
  expect(live.get(VIEW, 'selected_scene')).toEqual(ref(`live_set scenes ${on ? 3 : 0}`))
})

test('a solo leaves its group and the returns audible', () => {
  const { live } = openBare()
  live.set(KIT, 'solo', 1)
  const muted = [DRUMS, KIT, trackAt(2), BASS, 'live_set return_tracks 0'].map((path) =>
    live.get(path, 'muted_via_solo'),
  )
  expect(muted).toEqual([0, 0, 1, 1, 0])
})

test('every track has a send for each return', () => {
  const { live, names } = openBare()
  live.call(SONG, 'create_return_track')
  live.call(SONG, 'delete_return_track', 0)
  live.set('live_set return_tracks 1', 'name', 'Room')
  for (const path of [BASS, 'live_set return_tracks 1'])
    expect(names(`${path} mixer_device`, 'sends')).toEqual(['A-Delay', 'B-Room'])
})

test('an instrument gives a MIDI track audio and meters', () => {
  const { live } = openBare()
  live.call(IDEAS, 'insert_device', 'Drift')
  expect([live.get(IDEAS, 'has_audio_output'), live.get(IDEAS, 'output_meter_left')]).toEqual([1, 0])
  live.call(IDEAS, 'delete_device', 0)
  expect(live.get(IDEAS, 'has_audio_output')).toBe(0)
})

test('a frozen track locks its devices and takes no new clip, but lets one go and leaves its mixer free', () => {
  const { live } = openBare()
  live.set(BASS, 'is_frozen', 1)
  expect([live.get(FREQUENCY, 'is_enabled'), live.get(FREQUENCY, 'state')]).toEqual([0, 2])
  expect(() => live.call(BASS, 'delete_device', 1)).toThrow('frozen')
  expect(() => live.call(slotAt(4, 1), 'duplicate_clip_to', { ref: slotAt(4, 0) })).toThrow('frozen')
  live.call(slotAt(4, 1), 'delete_clip')
  expect(live.get(slotAt(4, 1), 'has_clip')).toBe(0)
  expect(live.get(`${BASS} mixer_device volume`, 'is_enabled')).toBe(1)
})

test('a preset replaces parameters, and a plug-in can turn one into another', () => {
  const { live, api, names } = openBare()
  const old = api(FREQUENCY)
  live.call(FILTER, 'load_preset', device('Wah', [parameter('Pedal'), parameter('Mix')]))
  live.call(FILTER, 'add_parameter', parameter('Range'), 1)
  live.call(FILTER, 'remove_parameter', 3)
  expect([old.unquotedpath, names(FILTER, 'parameters')]).toEqual(['', ['Device On', 'Range', 'Pedal']])
  const range = api(FREQUENCY)
  live.call(FREQUENCY, 'become', choice('Mode', ['A', 'B'], 1))
  expect([range.get('name'), range.call('__str__')]).toEqual([['Mode'], 'B'])
})

test('moving an automated parameter overrides it until automation is re-enabled', () => {
  const { live, observe } = openBare()
  const path = `${LEAD} devices 0 parameters 5`
  const [state, button] = [observe(path, 'automation_state'), observe(SONG, 're_enable_automation_enabled')]
  live.set(path, 'value', 1)
  live.call(SONG, 're_enable_automation')
  expect([state.values(), button.values()]).toEqual([
    [1, 2, 1],
    [0, 1, 0],
  ])
})

test('macros drive what they own, and variations bring them back', () => {
  const { live } = openBare()
  const keys = `${KEYS} devices 0`
  const [macro, owned] = [`${keys} parameters 1`, `${keys} chains 0 devices 0 parameters 7`]
  live.set(macro, 'value', 127)
  expect(live.get(owned, 'value')).toBe(20000)
  live.call(keys, 'store_variation')
  live.call(keys, 'randomize_macros')
  expect(live.get(macro, 'value')).toBeLessThan(127)
  live.call(keys, 'recall_selected_variation')
  expect([live.get(owned, 'value'), live.get(keys, 'variation_count')]).toEqual([20000, 4])
  live.call(keys, 'delete_selected_variation')
  live.call(keys, 'recall_selected_variation')
  expect([live.get(macro, 'value'), live.get(keys, 'selected_variation_index')]).toEqual([20, 2])
  live.call(SONG, 'move_device', ref(`${keys} chains 0 devices 0`), ref(IDEAS), 0)
  expect(live.get(`${IDEAS} devices 0 parameters 7`, 'is_enabled')).toBe(1)
})

test('a Max device has banks, and a Drum Rack pads', () => {
  const { live, api, names } = openBare()
  const echo = api(`${LEAD} devices 1`)
  expect([echo.call('get_bank_count'), echo.call('get_bank_name', 1)]).toEqual([2, 'Tape'])
  expect(echo.call('get_bank_parameters', 0)).toEqual([1, 2, 3, 4, -1, -1, -1, 10])
  expect(names(`${KIT} devices 0`, 'visible_drum_pads').slice(6, 9)).toEqual(['Hat', 'Shaker', 'G#1'])
  expect(live.get(`${KIT} devices 0 drum_pads 36`, 'chains')).toEqual([ref(`${KIT} devices 0 chains 0`)])
})

test('a clip is copied to the next empty slot, and its loop doubled with its notes', () => {
  const { live } = openBare()
  expect(live.call(BASS, 'duplicate_clip_slot', 1)).toBe(4)
  live.call(clipAt(4, 4), 'duplicate_loop')
  const size = (path) => [live.get(path, 'length'), live.call(path, 'get_all_notes_extended').notes.length]
  expect([size(clipAt(4, 1)), size(clipAt(4, 4))]).toEqual([
    [8, 16],
    [16, 32],
  ])
  expect([live.call(BASS, 'duplicate_clip_slot', 7), live.get(SONG, 'scenes').length]).toEqual([8, 9])
})

test.each([
  [FREQUENCY, 800, '800 Hz'],
  [FREQUENCY, 1250, '1.25 kHz'],
  [`${FILTER} parameters 2`, 0.5, '50 %'],
  [`${FILTER} parameters 3`, 2, 'Bandpass'],
  [`${FILTER} parameters 4`, 6, '6.0 dB'],
  [`${BASS} devices 0 parameters 3`, 7, '+7 st'],
  [`${BASS} devices 2 parameters 4`, 1500, '1.50 s'],
  [`${BASS} mixer_device volume`, 0.85, '0.0 dB'],
  [`${BASS} mixer_device volume`, 0, '-inf dB'],
  [`${BASS} mixer_device sends 0`, 1, '0.0 dB'],
  [`${BASS} mixer_device panning`, -0.5, '25L'],
  [`${BASS} mixer_device panning`, 0, 'C'],
])('%s shows %d as %s', (path, value, text) => {
  expect(openBare().live.call(path, 'str_for_value', value)).toBe(text)
})

test('a fader can be set by the number that it shows', () => {
  const { live } = openBare()
  live.set(`${BASS} mixer_device volume`, 'display_value', -6)
  expect(live.get(`${BASS} mixer_device volume`, 'value')).toBe(0.7)
})
