import type { RefObject } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

/** Gives the ref for a row that keeps its lit key in view, as `inputs` or its own size change. */
export function useReveal(key: string, inputs: unknown[]): RefObject<HTMLDivElement | null> {
  const row = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const list = row.current!
    // By hand, since `scrollIntoView` would also scroll the panels, perhaps under a finger.
    const sizes = new ResizeObserver(() => {
      const lit = list.querySelector(`${key}[aria-pressed=true]`)?.getBoundingClientRect()
      if (!lit) return
      const room = list.getBoundingClientRect()
      const beyond = (start: 'left' | 'top', end: 'right' | 'bottom'): number =>
        Math.min(lit[start] - room[start], Math.max(0, lit[end] - room[end]))
      list.scrollBy(beyond('left', 'right'), beyond('top', 'bottom'))
    })
    sizes.observe(list)
    return () => sizes.disconnect()
  }, inputs)
  return row
}
