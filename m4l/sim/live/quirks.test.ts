import { expect, test } from 'vitest'
import {
  BASS,
  clipAt,
  FILTER,
  FREQUENCY,
  IDEAS,
  KEYS,
  LEAD,
  openBare,
  SONG,
  trackAt,
} from '../../../test/harness/bare-live.ts'
import { quirksFor } from '../quirks.ts'
import { song, times, track } from '../sets/builders.ts'

test('seed 1 differs from seed 0 in everything, and a seed always picks the same', () => {
  for (const [name, choice] of Object.entries(quirksFor(0))) expect(quirksFor(1)[name], name).not.toBe(choice)
  expect(quirksFor(7)).toEqual(quirksFor(7))
  const picked = (name) => new Set(times(40, (seed) => quirksFor(seed)[name])).size
  expect(['idAs', 'textAs', 'numericText', 'firstCallback'].map(picked)).toEqual([3, 3, 3, 3])
})

test.each([
  ['number', 1, 0],
  ['string', '1', '0'],
  ['prefixed', '1', 'id 0'],
])('ids as %s', (idAs, some, none) => {
  const { api } = openBare({ idAs })
  expect([api(SONG).id, api('').id, api(BASS).get('canonical_parent')]).toEqual([some, none, ['id', some]])
})

test.each([
  [true, `"${BASS}"`],
  [false, BASS],
])('quoted paths: %s', (quotedPaths, path) => {
  const bass = openBare({ quotedPaths }).api(BASS)
  expect([bass.path, bass.unquotedpath]).toEqual([path, BASS])
})

test.each([
  ['plain', 'exact', 'Bass 1', ['Bass 1']],
  ['quoted', 'exact', 'Bass 1', ['"Bass 1"']],
  ['split', 'exact', 'Bass 1', ['Bass', 1]],
  ['split', 'lossy', 'Bass 01', ['Bass', '01']],
  ['split', 'exact', 'two  spaces', ['two  spaces']],
  ['plain', 'exact', '808', [808]],
  ['plain', 'never', '808', ['808']],
  ['plain', 'exact', '007', ['007']],
  ['plain', 'lossy', '007', [7]],
])('text %s, numbers %s: %s', (textAs, numericText, name, atoms) => {
  const { api, observe } = openBare({ textAs, numericText, set: song([track(name)]) })
  expect(api(trackAt(0)).get('name')).toEqual(atoms)
  expect(observe(trackAt(0), 'name').heard).toEqual([['name', ...atoms]])
})

test('results have the shapes of Max', () => {
  const { live, api } = openBare()
  live.call(SONG, 'create_scene', 0)
  expect(api('live_set scenes 0').get('color')).toEqual(['id', '0'])
  expect(api('live_app').call('get_version_string')).toBe(12.4)
  expect(api(`${KEYS} devices 0 parameters 1`).call('str_for_value', 0.5)).toBe(0.5)
  expect(api(SONG).call('create_scene', -1)).toEqual(['id', api('live_set scenes 9').id])
  expect(api(SONG).call('tap_tempo')).toEqual(['id', '0'])
  expect(api(`${FILTER} parameters 0`).get('value_items')).toEqual(['Off', 'On'])
  api(BASS).set('name', '"Sub"')
  api(BASS).set('color', 0xff0000)
  expect([live.get(BASS, 'name'), live.get(BASS, 'color')]).toEqual(['"Sub"', 0xff3636])
})

test.each([
  ['empty', []],
  ['id-0', ['id', '0']],
])('an empty list as %s', (emptyList, atoms) => {
  expect(openBare({ emptyList }).api(IDEAS).get('devices')).toEqual(atoms)
})

