// Mute, solo, arm and input. Live applies its exclusive solo and arm only to the mouse, so we do.
import type { Live } from '../live/live.ts'
import type { Routing } from '../live/lom.ts'
import type { Job } from '../live/scheduler.ts'
import { refuse } from '../refusal.ts'
import {
  allTracks,
  canArm,
  hasInput,
  inputChoice,
  isArmed,
  isMain,
  mixerOf,
  type Track,
} from '../set/tracks.ts'
import { NOTHING, setting, type Action, type Writer } from '../runtime/writer.ts'
import type { Session } from '../runtime/session.ts'
import { WRITE_RULES } from '../runtime/write-rules.ts'
import type { Recordings } from './recordings.ts'

/** A state, or how to get it from the present one. */
type Wish<T> = T | ((present: T) => T)

const granted = <T extends boolean | number>(wish: Wish<T>, present: T): T =>
  typeof wish === 'function' ? wish(present) : wish

export const flipped = (present: boolean): boolean => !present

export class TrackSwitches {
  private readonly inputs = new Map<Track, Routing>()
  /** For each exclusive switch that is still switching others off, the tracks that it must leave on. */
  private readonly spared = { solo: new Set<Set<Track>>(), arm: new Set<Set<Track>>() }

  constructor(
    private readonly live: Live,
    private readonly recordings: Recordings,
  ) {}

  mute(track: Track, wish: Wish<boolean>): Action {
    const { live } = this
    if (isMain(live, track)) refuse('Main cannot be muted')
    return setting(track, 'mute', granted(wish, live.get(track, 'mute')))
  }

  solo(track: Track, wish: Wish<boolean>): Action {
    const { live } = this
    if (isMain(live, track)) refuse('Main cannot be soloed')
    const on = granted(wish, live.get(track, 'solo'))
    return (write) => {
      write.set(track, 'solo', on)
      if (!on || !live.get(live.song, 'exclusive_solo')) return
      return this.switchOffOthers(
        write,
        track,
        'solo',
        (other) => !isMain(live, other) && live.get(other, 'solo'),
      )
    }
  }

  /** `forTake` leaves armed the tracks on which other takes are running. */
  arm(session: Session, track: Track, on: boolean, forTake = false): Action {
    const { live, recordings } = this
    if (!canArm(live, track)) refuse('that track cannot be armed')
    if (on && live.get(track, 'is_frozen')) refuse('that track is frozen')
    const present = live.get(track, 'arm')
    const makeWay = on && !present ? recordings.endOverdub(session) : NOTHING
    return (write) => {
      write.require(WRITE_RULES.arm, track)
      makeWay(write)
      recordings.forgetArm(track)
      if (present !== on) write.set(track, 'arm', on)
      if (!on || !live.get(live.song, 'exclusive_arm')) return
      return this.switchOffOthers(
        write,
        track,
        'arm',
        (other) => isArmed(live, other) && !(forTake && recordings.hasTake(other)),
      )
    }
  }

  input(track: Track, wish: Wish<boolean>): Action {
    const { live, inputs } = this
    if (!canArm(live, track)) refuse('that track has no input')
    const present = hasInput(live, track)
    if (granted(wish, present) === present) return NOTHING
    if (live.get(track, 'is_frozen')) refuse('that track is frozen')
    const was = live.get(track, 'input_routing_type')
    return (write) => {
      write.set(track, 'input_routing_type', inputChoice(live, track, !present, inputs.get(track)))
      if (present && was) inputs.set(track, was)
    }
  }

  side(track: Track, wish: Wish<number>): Action {
    const { live } = this
    if (isMain(live, track)) refuse('Main is on neither side of the crossfader')
    const mixer = mixerOf(live, track)
    return setting(mixer, 'crossfade_assign', granted(wish, live.get(mixer, 'crossfade_assign')))
  }

  /** It leaves alone the tracks that this client may not use, and those switched on after it began. */
  private switchOffOthers(
    write: Writer,
    kept: Track,
    name: 'solo' | 'arm',
    isOn: (track: Track) => boolean,
  ): Job {
    const { live } = this
    const running = this.spared[name]
    const spared = new Set<Track>()
    for (const tracks of running.add(spared)) tracks.add(kept)
    return (function* (): Job {
      try {
        yield* live.scheduler.each(
          () => allTracks(live),
          (track) =>
            !spared.has(track) && isOn(track) && write.may(track, name) && write.set(track, name, false),
        )
      } finally {
        running.delete(spared)
      }
    })()
  }
}
