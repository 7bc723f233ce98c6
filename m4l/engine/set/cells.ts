// The state of the clip grid's cells.
import { CLIP_STATE, type ClipState } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id, Maybe } from '../live/lom.ts'
import { clamp } from './parameters.ts'
import { isArmed, kindOf, type Track } from './tracks.ts'
import { mapAll, tracking } from '../live/signals.ts'

export type Slot = Id<'ClipSlot'>

export interface CellFacts {
  state: ClipState
  clip: Maybe<'Clip'>
  /** On a group track. `status` is 0 stopped, 1 playing, 2 recording. */
  group?: { status: number; hasClips: boolean }
}

/** What `fired_slot_index` says while a stop waits for the beat. */
const STOP_FIRED = -2

export const slotAt = (live: Live, track: Track, row: number): Slot | undefined =>
  live.get(track, 'clip_slots')[row]

/** Only an observer needs `has_clip`. */
export const clipIn = (live: Live, slot: Slot): Maybe<'Clip'> =>
  !tracking() || live.get(slot, 'has_clip') ? live.get(slot, 'clip') : 0

export const isStopping = (live: Live, track: Track): boolean =>
  live.get(track, 'fired_slot_index') === STOP_FIRED

/** Two observers on the track tell what plays in its whole column. */
export function cellAt(live: Live, track: Track, row: number, slot: Slot): CellFacts {
  if (kindOf(live, track) === 'group') return groupCell(live, slot)
  const fired = live.get(track, 'fired_slot_index') === row
  const clip = clipIn(live, slot)
  if (!clip) {
    const armed = fired ? CLIP_STATE.armedFired : CLIP_STATE.armed
    return { state: isArmed(live, track) ? armed : CLIP_STATE.empty, clip }
  }
  if (fired) return { state: CLIP_STATE.triggered, clip }
  if (live.get(track, 'playing_slot_index') !== row) return { state: CLIP_STATE.stopped, clip }
  return { state: live.get(clip, 'is_recording') ? CLIP_STATE.recording : CLIP_STATE.playing, clip }
}

function groupCell(live: Live, slot: Slot): CellFacts {
  const group = { status: live.get(slot, 'playing_status'), hasClips: live.get(slot, 'controls_other_clips') }
  if (!group.hasClips) return { state: CLIP_STATE.empty, clip: 0, group }
  const running =
    [CLIP_STATE.stopped, CLIP_STATE.playing, CLIP_STATE.recording][group.status] ?? CLIP_STATE.stopped
  return { state: live.get(slot, 'is_triggered') ? CLIP_STATE.triggered : running, clip: 0, group }
}

export function playingClip(live: Live, track: Track): Maybe<'Clip'> {
  if (kindOf(live, track) !== 'track') return 0
  const slot = slotAt(live, track, live.get(track, 'playing_slot_index'))
  return slot ? clipIn(live, slot) : 0
}

/** For a clip that does not loop, Live gives its start and end under the loop's names. */
export const lengthOf = (live: Live, clip: Id<'Clip'>): number =>
  live.get(clip, 'loop_end') - live.get(clip, 'loop_start')

/** 0 to 1000. Position and length share a unit: beats, or seconds in unwarped audio. */
export function progressOf(live: Live, clip: Id<'Clip'>): number {
  const length = lengthOf(live, clip)
  const travelled = live.get(clip, 'playing_position') - live.get(clip, 'loop_start')
  return length > 0 ? Math.round(clamp(travelled / length) * 1000) : 0
}

const [GATE, REPEAT] = [1, 3]

export const soundsWhileHeld = (live: Live, clip: Id<'Clip'>): boolean =>
  [GATE, REPEAT].includes(live.get(clip, 'launch_mode'))

/** Live does not say which scene plays, so it is judged by this many tracks. */
const SCENE_TRACKS = 32

/** The first few tracks that play a clip, each with its row. */
export const playingRows = (live: Live): [track: Track, row: number][] =>
  live.memo('playing rows', () =>
    mapAll(live.get(live.song, 'tracks').slice(0, SCENE_TRACKS), (track): [Track, number] => [
      track,
      kindOf(live, track) === 'track' ? live.get(track, 'playing_slot_index') : -1,
    ]).filter(([, row]) => row >= 0),
  )