test.each([
  ['at-once', [6000], [6000, 800]],
  ['late', [], [6000, 800]],
  ['repeated', [6000], [6000, 6000, 800]],
])('the first value comes %s, and never after a newer one', (firstCallback, atOnce, inAll) => {
  const { live, clock, observe } = openBare({ firstCallback })
  const { values } = observe(FREQUENCY, 'value')
  expect(values()).toEqual(atOnce)
  live.set(FREQUENCY, 'value', 800)
  clock.advance(0)
  expect(values()).toEqual(inAll)
})

test('a late first value can arrive once the observer has moved on', () => {
  const { clock, observe } = openBare({ firstCallback: 'late', valueOnRepoint: false })
  const { api, heard } = observe(BASS, 'name')
  api.path = LEAD
  clock.advance(0)
  expect(heard).toEqual([
    ['name', 'Bass'],
    ['id', api.id],
  ])
})

test.each([true, false])('a value on re-pointing: %s', (valueOnRepoint) => {
  const { api, heard } = openBare({ valueOnRepoint }).observe(BASS, 'name')
  api.path = LEAD
  expect(heard.slice(1)).toEqual([['id', api.id], ...(valueOnRepoint ? [['name', 'Lead']] : [])])
})

test.each([true, false])('a callback before the constructor returns: %s', (callbackInConstructor) => {
  const { LiveAPI, clock } = openBare({ callbackInConstructor })
  const heard = []
  const api = new LiveAPI((args) => heard.push(args), SONG)
  expect(heard.length).toBe(Number(callbackInConstructor))
  clock.advance(0)
  expect(heard).toEqual([['id', api.id]])
})

test.each([
  [true, ['notes', 'bang']],
  [false, ['notes']],
])('a bang with its atom: %s', (bangAtom, atoms) => {
  const { live, observe } = openBare({ bangAtom })
  const { heard } = observe(clipAt(4, 1), 'notes')
  live.call(clipAt(4, 1), 'quantize', 2, 1)
  expect(heard).toEqual([atoms, atoms])
})

test.each([false, true])('a deleted object keeps its id: %s', (deletedKeepsId) => {
  const { live, api } = openBare({ deletedKeepsId })
  const filter = api(FILTER)
  live.call(BASS, 'delete_device', 1)
  expect([filter.id, filter.unquotedpath]).toEqual([deletedKeepsId ? '1' : '0', ''])
})

test.each([
  [true, 1],
  [false, undefined],
])('there is a `valid`, which says nothing: %s', (hasValid, valid) => {
  const { api } = openBare({ hasValid })
  expect([api(SONG).valid, api('').valid]).toEqual([valid, valid])
})

test.each([false, true])('a stale transport: %s', (staleTransport) => {
  const { clock, observe } = openBare({ staleTransport })
  const { api, values } = observe(SONG, 'is_playing')
  api.call('start_playing')
  expect([api.get('is_playing'), values()]).toEqual(staleTransport ? [[0], [0]] : [[1], [0, 1]])
  clock.advance(0)
  expect([api.get('is_playing'), values()]).toEqual([[1], [0, 1]])
})

test.each([-1, -2])('a silent track plays slot %i', (stoppedSlotIndex) => {
  expect(openBare({ stoppedSlotIndex }).api(BASS).get('playing_slot_index')).toEqual([stoppedSlotIndex])
})

test.each([
  [true, 1, 6000],
  [false, 3, 200],
])('a stream of writes merges: %s', (writesMerge, steps, undone) => {
  const { live, api } = openBare({ writesMerge })
  for (const value of [100, 200, 300]) api(FREQUENCY).set('value', value)
  expect(live.undoSteps).toBe(steps)
  live.call(SONG, 'undo')
  expect(live.get(FREQUENCY, 'value')).toBe(undone)
})

test('writes to different parameters, or after a pause, never merge', () => {
  const { live, api, clock } = openBare()
  api(FREQUENCY).set('value', 100)
  api(`${FILTER} parameters 2`).set('value', 1)
  api(FREQUENCY).set('value', 200)
  clock.advance(1500)
  api(FREQUENCY).set('value', 300)
  expect(live.undoSteps).toBe(4)
})

