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

/** Whether the window fits a media query. */
export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches)
  useLayoutEffect(() => {
    const media = matchMedia(query)
    media.onchange = () => setMatches(media.matches)
    return () => void (media.onchange = null)
  }, [query])
  return matches
}
