// Values that move are written straight to the page, with no render.
import { effect } from '@preact/signals'
import { useLayoutEffect } from 'preact/hooks'
import { manyFingers } from './pointers.ts'

/** Runs `draw` whenever a signal that it reads changes. */
export function useDrawing(draw: () => void, inputs: unknown[]): void {
  useLayoutEffect(() => effect(draw), inputs)
}

/** Changes a text node in place, which costs less than replacing it. */
export function write(element: Element | null, text: string): void {
  const node = element?.firstChild
  if (!node) element?.append(text)
  else if (node.nodeValue !== text) node.nodeValue = text
}

/** Text costs a layout and a paint, and nobody reads it faster than this, least of all under many fingers. */
const WORDS_EVERY_MS = 100
const waiting = new Map<object, () => void>()
let resting = false

function flushWords(): void {
  resting = waiting.size > 0
  waiting.forEach((put) => put())
  waiting.clear()
  if (resting) setTimeout(flushWords, (manyFingers() ? 2 : 1) * WORDS_EVERY_MS)
}

export function writeSoon(key: object, put: () => void): void {
  waiting.set(key, put)
  if (!resting) queueMicrotask(flushWords)
  resting = true
}

/**
 * For text and attributes. `read` subscribes, and returns the writing to be done. A lone change is
 * written at once; a stream of them shares a few frames a second, and always ends on the last.
 */
export function useWords(read: () => () => void, inputs: unknown[]): void {
  useLayoutEffect(() => {
    let first = true
    const dispose = effect(() => {
      const put = read()
      if (first) put()
      else writeSoon(read, put)
      first = false
    })
    return () => {
      dispose()
      waiting.delete(read)
    }
  }, inputs)
}
