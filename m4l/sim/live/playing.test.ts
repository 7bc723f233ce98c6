import { expect, test } from 'vitest'
import {
  BASS,
  clipAt,
  DRUMS,
  FX,
  IDEAS,
  KIT,
  LEAD,
  openBare,
  slotAt,
  SONG,
  VOCALS,
} from '../../../test/harness/bare-live.ts'
import { times } from '../sets/builders.ts'

/** At the demo set's 120 BPM. */
const BEAT = 500
const BAR = 4 * BEAT

function playing() {
  const bare = openBare()
  bare.live.call(SONG, 'start_playing')
  const slots = (path) => [bare.live.get(path, 'playing_slot_index'), bare.live.get(path, 'fired_slot_index')]
  return { ...bare, slots, time: () => bare.live.get(SONG, 'current_song_time') }
}

test('stop keeps the place, continue goes on, start and a second stop go back', () => {
  const { live, clock, time } = playing()
  const after = (name) => {
    live.call(SONG, name)
    clock.advance(BAR)
    return time()
  }
  clock.advance(BAR)
  expect(
    ['stop_playing', 'continue_playing', 'start_playing', 'stop_playing', 'stop_playing'].map(after),
  ).toEqual([4, 8, 4, 4, 0])
})

test('a thousand bars with tempo changes do not drift', () => {
  const { live, clock, time } = playing()
  live.call(slotAt(4, 1), 'fire')
  times(250, (i) => {
    const tempo = [120, 100, 150, 96][i % 4]
    live.set(SONG, 'tempo', tempo)
    clock.advance((16 * 60_000) / tempo)
  })
  expect(time()).toBeCloseTo(4000, 6)
  expect(live.get(clipAt(4, 1), 'playing_position')).toBeCloseTo(4, 6)
})

test('timers run only for what is due or observed', () => {
  const { live, clock, observe, time } = playing()
  live.call('live_set scenes 1', 'fire')
  clock.advance(4 * 3600_000)
  expect([time(), clock.waiting.size]).toEqual([4 * 3600 * 2, 0])
  const { heard } = observe(SONG, 'current_song_time')
  observe(BASS, 'output_meter_left')
  clock.advance(1000)
  expect([clock.waiting.size, heard.length]).toEqual([2, 21])
  live.call(SONG, 'stop_playing')
  clock.advance(100)
  expect(clock.waiting.size).toBe(0)
})

test('the arrangement loops, and undoing a tempo change does not move the position', () => {
  const { live, clock, time } = playing()
  for (const [name, value] of [
    ['loop_start', 4],
    ['loop_length', 4],
    ['loop', 1],
    ['tempo', 240],
  ])
    live.set(SONG, name, value)
  clock.advance(BAR + BEAT)
  expect(time()).toBe(6)
  live.call(SONG, 'undo')
  live.set(SONG, 'loop', 0)
  clock.advance(BAR)
  expect(time()).toBe(10)
})

test('cue points: a jump waits for the bar while playing, and a cue toggles where the song stands', () => {
  const { live, clock, time, names } = playing()
  clock.advance(BEAT)
  live.call('live_set cue_points 2', 'jump')
  expect(time()).toBe(1)
  clock.advance(BAR)
  expect(time()).toBe(97)
  live.call(SONG, 'stop_playing')
  live.call(SONG, 'jump_to_next_cue')
  live.call(SONG, 'set_or_delete_cue')
  expect([time(), names(SONG, 'cue_points').includes('Breakdown')]).toEqual([160, false])
})

test('tapping sets the tempo', () => {
  const { live, clock } = openBare()
  times(4, () => [live.call(SONG, 'tap_tempo'), clock.advance(600)])
  expect(live.get(SONG, 'tempo')).toBe(100)
})