test.each([
  [true, 'Bass'],
  [false, 'Sub'],
])('a rename can be undone: %s', (renamesUndoable, name) => {
  const { live, api } = openBare({ renamesUndoable })
  api(BASS).set('name', 'Sub')
  live.call(SONG, 'undo')
  expect(live.get(BASS, 'name')).toBe(name)
})

test.each([true, false])('a saved live.object is ready at the bang: %s', (objectsReadyAtBang) => {
  const first = openBare({ objectsReadyAtBang })
  first.bridge.pointObject('kept', +first.api(FREQUENCY).id, true)
  first.bridge.pointObject('passing', +first.api(FREQUENCY).id, false)
  first.live.call(SONG, 'create_audio_track', 0)
  const { bridge, api, clock } = first.reopen()
  const { id } = api(`${trackAt(5)} devices 1 parameters 1`)
  expect(bridge.objectId('kept')).toBe(objectsReadyAtBang ? +id : 0)
  clock.advance(50)
  expect([bridge.objectId('kept'), bridge.objectId('passing')]).toEqual([+id, 0])
})

test.each([false, true])('pointing a live.object is an undo step: %s', (pointingAddsUndoStep) => {
  const { live, api, bridge } = openBare({ pointingAddsUndoStep })
  bridge.pointObject('box', +api(FREQUENCY).id, true)
  expect(live.undoSteps).toBe(Number(pointingAddsUndoStep))
  live.call(SONG, 'undo')
  expect(bridge.objectId('box') === 0).toBe(pointingAddsUndoStep)
})

test.each([true, false])('a device keeps its ids when it moves into a rack: %s', (moveKeepsIds) => {
  const { live, api, bridge } = openBare({ moveKeepsIds })
  const frequency = api(FREQUENCY)
  bridge.pointObject('box', +frequency.id, true)
  live.call(FILTER, 'group_device')
  const path = `${FILTER} chains 0 devices 0 parameters 1`
  expect([frequency.unquotedpath, bridge.objectId('box')]).toEqual([moveKeepsIds ? path : '', +api(path).id])
})

test.each([false, true])('an undone deletion gives ids back: %s', (undoKeepsIds) => {
  const { live, api } = openBare({ undoKeepsIds })
  const paths = [FREQUENCY, clipAt(4, 1), clipAt(6, 3)]
  const before = paths.map((path) => api(path).id)
  live.call(SONG, 'delete_track', 4)
  live.call(SONG, 'delete_scene', 3)
  times(2, () => live.call(SONG, 'undo'))
  expect(paths.map((path, i) => api(path).id === before[i])).toEqual(paths.map(() => undoKeepsIds))
})

test.each([false, true])('after a reopen an old id means another object: %s', (idsOverlapAfterReopen) => {
  const first = openBare({ idsOverlapAfterReopen })
  const ids = ({ api }) => [BASS, KEYS, LEAD].map((path) => api(path).id)
  const [before, after] = [ids(first), ids(first.reopen())]
  expect(after.some((id, i) => id === before[i])).toBe(false)
  expect(after.some((id) => before.includes(id))).toBe(idsOverlapAfterReopen)
})

test.each([
  [true, [{ n: 1 }, { n: 2 }], 1],
  [false, [], 2],
])('undo reverts stored state: %s', (undoRevertsStoredState, restores, undone) => {
  const { live, bridge, reopen } = openBare({ undoRevertsStoredState })
  const restored = []
  for (const n of [1, 2, 2]) bridge.store('state', { n }, (value) => restored.push(value))
  expect(live.undoSteps).toBe(2)
  live.call(SONG, 'undo')
  expect(reopen().bridge.storedValue('state')).toEqual({ n: undone })
  live.call(SONG, 'redo')
  expect(restored).toEqual(restores)
})
