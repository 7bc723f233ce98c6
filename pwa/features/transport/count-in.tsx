import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { state } from '../../state/index.ts'

/** Live says only that it is counting, so the counts are timed here. */
function Counting({ bars }: { bars: number }): VNode {
  const [counts, unit] = state('signature') ?? [4, 4]
  const left = useSignal(bars * counts)
  useEffect(() => {
    const timer = setInterval(
      () => (left.value = Math.max(1, left.value - 1)),
      240_000 / unit / (state('tempo') ?? 120),
    )
    return () => clearInterval(timer)
  }, [])
  return (
    <div class="count-in" role="timer" aria-label="Count-in">
      {left.value}
    </div>
  )
}

export function CountIn(): VNode | null {
  const bars = state('countingIn')
  return bars === undefined ? null : <Counting bars={bars || 1} />
}
