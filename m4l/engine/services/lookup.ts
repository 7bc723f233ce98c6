// From what a client names to an object that exists and that it may use.
import type { Id } from '../live/lom.ts'
import { mapAll } from '../live/signals.ts'
import { refuse } from '../refusal.ts'
import { asRack, type Device } from '../set/banks.ts'
import { isChainStep, isParameter, locate, type Location } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import { allTracks, groupsOf, visibleTracks, type Track } from '../set/tracks.ts'
import { mayUseTrack, requireTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Live } from '../live/live.ts'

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

/** The folded groups that keep a track out of this client's mixer, outermost first. */
export function groupsHiding(session: Session, track: Track): Track[] {
  const { live } = session
  const groups = stripsOf(session).includes(track) ? [] : groupsOf(live, track)
  return groups.filter((group) => live.get(group, 'fold_state')).reverse()
}

export const stripsIn = (session: Session, [first, count]: readonly [number, number]): Track[] =>
  stripsOf(session).slice(first, first + count)

export const stripAt = (session: Session, index: number): Track =>
  stripsOf(session)[index] ?? refuse(`there is no strip ${index}`)

/** The sender may have seen it a moment ago, and its id would tell a musician nothing. */
const refuseGone = (kind: string): never => refuse(`there is no ${kind} there any more`)

export function trackById(session: Session, id: number): Track {
  const track = id as Track
  if (!allTracks(session.live).includes(track)) refuseGone('track')
  requireTrack(session, track)
  return track
}

function byId<Found extends Id>(kind: string, fits: (location: Location) => boolean) {
  return (session: Session, id: number): Placed<Found> => {
    const location = locate(session.live, id)
    if (!location || !fits(location)) return refuseGone(kind)
    requireTrack(session, location.track)
    return { id: id as Found, location }
  }
}

export const parameterById = byId<Parameter>('parameter', isParameter)
export const deviceById = byId<Device>('device', ({ member }) => member === 'devices')
export const chainById = byId<Id<'Chain'>>('chain', isChainStep)

export const rackById = (session: Session, id: number): Id<'RackDevice'> =>
  asRack(session.live, deviceById(session, id).id) || refuse('that device is not a rack')

/** For views: null where a command would refuse. */
export function locateUsable(session: Session, id: number): Location | null {
  const location = locate(session.live, id)
  return location && mayUseTrack(session, location.track) ? location : null
}

export const cueById = (live: Live, id: number): Id<'CuePoint'> =>
  live.get(live.song, 'cue_points').find((cue) => cue === id) ?? refuseGone('cue point')
