// Stage lock, and the limits of a bandmate's tablet.
import type { Area, DeclaredCommand } from '../../../protocol/table.ts'
import type { Id } from '../live/lom.ts'
import { groupsOf } from '../set/tracks.ts'
import { refuse } from '../refusal.ts'
import type { Session } from './session.ts'

export const mayUse = (session: Session, area: Area): boolean => session.rules.areas?.includes(area) ?? true

export function mayReach(session: Session, track: Id<'Track'>): boolean {
  const { live, rules } = session
  const names = rules.tracks
  return !names || [track, ...groupsOf(live, track)].some((named) => names.includes(live.get(named, 'name')))
}

export function requireArea(session: Session, area: Area): void {
  if (!mayUse(session, area)) refuse(`this tablet may not use the ${area}`)
}

export function requireTrack(session: Session, track: Id<'Track'>): void {
  if (!mayReach(session, track)) refuse('this tablet may not use that track')
}

/** For what acts on tracks of the set's choosing, such as a scene. */
export function requireAllTracks(session: Session): void {
  if (session.rules.tracks) refuse('this tablet is limited to some tracks')
}

export function requireUnlocked(session: Session): void {
  if (session.rules.locked) refuse('stage lock is on')
}

export function requireCommand(session: Session, { area, guard }: DeclaredCommand): void {
  if (area) requireArea(session, area)
  if (guard && guard !== 'record') requireUnlocked(session)
}
