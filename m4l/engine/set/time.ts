// Live counts time in quarter notes, which it calls beats, whatever the signature.
import type { Live } from '../live/live.ts'

const countLength = (live: Live): number => 4 / (live.get(live.song, 'signature_denominator') || 4)

export const barLength = (live: Live): number =>
  (live.get(live.song, 'signature_numerator') || 4) * countLength(live)

/** At the present tempo. */
export const beatsIn = (live: Live, ms: number): number => (ms * live.get(live.song, 'tempo')) / 60_000

/** Bars, counts and sixteenths, each starting at `from`. */
export function formatBeats(live: Live, beats: number, from: 0 | 1): string {
  const [bar, count] = [barLength(live), countLength(live)]
  const time = Math.max(0, beats) + 1e-6
  return [time / bar, (time % bar) / count, (time % count) * 4]
    .map((part) => Math.floor(part) + from)
    .join('.')
}
