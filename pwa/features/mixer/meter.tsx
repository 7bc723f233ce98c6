import { signal, type Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { meterDecibels } from '../../../protocol/table.ts'
import { onNewIds, playable, state } from '../../state/index.ts'
import { usePainting, type Figure } from '../../ui/index.ts'
import { heightOf } from './meter-scale.ts'

const PEAK_HOLD_MS = 1500
const PEAK_HEIGHT = 2
/** Each colour, with the heights that it lies between. */
const ZONES = [
  ['--good', 0, heightOf(-6)],
  ['--accent', heightOf(-6), heightOf(0)],
  ['--bad', heightOf(0), 1],
] as const

/** Where a track's meter comes from: its place in the mixer's window, its id, or its being selected. */
export type MeterSource = number | 'id' | 'selected'

function levelsOf(id: number, source: MeterSource): number[] {
  if (!playable.value) return []
  if (source === 'selected') return state('stripMeter') ?? []
  const all = state(source === 'id' ? 'trackMeters' : 'windowMeters') ?? []
  const at =
    source === 'id'
      ? 1 + all.findIndex((each, i) => i % 3 === 0 && each === id)
      : 1 + 2 * (source - (all[0] ?? 0))
  return at > 0 ? all.slice(at, at + 2) : []
}

/** Each track's highest level since the last clearing. It is heard only while the track is on screen. */
const highest = new Map<number, Signal<number>>()

function highestOf(id: number): Signal<number> {
  if (!highest.has(id)) highest.set(id, signal(0))
  return highest.get(id)!
}

export const clearPeaks = (): void => highest.forEach((level) => (level.value = 0))
onNewIds(clearPeaks)

/** It lights when the track has passed 0 dB, and stays lit. */
export function PeakFigure({ id, name }: { id: number; name: string }): VNode | null {
  const level = highestOf(id).value
  const decibels = meterDecibels(level)
  const figure = decibels > 0 ? `+${Math.ceil(decibels)}` : `${Math.round(decibels) || 0}`.replace('-', '−')
  return level > 0 ? (
    <span class={decibels > 0 ? 'peak clipped' : 'peak'} role="img" aria-label={`${name} peak ${figure} dB`}>
      {figure}
    </span>
  ) : null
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

export function Meter({ id, source }: { id: number; source: MeterSource }): VNode {
  const peak = useMemo(() => new Peak(), [])
  const meter = usePainting(
    'bars',
    () => {
      const heard = levelsOf(id, source)
      const most = highestOf(id)
      most.value = Math.max(most.peek(), ...heard)
      const levels = heard.map((level) => heightOf(meterDecibels(level)))
      const mark = peak.over(Math.max(0, ...levels))
      return ({ x, y, width, height, color }) => {
        const top = (level: number): number => y + Math.round(height * (1 - level))
        const bar = (width - 1) / 2
        const figures: Figure[] = [['box', '#000', x, y, width, height]]
        for (const [token, from, to] of ZONES) {
          levels.forEach((level, side) => {
            if (level <= from) return
            const upper = top(Math.min(level, to))
            figures.push(['box', color(token), x + side * (bar + 1), upper, bar, top(from) - upper])
          })
        }
        const markColor = color(mark > heightOf(0) ? '--bad' : '--text')
        if (mark > 0) figures.push(['box', markColor, x, top(mark), width, PEAK_HEIGHT])
        return figures
      }
    },
    [id, source],
  )
  return <div ref={meter} class="meter" aria-hidden="true" />
}