test('from a stop a clip starts at once; after that launches and stops wait for the bar', () => {
  const { live, clock, observe } = openBare()
  const [now, next] = [observe(BASS, 'playing_slot_index'), observe(BASS, 'fired_slot_index')]
  live.call(slotAt(4, 1), 'fire')
  clock.advance(BEAT)
  live.call(clipAt(4, 2), 'fire')
  clock.advance(3 * BEAT - 1)
  expect([now.values(), live.get(slotAt(4, 2), 'is_triggered')]).toEqual([[-1, 1], 1])
  clock.advance(1)
  live.call(BASS, 'stop_all_clips')
  clock.advance(BAR)
  expect([now.values(), next.values()]).toEqual([
    [-1, 1, 2, -1],
    [-1, 2, -1, -2, -1],
  ])
  expect([live.get(SONG, 'back_to_arranger'), live.undoSteps]).toEqual([1, 0])
})

test.each([
  [{ clip_trigger_quantization: 0 }, 0],
  [{ clip_trigger_quantization: 7 }, BEAT],
  [{ clip_trigger_quantization: 3 }, 2 * BAR],
  [{ signature_numerator: 7, signature_denominator: 8 }, 3.5 * BEAT],
])('with %j a launch takes %i ms', (settings, wait) => {
  const { live, clock, slots } = playing()
  for (const [name, value] of Object.entries(settings)) live.set(SONG, name, value)
  live.call(slotAt(4, 1), 'fire')
  clock.advance(wait)
  expect([slots(BASS), live.get(clipAt(4, 1), 'playing_position')]).toEqual([[1, -1], 0])
})

test('a scene starts its clips, stops tracks with a stop button, and brings its tempo', () => {
  const { live, clock, slots, observe } = playing()
  live.call('live_set scenes 3', 'fire')
  clock.advance(BAR)
  live.set(slotAt(6, 4), 'has_stop_button', 0)
  live.set('live_set scenes 4', 'tempo', 90)
  const { values } = observe('live_set scenes 4', 'is_triggered')
  live.call('live_set scenes 4', 'fire')
  clock.advance(BAR)
  expect([BASS, LEAD, VOCALS].map((path) => slots(path)[0])).toEqual([-1, 3, 4])
  expect([values(), live.get(SONG, 'tempo')]).toEqual([[0, 1, 0], 90])
})

test("a group's slot launches and stops its members", () => {
  const { live, clock, slots } = playing()
  live.call(slotAt(0, 2), 'fire')
  expect([live.get(slotAt(0, 2), 'is_triggered'), slots(DRUMS)]).toEqual([1, [-1, 2]])
  clock.advance(BAR)
  expect([live.get(slotAt(0, 2), 'playing_status'), live.get(slotAt(1, 2), 'playing_status')]).toEqual([1, 0])
  live.call(DRUMS, 'stop_all_clips', 0)
  expect(slots(KIT)).toEqual([-1, -1])
})

test('a one-shot ends by itself, and an unwarped clip keeps to seconds at any tempo', () => {
  const { live, clock, slots } = playing()
  live.call(SONG, 'stop_playing')
  live.call(slotAt(10, 3), 'fire')
  clock.advance(BAR)
  expect(slots(FX)).toEqual([-1, -1])
  live.call(slotAt(10, 4), 'fire')
  clock.advance(BAR + 1000)
  live.set(SONG, 'tempo', 60)
  clock.advance(4999)
  expect(live.get(clipAt(10, 4), 'playing_position')).toBeCloseTo(5.999)
  clock.advance(1)
  expect([slots(FX), live.get(clipAt(10, 4), 'playing_position')]).toEqual([[-1, -1], 0])
})

test('a playing clip follows its scene, and stops when it is deleted', () => {
  const { live, clock, slots } = playing()
  live.call('live_set scenes 3', 'fire')
  clock.advance(BAR)
  live.call(SONG, 'create_scene', 0)
  expect(slots(BASS)).toEqual([4, -1])
  live.call(slotAt(6, 3), 'fire')
  live.call(SONG, 'delete_scene', 3)
  live.call(slotAt(4, 3), 'delete_clip')
  live.call(SONG, 'undo')
  expect([slots(BASS), slots(LEAD)]).toEqual([
    [-1, -1],
    [3, -1],
  ])
})

