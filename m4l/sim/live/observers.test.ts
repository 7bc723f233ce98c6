import { expect, test } from 'vitest'
import {
  BASS,
  clipAt,
  DRUMS,
  FILTER,
  FREQUENCY,
  KEYS,
  LEAD,
  openBare,
  slotAt,
  SONG,
  VIEW,
} from '../../../test/harness/bare-live.ts'

test('a write comes back through the observer, unless it changes nothing', () => {
  const { api, values } = openBare().observe(FREQUENCY, 'value')
  for (const value of [800, 800, 900]) api.set('value', value)
  api.property = ''
  api.set('value', 1000)
  expect(values()).toEqual([6000, 800, 900])
})

test('a deletion reaches list and id observers, but not value observers', () => {
  const { live, observe } = openBare()
  const [value, id, list] = [observe(FREQUENCY, 'value'), observe(FREQUENCY, 'id'), observe(BASS, 'devices')]
  live.call(BASS, 'delete_device', 1)
  expect([value.heard.length, id.heard.at(-1)]).toEqual([1, ['id', '0']])
  expect(list.heard[1]).toEqual(list.heard[0].toSpliced(3, 2))
})

test('mode 0 stays with the object and mode 1 with the path', () => {
  const { live, observe } = openBare()
  const [object, path] = [observe(BASS, 'name'), observe(BASS, 'name')]
  path.api.mode = 1
  live.call(SONG, 'move_track', 4, 5)
  expect([object.api.unquotedpath, object.heard.length]).toEqual([KEYS, 1])
  expect([path.api.unquotedpath, path.heard.at(-1)]).toEqual([BASS, ['name', 'Keys']])
})

test('following the selection onto Main prints an error for a member that it lacks', () => {
  const { live, observe, errors } = openBare()
  observe(`${VIEW} selected_track`, 'mute').api.mode = 1
  live.set(VIEW, 'selected_track', { ref: LEAD })
  expect(errors()).toEqual([])
  live.set(VIEW, 'selected_track', { ref: 'live_set master_track' })
  expect(errors()).toEqual([expect.stringContaining('mute is not available on the main track')])
})

test('derived members notify too', () => {
  const { live, observe } = openBare()
  const watched = [
    observe(LEAD, 'muted_via_solo'),
    observe(`${BASS} mixer_device track_activator`, 'value'),
    observe('live_set master_track mixer_device song_tempo', 'value'),
    observe(FREQUENCY, 'state'),
    observe(slotAt(0, 4), 'controls_other_clips'),
  ]
  const visible = observe(SONG, 'visible_tracks')
  live.set(BASS, 'solo', 1)
  live.set(BASS, 'mute', 1)
  live.set(SONG, 'tempo', 90)
  live.set(`${FILTER} parameters 0`, 'value', 0)
  live.call(slotAt(3, 4), 'delete_clip')
  live.set(DRUMS, 'fold_state', 1)
  expect(watched.map(({ values }) => values())).toEqual([
    [0, 1],
    [1, 0],
    [120, 90],
    [0, 1],
    [1, 0],
  ])
  expect(visible.heard.map(({ length }) => (length - 1) / 2)).toEqual([12, 9])
})

test('has_clip says 1 again when one clip replaces another', () => {
  const { live, observe } = openBare()
  const { values } = observe(slotAt(4, 2), 'has_clip')
  live.call(slotAt(4, 1), 'duplicate_clip_to', { ref: slotAt(4, 2) })
  expect([values(), live.get(clipAt(4, 2), 'name')]).toEqual([[1, 1], 'Walking'])
})

test('two devices have ids of their own, and each hears the other', () => {
  const { live, host, observe } = openBare()
  const { api, values } = observe(FREQUENCY, 'value')
  const other = live.connectDevice(host, 'Test')
  other.start()
  const theirs = new other.LiveAPI(FREQUENCY)
  theirs.set('value', 500)
  expect([theirs.id === api.id, values()]).toEqual([false, [6000, 500]])
  expect(new other.LiveAPI('this_device').unquotedpath).toBe('live_set master_track devices 3')
})

test('operations are counted one by one, and a person costs none', () => {
  const { live, api, LiveAPI, counts } = openBare()
  const { id } = api(BASS)
  const cursor = new LiveAPI(() => {}, '')
  const cost = (run) => {
    const before = counts.operations
    run()
    return counts.operations - before
  }
  expect(cost(() => new LiveAPI(() => {}, ''))).toBe(1)
  expect(cost(() => new LiveAPI(SONG))).toBe(2)
  expect(cost(() => (cursor.id = Number(id)))).toBe(1)
  expect(cost(() => [cursor.id, cursor.property, cursor.mode])).toBe(0)
  expect(cost(() => [cursor.path, cursor.unquotedpath, cursor.type, cursor.info])).toBe(4)
  expect(
    cost(() => [
      cursor.get('name'),
      cursor.getcount('devices'),
      cursor.set('mute', 1),
      cursor.call('stop_all_clips'),
    ]),
  ).toBe(4)
  expect(cost(() => (cursor.property = 'name'))).toBe(1)
  expect(cost(() => (cursor.path = LEAD))).toBe(2)
  expect(cost(() => live.set(LEAD, 'name', 'Solo'))).toBe(0)
  expect(cost(() => (cursor.property = ''))).toBe(1)
})

test('new paths, objects and observers leave symbols behind; reuse leaves none', () => {
  const { api, counts } = openBare()
  const bass = api(BASS)
  expect(counts.symbols.size).toBe(1 + 3)
  bass.property = 'name'
  expect(counts.symbols.size).toBe(4 + 6)
  const ids = [api(LEAD).id, bass.id]
  const before = counts.symbols.size
  for (const id of [...ids, ...ids]) {
    bass.id = Number(id)
    bass.property = ''
    bass.property = 'mute'
    bass.get('name')
  }
  expect(counts.symbols.size).toBe(before)
})

test('an observer that the script drops while armed is counted', async () => {
  const { LiveAPI, bridge, observe } = openBare()
  observe(BASS, 'name')
  const drop = (property) => {
    const api = new LiveAPI(([name]) => name === 'id' || api.id, BASS)
    api.property = 'mute'
    api.property = property
  }
  drop('solo')
  drop('')
  expect(bridge.observers).toBe(2)
  await new Promise(setImmediate)
  expect([bridge.discardedObservers, bridge.observers]).toEqual([1, 1])
})
