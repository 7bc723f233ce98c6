// A monitor mix is every track's send to one return, and that return's volume.
import { locate } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import { mixerOf, sendsOf, type Track } from '../set/tracks.ts'
import { mayUseTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'

/** The return whose mix holds the parameter, if this client has been given that mix; else 0. */
export function monitorMixOf(session: Session, id: number): Track | 0 {
  const { live, rules } = session
  const location = rules.areas?.includes('monitor') ? locate(live, id) : null
  if (!location || location.chain || location.device) return 0
  const { track, member } = location
  const returns = live.get(live.song, 'return_tracks')
  const isOwnLevel = returns.includes(track) && id === live.get(mixerOf(live, track), 'volume')
  const to = member === 'sends' ? returns[sendsOf(live, track).indexOf(id as Parameter)] : isOwnLevel && track
  return to && mayUseTrack(session, to) ? to : 0
}
