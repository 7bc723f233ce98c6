// What a client's rules allow: the one answer, for the engine's checks and the app's greyed keys alike.
import { AREAS, type Access, type Area, type Areas, type Effect } from './declare.ts'

/** What the device lets one client do. */
export interface Rules {
  /** Stage lock: no deleting, remapping or renaming, and no stopping without a hold. */
  locked: boolean
  /** While locked, no volume goes above 0 dB. */
  capVolume: boolean
  /** Null for all. */
  areas: Area[] | null
  /** Track names; null for all. A group's name takes in its members. */
  tracks: string[] | null
}
export const NO_RULES: Rules = { locked: false, capVolume: false, areas: null, tracks: null }

/** The least milliseconds between the two halves of a stop under stage lock. */
export const STOP_HOLD = 500

/** All that an address pattern may do. */
export const PATTERN_EFFECTS: readonly Effect[] = ['look', 'play', 'stop']

const REFUSED_UNDER_LOCK: readonly Effect[] = ['stop', 'edit', 'erase']

/** An area that the rules lack, unless they have what is needed. */
function missingArea({ areas: granted }: Rules, needed: Areas): Area | undefined {
  if (granted === null || needed === 'any') return undefined
  if (needed === 'every') return AREAS.find((area) => !granted.includes(area))
  const choices = [needed].flat()
  return choices.some((area) => granted.includes(area)) ? undefined : choices[0]
}

export const mayUse = (rules: Rules, areas: Areas): boolean => missingArea(rules, areas) === undefined

/** In a musician's words; null if it is allowed. Which tracks a `track` scope reaches is the engine's to check. */
export function whyRefused(rules: Rules, { areas, effect, scope }: Access): string | null {
  const missing = missingArea(rules, areas)
  if (missing) return `this tablet may not use the ${missing}`
  if (rules.locked && REFUSED_UNDER_LOCK.includes(effect)) return 'stage lock is on'
  return scope === 'set' && rules.tracks ? 'this tablet is limited to some tracks' : null
}

export const allowed = (rules: Rules, command: Access): boolean => whyRefused(rules, command) === null
