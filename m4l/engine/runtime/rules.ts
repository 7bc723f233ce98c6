// The part of a client's rules that takes Live to answer: which tracks it may use.
import { mayUse, whyRefused, type Access, type Areas } from '../../../protocol/table.ts'
import type { Id } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { groupsOf } from '../set/tracks.ts'
import type { Session } from './session.ts'

export const mayUseArea = (session: Session, areas: Areas): boolean => mayUse(session.rules, areas)

export function mayUseTrack(session: Session, track: Id<'Track'>): boolean {
  const { live, rules, holder } = session
  return !rules.tracks || [track, ...groupsOf(live, track)].some((named) => holder.tracks.includes(named))
}

export const BARRED_TRACK = 'this tablet may not use that track'

export function requireTrack(session: Session, track: Id<'Track'>): void {
  if (!mayUseTrack(session, track)) refuse(BARRED_TRACK)
}

export function requireAccess(session: Session, access: Access): void {
  const cause = whyRefused(session.rules, access)
  if (cause) refuse(cause)
}

export const requireArea = (session: Session, areas: Areas): void =>
  requireAccess(session, { areas, effect: 'look', scope: 'client' })
