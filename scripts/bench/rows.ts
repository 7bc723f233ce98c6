// What a row of the benchmark is, and whether it holds.
import { generatedSet } from '../../m4l/sim/sets/generated.ts'
import type { LiveSet } from '../../m4l/sim/simulator.ts'

export interface Size {
  tracks: number
  scenes: number
}

export const SMALL: Size = { tracks: 40, scenes: 16 }
export const LARGE: Size = { tracks: 400, scenes: 160 }
export const SIZES = [SMALL, LARGE]

export const nameOf = ({ tracks, scenes }: Size): string => `${tracks}x${scenes}`

/** Measured values by their units. */
export type Figures = Record<string, number>

export interface Row {
  /** For `--rows` and the JSON. */
  id: string
  title: string
  /** The most of each unit. A figure with no budget is shown for comparison. */
  budget: Figures
  /** Measured in a mock of Live, at 40x16 / 400x160. */
  knobbler?: string
  /** Both usual ones unless given. */
  sizes?: Size[]
  measure(size: Size): Promise<Figures>
}

/** The units that are over budget, or were not measured. */
export const overBudget = ({ budget }: Pick<Row, 'budget'>, figures: Figures): string[] =>
  Object.entries(budget).flatMap(([unit, most]) => ((figures[unit] ?? NaN) <= most ? [] : [unit]))

/** The highest of each unit. */
export function worstOf(all: Figures[]): Figures {
  const worst: Figures = {}
  for (const [unit, value] of all.flatMap((figures) => Object.entries(figures))) {
    worst[unit] = Math.max(worst[unit] ?? -Infinity, value)
  }
  return worst
}

let last: { size: Size; set: LiveSet } | undefined

export function setOf(size: Size): LiveSet {
  if (last?.size !== size) last = { size, set: generatedSet(size.tracks, size.scenes) }
  return last.set
}
