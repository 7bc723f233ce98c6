// Mute, solo, arm and input. Live applies its exclusive solo and arm only to the mouse, so we do.
import type { Session } from '../../runtime/session.ts'
import type { Live } from '../../live/live.ts'
import type { Routing } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { allTracks, canArm, hasInput, isArmed, isMain, mixerOf, type Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'

/** A state, or how to get it from the present one. */
type Wish<T> = T | ((present: T) => T)

const granted = <T extends boolean | number>(wish: Wish<T>, present: T): T =>
  typeof wish === 'function' ? wish(present) : wish

export const flipped = (present: boolean): boolean => !present

class Inputs {
  readonly remembered = new Map<Track, string>()
}

export function setMute({ live }: Session, track: Track, wish: Wish<boolean>): void {
  if (isMain(live, track)) refuse('Main cannot be muted')
  live.set(track, 'mute', granted(wish, live.get(track, 'mute')))
}

export function setSolo({ live }: Session, track: Track, wish: Wish<boolean>): Job | void {
  if (isMain(live, track)) refuse('Main cannot be soloed')
  const on = granted(wish, live.get(track, 'solo'))
  live.set(track, 'solo', on)
  if (!on || !live.get(live.song, 'exclusive_solo')) return
  return switchOffOthers(live, track, 'solo', (other) => !isMain(live, other) && live.get(other, 'solo'))
}

export function setArm({ live }: Session, track: Track, on: boolean): Job | void {
  if (!canArm(live, track)) refuse('that track cannot be armed')
  if (on && live.get(track, 'is_frozen')) refuse('that track is frozen')
  if (live.get(track, 'arm') !== on) live.set(track, 'arm', on)
  if (!on || !live.get(live.song, 'exclusive_arm')) return
  return switchOffOthers(live, track, 'arm', (other) => isArmed(live, other))
}

function switchOffOthers(
  live: Live,
  kept: Track,
  name: 'solo' | 'arm',
  isOn: (track: Track) => boolean,
): Job {
  return live.scheduler.each(
    () => allTracks(live),
    (track) => track !== kept && isOn(track) && live.set(track, name, false),
  )
}

export function setInput({ live, engine }: Session, track: Track, wish: Wish<boolean>): void {
  if (!canArm(live, track)) refuse('that track has no input')
  const present = hasInput(live, track)
  if (granted(wish, present) === present) return
  if (live.get(track, 'is_frozen')) refuse('that track is frozen')
  const { remembered } = engine.own(Inputs)
  const was = live.get(track, 'input_routing_type')
  live.scheduler.beforeWrite()
  const choices = live.get(track, 'available_input_routing_types') ?? []
  const restored = (): Routing | undefined =>
    choices.find(({ display_name }) => display_name === remembered.get(track)) ?? choices[0]
  live.set(
    track,
    'input_routing_type',
    (present ? choices.at(-1) : restored()) ?? refuse('Live offers no input'),
  )
  if (present && was) remembered.set(track, was.display_name)
}

export function setSide({ live }: Session, track: Track, wish: Wish<number>): void {
  if (isMain(live, track)) refuse('Main is on neither side of the crossfader')
  const mixer = mixerOf(live, track)
  live.set(mixer, 'crossfade_assign', granted(wish, live.get(mixer, 'crossfade_assign')))
}
