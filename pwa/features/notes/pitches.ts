// Pitches by name, and those of Live's scale.
import type { Scale } from '../../../protocol/table.ts'

const NAMES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B']

export const ALL_PITCHES = Array.from({ length: 128 }, (_, pitch) => pitch)

export const letterOf = (pitch: number): string => NAMES[pitch % 12]!
/** As Live counts octaves: 60 is C3. */
export const nameOf = (pitch: number): string => `${letterOf(pitch)}${Math.floor(pitch / 12) - 2}`
export const isBlack = (pitch: number): boolean => letterOf(pitch).length > 1

export const isRoot = (scale: Scale | undefined, pitch: number): boolean => pitch % 12 === (scale?.root ?? 0)

export const inScale = (scale: Scale | undefined, pitch: number): boolean =>
  !scale?.intervals.length || scale.intervals.includes((pitch + 12 - scale.root) % 12)
