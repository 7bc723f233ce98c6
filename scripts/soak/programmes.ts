// The two long runs, and what each must show.
import { TURN_OPERATIONS } from '../bench/counted/index.ts'
import { clipsPage } from '../bench/pages.ts'
import { overBudget, type Figures } from '../bench/rows.ts'
import type { Interval, Programme, Report } from './show.ts'

export const SHOW: Programme = {
  size: { tracks: 60, scenes: 48 },
  players: 8,
  minutes: 240,
  acts: 12,
  seed: 0,
  gesture: (player) => player.play(),
  pauseMs: 20_000,
  busy: true,
}

/** One tablet that does nothing but scroll a large grid. */
export const SCALE: Programme = {
  size: { tracks: 150, scenes: 200 },
  players: 1,
  minutes: 120,
  acts: 6,
  seed: 0,
  gesture(player) {
    if (!player.tablet.watch?.clips) player.tablet.show(clipsPage())
    return player.scroll()
  },
  pauseMs: 6000,
  busy: false,
}

/** Unless it says otherwise, growth is from the first interval to the highest later one. */
const BUDGET: Figures = {
  'wrong values': 0,
  'notes left sounding': 0,
  'more observers': 0,
  'more symbols': 0,
  'saves that no mapping caused': 0,
  'more Tasks': 0,
  'more MB in the engine in the second half': 1,
  'clients that have left, still in memory': 0,
  'discarded observers': 0,
  'operations in one turn': TURN_OPERATIONS,
}

/** Empty if all is well. The time that the grid takes can be compared only in a set that stays the same. */
export function faultsOf({ busy }: Programme, { intervals, ...report }: Report): string[] {
  const most = (value: (interval: Interval) => number): number => Math.max(...intervals.map(value))
  const growth = (name: 'observers' | 'symbols' | 'tasks' | 'gridMs'): number =>
    most((interval) => interval[name]) - (intervals[0]?.[name] ?? NaN)
  // The engine's caches fill at first, as the tablets come to see all of the set.
  const heaps = intervals.map(({ engineMegabytes }) => engineMegabytes)
  const figures: Figures = {
    'wrong values': most(({ wrong }) => wrong.length),
    'notes left sounding': report.hangingNotes,
    'more observers': growth('observers'),
    'more symbols': growth('symbols'),
    'saves that no mapping caused':
      most(({ saves }) => saves) - (report.done.mappings ?? 0) - (report.done.pageEdits ?? 0),
    'more Tasks': growth('tasks'),
    'more MB in the engine in the second half':
      Math.max(...heaps.slice(heaps.length / 2)) - Math.max(...heaps.slice(0, heaps.length / 2)),
    'clients that have left, still in memory': most(({ ghosts }) => ghosts),
    'discarded observers': report.discardedObservers,
    'operations in one turn': report.longestTurn,
    'per cent longer for the grid': (100 * growth('gridMs')) / (intervals[0]?.gridMs ?? NaN),
  }
  const budget = busy ? BUDGET : { ...BUDGET, 'per cent longer for the grid': 5 }
  return overBudget({ budget }, figures).map(
    (unit) => `${figures[unit]} ${unit}, where ${budget[unit]} may be`,
  )
}