test('a fixed-length recording plays back; quantizing snaps its notes and undo returns them', () => {
  const { live, clock, slots } = playing()
  const starts = () =>
    live.call(clipAt(11, 0), 'get_all_notes_extended').notes.map(({ start_time }) => start_time)
  live.set(IDEAS, 'arm', 1)
  live.call(slotAt(11, 0), 'fire', 4)
  expect([live.get(slotAt(11, 0), 'will_record_on_start'), slots(IDEAS)]).toEqual([1, [-1, 0]])
  clock.advance(2 * BAR - 1)
  expect(live.get(clipAt(11, 0), 'is_recording')).toBe(1)
  clock.advance(1)
  expect([live.get(clipAt(11, 0), 'is_recording'), slots(IDEAS), live.undoSteps]).toEqual([0, [0, -1], 1])
  const loose = starts()
  live.call(clipAt(11, 0), 'quantize', 5, 1)
  expect([starts(), loose[0] > 0]).toEqual([[0, 1, 2, 3], true])
  live.call(SONG, 'undo')
  expect(starts()).toEqual(loose)
})

test('an open recording ends on the bar after its slot is fired again', () => {
  const { live, clock } = openBare()
  live.set(VOCALS, 'arm', 1)
  live.call(slotAt(9, 0), 'fire')
  clock.advance(2 * BAR + BEAT)
  live.call(slotAt(9, 0), 'fire')
  clock.advance(BAR)
  const state = ['length', 'is_recording', 'is_audio_clip', 'playing_position'].map((name) =>
    live.get(clipAt(9, 0), name),
  )
  expect(state).toEqual([12, 0, 1, 1])
})

test('session record overdubs what plays and records on the other armed tracks', () => {
  const { live, clock } = openBare()
  for (const path of [BASS, IDEAS]) live.set(path, 'arm', 1)
  live.call(slotAt(4, 2), 'fire')
  live.set(SONG, 'session_record', 1)
  expect([live.get(SONG, 'session_record_status'), live.get(clipAt(4, 2), 'is_overdubbing')]).toEqual([2, 1])
  clock.advance(BAR + BEAT)
  live.set(SONG, 'session_record', 0)
  clock.advance(BAR)
  expect(live.call(clipAt(4, 2), 'get_all_notes_extended').notes).toHaveLength(8 + 4)
  expect(['is_recording', 'length'].map((name) => live.get(clipAt(11, 0), name))).toEqual([0, 4])
})

test('session record overdubs a clip that is still waiting to start', () => {
  const { live, clock, slots } = playing()
  live.set(BASS, 'arm', 1)
  live.call(slotAt(4, 2), 'fire')
  live.set(SONG, 'session_record', 1)
  clock.advance(BAR)
  expect([slots(BASS), live.get(clipAt(4, 2), 'is_overdubbing')]).toEqual([[2, -1], 1])
})

test('capturing needs an armed MIDI track, and a captured scene takes over without a break', () => {
  const { live, clock, slots } = playing()
  expect(() => live.call(SONG, 'capture_midi')).toThrow('nothing to capture')
  live.set(IDEAS, 'arm', 1)
  live.call(SONG, 'capture_midi')
  clock.advance(BEAT)
  live.call(SONG, 'capture_and_insert_scene')
  expect([slots(IDEAS), live.get(clipAt(11, 1), 'playing_position')]).toEqual([[1, -1], 1])
})

test('meters move while a track sounds, and fall silent with its mute or the transport', () => {
  const { live, clock, observe } = playing()
  const [bass, main] = [
    observe(BASS, 'output_meter_left'),
    observe('live_set master_track', 'output_meter_right'),
  ]
  clock.advance(300)
  expect(new Set(bass.values()).size).toBe(11)
  expect(bass.values().every((level) => level > 0 && level <= 1)).toBe(true)
  live.set(BASS, 'mute', 1)
  expect([bass.values().at(-1), main.values().at(-1) > 0]).toEqual([0, true])
  live.call(SONG, 'stop_playing')
  expect(main.values().at(-1)).toBe(0)
})
