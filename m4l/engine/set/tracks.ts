// Tracks, and which controls apply to which kind.
import type { TrackHeader } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id, Maybe, Routing } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { bareName, mayBeNumbered, nameFamily } from './track-names.ts'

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
  const line = [track]
  // A wrong answer must not lead round in a circle.
  for (let group = groupOf(live, track); group && !line.includes(group); group = groupOf(live, group))
    line.push(group)
  return line.slice(1)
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

/** Its name without the number or letter that Live keeps changing; undefined if it has none. */
export function unnumberedName(live: Live, track: Track): string | undefined {
  const name = live.get(track, 'name')
  if (!mayBeNumbered(name)) return undefined
  const kind = isMain(live, track) ? 'main' : live.origin(track)?.member === 'tracks' ? 'track' : 'return'
  const bare = bareName(name, kind, allTracks(live).indexOf(track))
  return bare === name ? undefined : bare
}

export const isMain = (live: Live, track: Track): boolean => track === mainTrack(live)

export const canArm = (live: Live, track: Track): boolean =>
  kindOf(live, track) === 'track' && live.get(track, 'can_be_armed')

export const isArmed = (live: Live, track: Track): boolean => canArm(live, track) && live.get(track, 'arm')

/** Main has no such member, and always has audio. */
export const hasAudio = (live: Live, track: Track): boolean =>
  isMain(live, track) || live.get(track, 'has_audio_output')

/** Live lists "No Input" last, under a name that depends on its language. */
function noInputName(live: Live, track: Track): string | undefined {
  // Each track's list names every other track, so it is read once and never observed.
  const name = live.once('no input', () => inputsOf(live, track).at(-1)?.display_name)
  if (name === undefined) live.askAgain('no input')
  return name
}

/** Empty on a new track, until a later tick. */
const inputsOf = (live: Live, track: Track): Routing[] => live.fresh(track, 'available_input_routing_types')

export function hasInput(live: Live, track: Track): boolean {
  if (!canArm(live, track)) return false
  const input = live.get(track, 'input_routing_type')
  return !input || input.display_name !== noInputName(live, track)
}

/** What to write to switch a track's input off, or back on to the `former` one or else to Live's default. */
export function inputChoice(live: Live, track: Track, on: boolean, former?: Routing): Routing {
  const choices = inputsOf(live, track)
  const none = choices.pop() ?? refuse('Live is still setting that track up; try again in a moment')
  if (!on) return none
  // Without an audio interface this comes first, and would feed Main back into itself.
  if (!former)
    return choices.slice(0, 1).find(({ display_name }) => display_name !== 'Resampling') ?? refuse(NO_INPUT)
  // Two tracks of one name are listed twice, and a default name changes with the track's number.
  const alike = choices.filter(
    ({ display_name }) => nameFamily(display_name) === nameFamily(former.display_name),
  )
  const same = alike.find(({ identifier }) => identifier === former.identifier)
  return same ?? (alike.length === 1 ? alike[0] : undefined) ?? refuse(NO_INPUT)
}

const NO_INPUT = 'the input of that track is gone; choose one in Live'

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
