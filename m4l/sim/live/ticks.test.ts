// The transport and the launch buttons as a script finds them.
import { expect, test } from 'vitest'
import { BASS, clipAt, IDEAS, KIT, openBare, slotAt, SONG } from '../../../test/harness/bare-live.ts'

/** At the demo set's 120 BPM. */
const BEAT = 500
const BAR = 4 * BEAT
const [GATE, TOGGLE, REPEAT] = [1, 2, 3]

function open() {
  const bare = openBare()
  const song = bare.api(SONG)
  const tick = () => bare.clock.advance(0)
  return {
    ...bare,
    song,
    tick,
    time: () => bare.live.get(SONG, 'current_song_time'),
    slots: (path) => ['playing_slot_index', 'fired_slot_index'].map((name) => bare.live.get(path, name)),
    button(path, state) {
      bare.api(path).call('set_fire_button_state', state)
      tick()
    },
  }
}

test.each(['current_song_time', 'loop', 'is_playing', 'punch_in', 'punch_out', 'session_record'])(
  '%s lands on the next tick',
  (name) => {
    const { song, tick } = open()
    song.set(name, 1)
    expect(song.get(name)).toEqual([0])
    tick()
    expect(song.get(name)).toEqual([1])
  },
)

test.each(['loop_start', 'loop_length', 'start_time'])('%s reads back at once', (name) => {
  const { song } = open()
  song.set(name, 8)
  expect(song.get(name)).toEqual([8])
})

test('a launch and a stop land on the next tick, and are dropped with their track', () => {
  const { api, live, tick, slots } = open()
  api(slotAt(4, 1)).call('fire')
  expect(slots(BASS)).toEqual([-1, -1])
  tick()
  api(SONG).call('stop_all_clips', 0)
  expect(slots(BASS)).toEqual([1, -1])
  api(slotAt(4, 1)).call('fire')
  live.call(SONG, 'delete_track', 4)
  tick()
  live.call(SONG, 'undo')
  expect(slots(BASS)).toEqual([-1, -1])
})

test("neither playhead nor marker passes the song's end, which playing pushes on", () => {
  const { song, live, clock, errors, time } = open()
  const end = live.get(SONG, 'song_length')
  for (const name of ['current_song_time', 'start_time']) song.set(name, end + 1)
  expect(errors()).toEqual(Array(2).fill(expect.stringContaining("past the song's end")))
  live.set(SONG, 'start_time', end + 100)
  live.call(SONG, 'start_playing')
  clock.advance(BAR)
  expect([time(), live.get(SONG, 'song_length') >= time()]).toEqual([end + 4, true])
})

test('a cue point is set where the playhead was at the last tick, on a sixteenth', () => {
  const { song, live, tick } = open()
  song.set('current_song_time', 152.4)
  tick()
  song.set('current_song_time', 8)
  song.call('set_or_delete_cue')
  expect(live.get(live.get(SONG, 'cue_points').at(-1).ref, 'time')).toBe(152.5)
})

test('the fourth tap starts playback', () => {
  const { song, live, clock } = open()
  const tap = () => {
    song.call('tap_tempo')
    clock.advance(BEAT)
    return live.get(SONG, 'is_playing')
  }
  expect([tap(), tap(), tap(), tap()]).toEqual([0, 0, 0, 1])
})

test('a Gate clip sounds while its button is down, and plays on when it is only fired', () => {
  const { live, api, clock, button, slots } = open()
  live.set(clipAt(4, 1), 'launch_mode', GATE)
  button(slotAt(4, 1), 1)
  clock.advance(BAR + BEAT)
  button(slotAt(4, 1), 0)
  expect(slots(BASS)).toEqual([1, -2])
  clock.advance(BAR)
  api(slotAt(4, 1)).call('fire')
  clock.advance(4 * BAR)
  expect(slots(BASS)).toEqual([1, -1])
})

test('a Gate clip let go before the bar never starts, and what played goes on', () => {
  const { live, clock, button, slots } = open()
  live.set(clipAt(4, 1), 'launch_mode', GATE)
  live.call(slotAt(4, 2), 'fire')
  for (const state of [1, 0]) button(slotAt(4, 1), state)
  clock.advance(BAR)
  expect(slots(BASS)).toEqual([2, -1])
})

test('a Repeat clip starts again at its quantization while held', () => {
  const { live, clock, button, slots } = open()
  live.set(clipAt(4, 1), 'launch_mode', REPEAT)
  live.set(clipAt(4, 1), 'launch_quantization', 8)
  button(slotAt(4, 1), 1)
  clock.advance(2.5 * BEAT)
  expect(live.get(clipAt(4, 1), 'playing_position')).toBe(0.5)
  button(slotAt(4, 1), 0)
  clock.advance(BEAT)
  expect(slots(BASS)).toEqual([-1, -1])
})

test("a Toggle clip stops at the second press, and a scene's button holds its Gate clips", () => {
  const { live, clock, button, slots } = open()
  live.set(clipAt(4, 1), 'launch_mode', TOGGLE)
  for (const state of [1, 0, 1, 0]) button(slotAt(4, 1), state)
  expect(slots(BASS)).toEqual([1, -2])
  live.set(clipAt(4, 2), 'launch_mode', GATE)
  button('live_set scenes 2', 1)
  clock.advance(BAR)
  button('live_set scenes 2', 0)
  clock.advance(BAR)
  expect([slots(BASS)[0], slots(KIT)[0]]).toEqual([-1, 2])
})

test('a slot with no stop button records nothing, and disarming ends a take', () => {
  const { live, clock } = open()
  live.set(IDEAS, 'arm', 1)
  live.set(slotAt(11, 0), 'has_stop_button', 0)
  for (const row of [1, 0]) live.call(slotAt(11, row), 'fire')
  clock.advance(BAR)
  live.set(IDEAS, 'arm', 0)
  clock.advance(BAR)
  expect([live.get(slotAt(11, 0), 'has_clip'), live.get(clipAt(11, 1), 'length')]).toEqual([0, 4])
})

test('session record overdubs whatever an armed track goes on to play', () => {
  const { live, clock } = open()
  const counts = () => [1, 2].map((row) => live.call(clipAt(4, row), 'get_all_notes_extended').notes.length)
  const before = counts()
  live.set(BASS, 'arm', 1)
  live.call(slotAt(4, 1), 'fire')
  live.set(SONG, 'session_record', 1)
  live.call(slotAt(4, 2), 'fire')
  clock.advance(2 * BAR)
  live.call(SONG, 'stop_playing')
  expect(counts().map((count, i) => count > before[i])).toEqual([true, true])
})

test("a take that begins with a scene is in that scene's metre", () => {
  const { live, clock } = open()
  live.set(IDEAS, 'arm', 1)
  live.set('live_set scenes 2', 'time_signature_numerator', 6)
  live.set('live_set scenes 2', 'time_signature_denominator', 8)
  live.call(SONG, 'start_playing')
  live.call('live_set scenes 2', 'fire')
  live.call(slotAt(11, 0), 'fire', 3)
  expect(live.get(SONG, 'signature_numerator')).toBe(4)
  clock.advance(BAR)
  expect([SONG, clipAt(11, 0)].map((path) => live.get(path, 'signature_numerator'))).toEqual([6, 6])
})
