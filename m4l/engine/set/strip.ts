// The controls of one track's strip.
import type { Live } from '../live/live.ts'
import type { Maybe } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import type { Parameter } from './parameters.ts'
import { isMain, mixerOf, sendsOf, type Track } from './tracks.ts'

/** Values of `crossfade_assign`. */
export const SIDE = { a: 0, neither: 1, b: 2 } as const

export const faderOn = (live: Live, track: Track, name: 'volume' | 'panning'): Parameter =>
  live.get(mixerOf(live, track), name)

/** Sends count from 1. */
export const sendOn = (live: Live, track: Track, send: number): Parameter =>
  sendsOf(live, track)[send - 1] ?? refuse(`that track has no send ${send}`)

/** The mute switch as a parameter. Main has none. */
export const activatorOf = (live: Live, track: Track): Maybe<'DeviceParameter'> =>
  isMain(live, track) ? 0 : live.get(mixerOf(live, track), 'track_activator')

export const requireActivator = (live: Live, track: Track): Parameter =>
  activatorOf(live, track) || refuse('Main cannot be muted')
