// The elements of a windowed list: what takes the gestures, what moves, and what is rendered.
import './scroll.css'
import { effect, untracked, useSignal, type Signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useDrawing } from '../drawing.ts'
import { Axis } from './axis.ts'
import { attachScrolling, type Axes } from './gestures.ts'

/** While a list moves, the device hears of its window at most once in so many milliseconds. */
const WATCH_MS = 90

interface BoxProps extends Axes {
  class?: string
  children: ComponentChildren
}

const lengths = (name: string, axis?: Axis): string =>
  axis ? `--${name}:${axis.size.value}px;--${name}-reach:${axis.reach.value}px;` : ''

/** Takes the gestures for its axes, and tells the styles their sizes: `--x`, `--x-reach`, and the same for y. */
export function Scroller({ x, y, id, label, ...box }: BoxProps & { id: string; label: string }): VNode {
  const element = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => attachScrolling(element.current!, { x, y }), [x, y])
  return (
    <div
      ref={element}
      id={id}
      class={`scroller ${box.class ?? ''}`}
      role="group"
      aria-label={label}
      tabIndex={0}
      style={lengths('x', x) + lengths('y', y)}
    >
      {box.children}
    </div>
  )
}

interface PaneProps extends BoxProps {
  /** Kept at the pane's size in pixels: usually an axis's `room`. */
  width?: Signal<number>
  height?: Signal<number>
}

/** A clipped area whose content moves with its axes. */
export function Pane({ x, y, width, height, ...box }: PaneProps): VNode {
  const pane = useRef<HTMLDivElement>(null)
  const layer = useRef<HTMLDivElement>(null)
  useDrawing(() => {
    const shift = (axis?: Axis): number => (axis ? -Math.round(axis.position.value * axis.size.value) : 0)
    layer.current!.style.transform = `translate(${shift(x)}px,${shift(y)}px)`
  }, [x, y])
  useLayoutEffect(() => {
    const element = pane.current!
    const measure = (): void => {
      if (width) width.value = element.clientWidth
      if (height) height.value = element.clientHeight
    }
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [width, height])
  return (
    <div ref={pane} class={`pane ${box.class ?? ''}`}>
      <div ref={layer} class="pane-layer">
        {box.children}
      </div>
    </div>
  )
}

interface ItemsProps {
  axis: Axis
  along: 'x' | 'y'
  children: (id: number, index: number) => ComponentChildren
}

/**
 * The items on screen, keyed by id. A browser drops the touch of an element that is removed or
 * moved in the document, so while fingers are down their items stay and none changes its order.
 */
export function Items({ axis, along, children }: ItemsProps): VNode {
  const fingers = useRef(new Map<number, number>()).current
  const order = useRef<number[]>([])
  const lifted = useSignal(0)
  useLayoutEffect(() => {
    const land = (event: PointerEvent): void => void (event.isPrimary && fingers.clear())
    const lift = (event: PointerEvent): void => {
      if (!event.isTrusted || !fingers.delete(event.pointerId)) return
      lifted.value++
    }
    const ended = new AbortController()
    const options = { capture: true, signal: ended.signal }
    addEventListener('pointerdown', land, options)
    addEventListener('pointerup', lift, options)
    addEventListener('pointercancel', lift, options)
    return () => ended.abort()
  }, [])

  void lifted.value
  const ids = axis.ids.value
  const shown = ids.slice(axis.first.value, axis.end.value)
  const held = [...fingers.values()].filter((id) => ids.includes(id))
  const kept = held.length > 0 ? order.current.filter((id) => shown.includes(id) || held.includes(id)) : []
  order.current = [...new Set([...kept, ...shown])]
  return (
    <>
      {order.current.map((id) => {
        const index = ids.indexOf(id)
        return (
          <div
            key={id}
            class={`item-${along}`}
            style={{ '--at': index }}
            onPointerDownCapture={(event) => fingers.set(event.pointerId, id)}
          >
            {children(id, index)}
          </div>
        )
      })}
    </>
  )
}

/**
 * Keeps an axis on a list that is read from signals. An absent list, as while reconnecting, changes nothing.
 * `unfolded` is how long the list would be with nothing folded away.
 */
export function useIds(
  axis: Axis,
  read: () => readonly number[] | undefined,
  unfolded?: () => number | undefined,
): void {
  useDrawing(() => {
    const ids = read()
    if (ids) axis.setIds(ids, unfolded?.())
  }, [axis])
}

/** `[first, end]` of what is on screen, paced so that a fling does not make Live read every track that it passes. */
export function useWindow(axis: Axis): [number, number] {
  const read = (): [number, number] => {
    const first = axis.first.value
    // Before the list has come, ask for a screenful, so that both arrive together.
    return [first, axis.room.value ? Math.max(axis.end.value, first + axis.fits.value) : first]
  }
  const paced = useSignal(untracked(read))
  useLayoutEffect(() => {
    let changed = -Infinity
    return effect(() => {
      const next = read()
      if (String(next) === String(paced.peek())) return
      const show = (): void => {
        changed = performance.now()
        paced.value = next
      }
      const wait = changed + WATCH_MS - performance.now()
      if (wait <= 0) return show()
      const timer = setTimeout(show, wait)
      return () => clearTimeout(timer)
    })
  }, [axis])
  return paced.value
}
