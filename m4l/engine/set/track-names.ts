// Live puts a letter before a return's name and a number before a default one, and changes both as
// tracks come, go and move: "2-Bass" becomes "1-Bass", and another track can become "2-Bass".
import type { TrackHeader } from '../../../protocol/table.ts'

type Kind = TrackHeader['kind']

/**
 * The part of a name that renumbering leaves alone: `2-Bass` and the return `A-Reverb` give `Bass`
 * and `Reverb`. Several tracks can share it. Live also numbers `# Bass` as `2 Bass`, which only the
 * track's `index` in its list tells from a name such as `808 Bass`.
 */
export function bareName(name: string, kind: Kind, index?: number): string {
  if (kind === 'main') return name
  if (kind === 'return') return name.replace(/^[A-Z]-(?=[^])/, '')
  const [, number, mark, rest] = /^(\d+)([- ])([^]+)$/.exec(name) ?? []
  return rest && (mark === '-' || Number(number) - 1 === index) ? rest : name
}

/** The same for all the names that renumbering could give one track: `2-Bass` and `7-Bass`, or `A-Hall` and `B-Hall`. */
export const nameFamily = (name: string): string =>
  name.replace(/^\d+(?=[- ][^])/, '1').replace(/^[A-Z](?=-[^])/i, 'A')

/** As far as the name alone can tell. */
export const mayBeNumbered = (name: string): boolean => /^(\d+[- ]|[A-Z]-)[^]/.test(name)
