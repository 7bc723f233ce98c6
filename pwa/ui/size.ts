import type { RefObject } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

/** Measures the element that is given the ref. Until it is mounted, the size is the window's. */
export function useSize(): [RefObject<HTMLDivElement | null>, width: number, height: number] {
  const element = useRef<HTMLDivElement>(null)
  const [width, setWidth] = useState(innerWidth)
  const [height, setHeight] = useState(innerHeight)
  useLayoutEffect(() => {
    const measured = element.current!
    const measure = (): void => {
      setWidth(measured.offsetWidth)
      setHeight(measured.offsetHeight)
    }
    const observer = new ResizeObserver(measure)
    observer.observe(measured)
    measure()
    return () => observer.disconnect()
  }, [])
  return [element, width, height]
}
