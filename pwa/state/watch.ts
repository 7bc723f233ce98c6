import type { Watch } from '../../protocol/table.ts'

/** The least window `[first, count]` that holds both. */
function span([a, aCount]: number[], [b, bCount]: number[]): number[] {
  const first = Math.min(a!, b!)
  return [first, Math.max(a! + aCount!, b! + bCount!) - first]
}

/** One watch that shows all that each of these shows. */
export function mergeWatches(watches: readonly Watch[]): Watch {
  const merged: Record<string, boolean | number[]> = {}
  for (const [view, wanted] of watches.flatMap((watch) => Object.entries(watch))) {
    if (!wanted) continue
    const before = merged[view]
    if (!Array.isArray(before) || !Array.isArray(wanted) || view === 'clips') merged[view] = wanted
    else merged[view] = view === 'open' ? [...new Set([...before, ...wanted])] : span(before, wanted)
  }
  return Object.fromEntries(Object.entries(merged).sort(([a], [b]) => (a < b ? -1 : 1)))
}
