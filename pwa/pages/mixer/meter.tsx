import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useDrawing } from '../../controls/index.ts'
import { playable, state } from '../../state/index.ts'

const FULL = 99
const PEAK_HOLD_MS = 1500

/** Left and right of the strip at this place in the mixer, or with none, of the selected track. */
function levelsAt(index?: number): number[] {
  if (!playable.value) return []
  if (index === undefined) return state('stripMeter') ?? []
  const all = state('windowMeters') ?? []
  const at = 1 + 2 * (index - (all[0] ?? 0))
  return at > 0 ? all.slice(at, at + 2) : []
}

export function Meter({ index }: { index?: number }): VNode {
  const meter = useRef<HTMLDivElement>(null)
  const own = useRef({ level: 0, peak: 0, timer: 0 }).current

  function holdPeak(): void {
    own.peak = own.level
    const mark = meter.current!.lastChild as HTMLElement
    mark.style.transform = `translateY(${100 - (own.peak / FULL) * 100}%)`
    clearTimeout(own.timer)
    if (own.peak > 0) own.timer = window.setTimeout(holdPeak, PEAK_HOLD_MS)
  }

  useDrawing(() => {
    const [left = 0, right = 0] = levelsAt(index)
    const bars = meter.current!.children as unknown as HTMLElement[]
    bars[0]!.style.transform = `scaleY(${1 - left / FULL})`
    bars[1]!.style.transform = `scaleY(${1 - right / FULL})`
    own.level = Math.max(left, right)
    if (own.level > own.peak) holdPeak()
  }, [index])
  useLayoutEffect(() => {
    holdPeak()
    return () => clearTimeout(own.timer)
  }, [])

  return (
    <div ref={meter} class="meter" aria-hidden="true">
      <i />
      <i />
      <b />
    </div>
  )
}
