// The one place where a parameter's value is written.
import { UNITY } from '../../../../protocol/table.ts'
import type { Session } from '../../runtime/session.ts'
import type { Live } from '../../live/live.ts'
import { locate } from '../../set/location.ts'
import { isVolume, rangeOf, toPosition, toValue, type Parameter } from '../../set/parameters.ts'
import { refuse } from '../../refusal.ts'

/** In Live's own values. */
export interface Change {
  before: number
  after: number
}

export const isCapped = ({ rules }: Session): boolean => rules.locked && rules.capVolume

function whyDisabled(live: Live, parameter: Parameter): string {
  const track = locate(live, parameter)?.track
  return track && live.peek(track, 'is_frozen')
    ? 'that track is frozen'
    : 'a macro or another device controls that parameter'
}

/** Null if it is there already. The parameter must have been located in this same attempt. */
export function writePosition(
  live: Live,
  parameter: Parameter,
  position: number,
  capped: boolean,
): Change | null {
  const range = rangeOf(live, parameter)
  const before = live.get(parameter, 'value')
  // A volume that is already above 0 dB comes down under the finger, not in a jump.
  const ceiling = capped && isVolume(live, parameter) ? Math.max(UNITY, toPosition(range, before)) : 1
  const after = toValue(range, Math.min(position, ceiling))
  if (Math.fround(after) === Math.fround(before)) return null
  live.scheduler.beforeWrite()
  if (!live.get(parameter, 'is_enabled')) refuse(whyDisabled(live, parameter))
  live.set(parameter, 'value', after)
  return { before, after }
}
