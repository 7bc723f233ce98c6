// From what a client names to an object that exists and that it may use.
import type { Id } from '../live/lom.ts'
import { mapAll } from '../live/signals.ts'
import { refuse } from '../refusal.ts'
import type { Device } from '../set/banks.ts'
import { isChainStep, isParameter, locate, type Location } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import { allTracks, visibleTracks, type Track } from '../set/tracks.ts'
import { mayUseTrack, requireTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'

export interface Placed<Placeable extends Id> {
  id: Placeable
  location: Location
}

/** The strips of this client's mixer. A limited tablet keeps its tracks when their group folds. */
export function stripsOf(session: Session): readonly Track[] {
  const { live } = session
  if (!session.rules.tracks) return visibleTracks(live)
  return live.memo(`strips ${JSON.stringify(session.rules.tracks)} ${session.id}`, () =>
    mapAll(allTracks(live), (track) => (mayUseTrack(session, track) ? [track] : [])).flat(),
  )
}

/** The columns of this client's clip grid. */
export function columnsOf(session: Session): readonly Track[] {
  const { live } = session
  if (!session.rules.tracks) return live.get(live.song, 'visible_tracks')
  const tracks = new Set(live.get(live.song, 'tracks'))
  return stripsOf(session).filter((track) => tracks.has(track))
}

export const stripsIn = (session: Session, [first, count]: readonly [number, number]): Track[] =>
  stripsOf(session).slice(first, first + count)

export const stripAt = (session: Session, index: number): Track =>
  stripsOf(session)[index] ?? refuse(`there is no strip ${index}`)

export function trackById(session: Session, id: number): Track {
  const track = id as Track
  if (!allTracks(session.live).includes(track)) refuse(`there is no track with id ${id}`)
  requireTrack(session, track)
  return track
}

function byId<Found extends Id>(kind: string, fits: (location: Location) => boolean) {
  return (session: Session, id: number): Placed<Found> => {
    const location = locate(session.live, id)
    if (!location || !fits(location)) refuse(`there is no ${kind} with id ${id}`)
    requireTrack(session, location.track)
    return { id: id as Found, location }
  }
}

export const parameterById = byId<Parameter>('parameter', isParameter)
export const deviceById = byId<Device>('device', ({ member }) => member === 'devices')
export const chainById = byId<Id<'Chain'>>('chain', isChainStep)

/** For views: null where a command would refuse. */
export function locateUsable(session: Session, id: number): Location | null {
  const location = locate(session.live, id)
  return location && mayUseTrack(session, location.track) ? location : null
}
