// Scrolling by finger, wheel and keys. The browser's own would cancel the fingers that hold faders.
import type { Axis } from './axis.ts'

/** Pixels that a finger travels before its touch is a scroll and no longer a tap. */
const SLOP = 10
/** The speed at release is that of the last so many milliseconds. */
const RECENT_MS = 100
const WHEEL_REST_MS = 140

export interface Axes {
  x?: Axis
  y?: Axis
}

interface Finger {
  target: EventTarget
  trail: PointerEvent[]
}

const ownsItsDrag = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('[role=slider], input') !== null

/** Steps for a key: along x and along y, with Page, Home and End going the main way. */
export function scrollByKey(event: KeyboardEvent, { x, y }: Axes): void {
  const main = y ?? x
  if (!main || event.defaultPrevented || ownsItsDrag(event.target)) return
  const steps: Record<string, [Axis | undefined, number]> = {
    ArrowLeft: [x, -1],
    ArrowRight: [x, 1],
    ArrowUp: [y, -1],
    ArrowDown: [y, 1],
    PageUp: [main, -main.fits.peek()],
    PageDown: [main, main.fits.peek()],
    Home: [main, -Infinity],
    End: [main, Infinity],
  }
  const [axis, items = 0] = steps[event.key] ?? []
  if (!axis) return
  event.preventDefault()
  if (Number.isFinite(items)) axis.stepBy(items)
  else axis.jumpTo(items)
}

/** Makes `element` scroll its axes, until the returned function is called. */
export function attachScrolling(element: HTMLElement, { x, y }: Axes): () => void {
  const fingers = new Map<number, Finger>()
  let driver: { id: number; x?: Axis; y?: Axis } | undefined
  let swallowClick = false
  let wheelRest = 0

  function settle(): void {
    x?.release()
    y?.release()
  }

  function down(event: PointerEvent): void {
    swallowClick = false
    // A first finger, while another seems down, means that a release was lost.
    if (event.isPrimary && fingers.size > 0) abandon()
    if (event.button !== 0 || !event.target || ownsItsDrag(event.target)) return
    fingers.set(event.pointerId, { target: event.target, trail: [event] })
    // Only while needed, since it would hear every move of every fader too.
    addEventListener('pointermove', move, first)
    if (driver || !(x?.coasting || y?.coasting)) return
    // A touch that catches a moving list only stops it.
    event.stopPropagation()
    control(event, { x, y })
    x?.dragBy(0)
    y?.dragBy(0)
  }

  function control(event: PointerEvent, axes: Axes): void {
    driver = { id: event.pointerId, ...axes }
    element.setPointerCapture(event.pointerId)
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId)
    const last = finger?.trail.at(-1)
    if (!finger || !last) return
    const dx = last.clientX - event.clientX
    const dy = last.clientY - event.clientY
    if (driver?.id !== event.pointerId) {
      if (Math.hypot(dx, dy) < SLOP) return
      // As a browser does when it begins to scroll: what lies under the finger is not being tapped.
      const { pointerId, pointerType } = event
      finger.target.dispatchEvent(
        new PointerEvent('pointercancel', { pointerId, pointerType, bubbles: true }),
      )
      if (driver) return void fingers.delete(pointerId)
      control(event, {
        x: y && Math.abs(dy) > 2 * Math.abs(dx) ? undefined : x,
        y: x && Math.abs(dx) > 2 * Math.abs(dy) ? undefined : y,
      })
    }
    driver?.x?.dragBy(dx)
    driver?.y?.dragBy(dy)
    finger.trail = [...finger.trail.filter((past) => event.timeStamp - past.timeStamp < RECENT_MS), event]
  }

  function up(event: PointerEvent): void {
    if (!event.isTrusted) return
    const finger = fingers.get(event.pointerId)
    fingers.delete(event.pointerId)
    if (fingers.size === 0) removeEventListener('pointermove', move, first)
    if (driver?.id !== event.pointerId) return
    const from = finger?.trail.find((past) => event.timeStamp - past.timeStamp < RECENT_MS)
    settle()
    if (from && event.type === 'pointerup') {
      const time = Math.max(16, event.timeStamp - from.timeStamp)
      driver.x?.release((from.clientX - event.clientX) / time)
      driver.y?.release((from.clientY - event.clientY) / time)
    }
    driver = undefined
    swallowClick = true
  }

  function abandon(): void {
    fingers.clear()
    driver = undefined
    settle()
  }

  function click(event: MouseEvent): void {
    if (swallowClick && event.detail > 0) event.stopPropagation()
  }

  function wheel(event: WheelEvent): void {
    if (event.defaultPrevented || event.ctrlKey) return
    event.preventDefault()
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32
    const sideways = !y || event.shiftKey
    x?.dragBy((event.deltaX + (sideways ? event.deltaY : 0)) * unit)
    if (!sideways) y.dragBy(event.deltaY * unit)
    clearTimeout(wheelRest)
    wheelRest = window.setTimeout(settle, WHEEL_REST_MS)
  }

  const ended = new AbortController()
  const first = { capture: true, signal: ended.signal }
  const last = { passive: false, signal: ended.signal }
  element.addEventListener('pointerdown', down, first)
  element.addEventListener('click', click, first)
  // On the window, since the element under a finger may scroll away and be removed.
  addEventListener('pointerup', up, first)
  addEventListener('pointercancel', up, first)
  addEventListener('blur', abandon, last)
  document.addEventListener('visibilitychange', abandon, last)
  element.addEventListener('wheel', wheel, last)
  element.addEventListener('keydown', (event) => scrollByKey(event, { x, y }), last)
  return () => {
    ended.abort()
    abandon()
  }
}
