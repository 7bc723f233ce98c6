// Tracks, and which controls apply to which kind.
import type { TrackHeader } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id, Maybe } from '../live/lom.ts'

export type Track = Id<'Track'>

export const mainTrack = (live: Live): Track => live.get(live.song, 'master_track')

const withReturnsAndMain = (live: Live, list: 'tracks' | 'visible_tracks'): readonly Track[] =>
  live.memo(`all ${list}`, () => [
    ...live.get(live.song, list),
    ...live.get(live.song, 'return_tracks'),
    mainTrack(live),
  ])

export const allTracks = (live: Live): readonly Track[] => withReturnsAndMain(live, 'tracks')
/** As in Live's mixer, from left to right. */
export const visibleTracks = (live: Live): readonly Track[] => withReturnsAndMain(live, 'visible_tracks')

export function kindOf(live: Live, track: Track): TrackHeader['kind'] {
  if (track === mainTrack(live)) return 'main'
  if (live.get(live.song, 'return_tracks').includes(track)) return 'return'
  return live.get(track, 'is_foldable') ? 'group' : 'track'
}

export function groupOf(live: Live, track: Track): Maybe<'Track'> {
  const kind = kindOf(live, track)
  return kind === 'main' || kind === 'return' ? 0 : live.get(track, 'group_track')
}

/** Innermost first. */
export function groupsOf(live: Live, track: Track): Track[] {
  const group = groupOf(live, track)
  return group ? [group, ...groupsOf(live, group)] : []
}

export function headerOf(live: Live, track: Track): TrackHeader {
  const kind = kindOf(live, track)
  return {
    name: live.get(track, 'name'),
    color: live.get(track, 'color'),
    kind,
    depth: groupsOf(live, track).length,
    folded: kind === 'group' && live.get(track, 'fold_state'),
  }
}

export const isMain = (live: Live, track: Track): boolean => track === mainTrack(live)

export const canArm = (live: Live, track: Track): boolean =>
  kindOf(live, track) === 'track' && live.get(track, 'can_be_armed')

export const isArmed = (live: Live, track: Track): boolean => canArm(live, track) && live.get(track, 'arm')

/** Main has no such member, and always has audio. */
export const hasAudio = (live: Live, track: Track): boolean =>
  isMain(live, track) || live.get(track, 'has_audio_output')

/** Live lists "No Input" last, under a name that depends on its language. */
export function hasInput(live: Live, track: Track): boolean {
  if (!canArm(live, track)) return false
  // Each track's list names every other track, so it is read once and never observed.
  const none = live.once('no input', () => live.fresh(track, 'available_input_routing_types')?.at(-1))
  return live.get(track, 'input_routing_type')?.display_name !== none?.display_name
}

export const mixerOf = (live: Live, track: Track): Id<'MixerDevice'> => live.get(track, 'mixer_device')

export const crossfaderOf = (live: Live): Id<'DeviceParameter'> =>
  live.get(mixerOf(live, mainTrack(live)), 'crossfader')

export const sendsOf = (live: Live, track: Track): readonly Id<'DeviceParameter'>[] =>
  isMain(live, track) ? [] : live.get(mixerOf(live, track), 'sends')

/** Left and right, 0 to 1. */
export function meterOf(live: Live, track: Track): [number, number] {
  return hasAudio(live, track)
    ? [live.get(track, 'output_meter_left'), live.get(track, 'output_meter_right')]
    : [0, 0]
}
