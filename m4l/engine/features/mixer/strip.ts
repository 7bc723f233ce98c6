// The controls of one track's strip.
import type { Session } from '../../runtime/session.ts'
import type { Live } from '../../live/live.ts'
import type { Parameter } from '../../set/parameters.ts'
import { mixerOf, sendsOf, type Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'
import { stripsOf } from '../reach.ts'

/** Values of `crossfade_assign`. */
export const SIDE = { a: 0, neither: 1, b: 2 } as const

export const stripAt = (session: Session, index: number): Track =>
  stripsOf(session)[index] ?? refuse(`there is no strip ${index}`)

export const faderOn = (live: Live, track: Track, name: 'volume' | 'panning'): Parameter =>
  live.get(mixerOf(live, track), name)

/** Sends count from 1. */
export const sendOn = (live: Live, track: Track, send: number): Parameter =>
  sendsOf(live, track)[send - 1] ?? refuse(`that track has no send ${send}`)
