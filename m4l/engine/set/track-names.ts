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
