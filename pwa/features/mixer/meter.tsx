import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { meterDecibels } from '../../../protocol/table.ts'
import { playable, state } from '../../state/index.ts'
import { usePainting } from '../../ui/index.ts'
import { heightOf } from './meter-scale.ts'

const PEAK_HOLD_MS = 1500
const PEAK_HEIGHT = 2
/** Each colour, with the heights that it lies between. */
const ZONES = [
  ['--good', 0, heightOf(-6)],
  ['--accent', heightOf(-6), heightOf(0)],
  ['--bad', heightOf(0), 1],
] as const

/** Left and right of the strip at this place in the mixer, or with none, of the selected track. */
function levelsAt(index?: number): number[] {
  if (!playable.value) return []
  if (index === undefined) return state('stripMeter') ?? []
  const all = state('windowMeters') ?? []
  const at = 1 + 2 * (index - (all[0] ?? 0))
  return at > 0 ? all.slice(at, at + 2) : []
}

class Peak {
  #level = 0
  #timer = 0
  readonly #expired = signal(0)

  /** The mark for this level: the highest of late. Subscribes to its falling. */
  over(level: number): number {
    void this.#expired.value
    if (level <= this.#level) return this.#level
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#level = 0
      this.#expired.value++
    }, PEAK_HOLD_MS)
    return (this.#level = level)
  }
}

export function Meter({ index }: { index?: number }): VNode {
  const peak = useMemo(() => new Peak(), [])
  const meter = usePainting(
    'bars',
    () => {
      const levels = levelsAt(index).map((level) => heightOf(meterDecibels(level)))
      const mark = peak.over(Math.max(0, ...levels))
      return (pen, { x, y, width, height, color }) => {
        const top = (level: number): number => y + Math.round(height * (1 - level))
        const bar = (width - 1) / 2
        pen.fillStyle = '#000'
        pen.fillRect(x, y, width, height)
        for (const [token, from, to] of ZONES) {
          levels.forEach((level, side) => {
            if (level <= from) return
            const upper = top(Math.min(level, to))
            pen.fillStyle = color(token)
            pen.fillRect(x + side * (bar + 1), upper, bar, top(from) - upper)
          })
        }
        pen.fillStyle = color(mark > heightOf(0) ? '--bad' : '--text')
        if (mark > 0) pen.fillRect(x, top(mark), width, PEAK_HEIGHT)
      }
    },
    [index],
  )
  return <div ref={meter} class="meter" aria-hidden="true" />
}
