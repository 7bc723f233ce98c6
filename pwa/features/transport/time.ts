// Live counts time in quarter notes, and shows it as bar, beat and sixteenth, each from 1.
import { state } from '../../state/index.ts'

function metre(): { beat: number; bar: number } {
  const [numerator, denominator] = state('signature') ?? [4, 4]
  return { beat: 4 / denominator, bar: (4 * numerator) / denominator }
}

export const barLength = (): number => metre().bar

/** A position counts from 1 and a length from 0. */
export function formatTime(time: number, from: 0 | 1 = 1): string {
  const { beat, bar } = metre()
  const nudged = time + 1e-6
  return [nudged / bar, (nudged % bar) / beat, (nudged % beat) * 4].map((n) => Math.floor(n) + from).join('.')
}

/** NaN unless the text is like `17` or `17.3.1`. */
export function parseTime(text: string, from: 0 | 1 = 1): number {
  if (!/^\d+(\.\d+){0,2}$/.test(text.trim())) return NaN
  const { beat, bar } = metre()
  const [bars = 0, beats = 0, sixteenths = 0] = text
    .split('.')
    .map((part) => Math.max(0, Number(part) - from))
  return bars * bar + beats * beat + sixteenths / 4
}
