import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { state } from '../../state/index.ts'
import { useDrawing } from '../../ui/index.ts'

/** Across its parent, which shows so many `beats` of the clip `from` there. */
export function Playhead({ clip, from, beats }: { clip: number; from: number; beats: number }): VNode {
  const line = useRef<HTMLElement>(null)
  useDrawing(() => {
    const share = ((state('clipPosition', clip) ?? -Infinity) - from) / beats
    const shown = share >= 0 && share <= 1
    line.current!.style.opacity = shown ? '1' : '0'
    if (shown) line.current!.style.transform = `translateX(${share * 100}%)`
  }, [clip, from, beats])
  return <i ref={line} class="playhead" />
}
