import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, describe, expect, test } from 'vitest'
import { FREQUENCY, LEAD, openBare, slotAt, SONG, trackAt, VIEW } from '../../../test/harness/bare-live.ts'
import { device, inGroup, parameter, song, track } from './builders.ts'
import { checkSet } from './check.ts'
import { demoSet } from './demo.ts'
import { generatedSet } from './generated.ts'
import { readSetFile } from './read.ts'

const REAL_SETS = resolve('../shared/sets')
const FIXTURE = 'test/fixtures/set-v1.json'
const folder = mkdtempSync(join(tmpdir(), 'sets-'))
afterAll(() => rmSync(folder, { recursive: true }))

function read(content) {
  const path = join(folder, 'set.json')
  writeFileSync(
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  )
  return readSetFile(path)
}

test('the demo set is well formed, and opens with a parameter ready to map', () => {
  const { live, names } = openBare({ set: checkSet(demoSet()) })
  expect(live.get(VIEW, 'selected_parameter')).toEqual({ ref: FREQUENCY })
  const synth = names(`${LEAD} devices 0`, 'parameters')
  expect(synth).toEqual(expect.arrayContaining(['Osc 1 Pos', 'Flt 1 Freq']))
  expect(new Set(synth).size).toBe(synth.length)
})

test('a set that is saved and opened again saves the same', () => {
  const first = openBare()
  const saved = (bare) =>
    JSON.stringify(bare.live.save(), (key, value) => (key === 'ids' ? undefined : value))
  expect(JSON.parse(saved(first.reopen()))).toEqual(JSON.parse(saved(first)))
})

test('a saved set of version 1 opens with its stored state and persistent objects', () => {
  const { bridge, api } = openBare({ set: readSetFile(FIXTURE) })
  expect(bridge.storedValue('state')).toEqual({ hello: 1 })
  expect(bridge.objectId('obj-1')).toBe(+api(`${trackAt(0)} devices 0 parameters 1`).id)
})

test('what every set has in Live is supplied', () => {
  const { live, reopen } = openBare({
    set: read({ type: 'Song', tracks: [{ type: 'Track', name: 'A', mute: 1 }] }),
  })
  expect(live.get(`${trackAt(0)} mixer_device track_activator`, 'value')).toBe(0)
  expect(live.get('live_set master_track mixer_device crossfader', 'min')).toBe(-1)
  expect([live.get(slotAt(0, 0), 'has_stop_button'), live.get(SONG, 'tempo')]).toEqual([1, 120])
  expect(reopen().live.get(`${trackAt(0)} mixer_device`, 'crossfade_assign')).toBe(1)
})

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file with %s opens the same', (_, encode) => {
  const text = readFileSync(FIXTURE, 'utf8')
  expect(read(encode(text))).toEqual(JSON.parse(text))
})

const withParameter = (more) => song([track('A', { devices: [device('D', [parameter('P', 0, more)])] })])

test.each([
  ['', 'it is empty'],
  ['{\n  "type": "Song",\n  "tempo": oops\n}', 'not valid JSON at line 3, column 12'],
  ['{"type": "Song",', 'not valid JSON at line 1, column 17'],
  [Buffer.from('{\n"name": "Bäss"}', 'latin1'), 'not UTF-8 at line 2'],
  [Buffer.from([0x1f, 0x8b, 8]), '.als'],
  [[], 'live_set: expected a Song, found a list'],
  [song([], { version: 2 }), 'version 2'],
  [song([], { tempo: 5 }), 'live_set tempo: 5 is outside 20..999'],
  [song([], { tracks: {} }), 'live_set tracks: expected a list'],
  [song([track('A', { mute: true })]), 'live_set tracks 0 mute: expected 0 or 1, found true'],
  [song([track('A', { colour: 3 })]), 'live_set tracks 0 colour: a Track has no such member'],
  [
    song([track('A'), track('B', inGroup(0))]),
    'live_set tracks 1 group_track: "live_set tracks 0" is not a group',
  ],
  [song([track('A', inGroup(7))]), 'live_set tracks 0 group_track: there is no Track at'],
  [
    song([track('A', { clips: [null, null, null] })], { scenes: [{ type: 'Scene' }] }),
    'clip_slots: 3 slots for 1',
  ],
  [withParameter({ value: 2 }), 'live_set tracks 0 devices 0 parameters 1 value: 2 is outside 0..1'],
  [withParameter({ max: undefined }), 'live_set tracks 0 devices 0 parameters 1: max is missing'],
])('malformed file %# gets a message that names the place', (content, message) => {
  expect(() => read(content)).toThrow(message)
})

test('a missing file is named', () => {
  expect(() => readSetFile('nowhere.json')).toThrow('nowhere.json: there is no such file')
})

test('a set of 1,000 tracks by 500 scenes can be played and edited', () => {
  const tracks = Array.from({ length: 1000 }, (_, i) => track(`T${i}`))
  const { live, api, observe } = openBare({
    set: song(tracks, { scenes: Array(500).fill({ type: 'Scene' }) }),
  })
  live.call(slotAt(999, 499), 'create_audio_clip', 'Samples/Last.wav')
  const { values } = observe(trackAt(999), 'playing_slot_index')
  live.call('live_set scenes 499', 'fire')
  live.call(SONG, 'delete_scene', 0)
  live.call(SONG, 'create_midi_track', 0)
  expect([values(), api(`${slotAt(1000, 498)} clip`).get('name')]).toEqual([[-1, 499, 498], ['Last']])
})

describe.skipIf(!existsSync(REAL_SETS))('beside the real sets', () => {
  test.each([
    ['small-every-rack', 12],
    ['techno-plugins', 14],
    ['hip-hop-drum-racks', 22],
    ['large-nested-groups', 72],
  ])('%s opens, and its MIDI tracks have audio where it says so', (name, count) => {
    const set = readSetFile(join(REAL_SETS, `${name}.json`))
    const { live } = openBare({ set })
    const sounding = live.get(SONG, 'tracks').map(({ ref }) => live.get(ref, 'has_audio_output'))
    expect(sounding).toEqual(set.tracks.map(({ has_audio_output = 0 }) => has_audio_output))
    expect(checkSet(live.save()).tracks).toHaveLength(count)
  })

  test('the generated set is the one that the budgets were measured on', async () => {
    const { makeSet } = await import(pathToFileURL(join(REAL_SETS, 'make-set.mjs')).href)
    expect(generatedSet(13, 5)).toEqual(makeSet(13, 5))
  })
})
