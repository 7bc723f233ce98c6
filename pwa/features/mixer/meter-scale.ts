// Where a level lies beside a volume fader, so that a meter can be read against the fader's own marks.
import { UNITY } from '../../../protocol/table.ts'

/** Decibels, and the fader's position there. Between them it is taken to be straight. */
const FADER = [
  [-70, 0],
  [-48, 0.1],
  [-34, 0.2],
  [-24, 0.3],
  [-18, 0.4],
  [0, UNITY],
  [6, 1],
] as const

/** From 0 at the bottom to 1 at the top. */
export function heightOf(decibels: number): number {
  const above = FADER.findIndex(([mark]) => mark > decibels)
  if (above <= 0) return above === 0 ? 0 : 1
  const [[lowMark, low], [highMark, high]] = [FADER[above - 1]!, FADER[above]!]
  return low + ((high - low) * (decibels - lowMark)) / (highMark - lowMark)
}
