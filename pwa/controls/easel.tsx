// One canvas beneath many moving parts. Moving an element makes the browser restyle and regroup the
// whole page's layers, which ten fingers and 24 meters cannot afford in every frame.
import { effect } from '@preact/signals'
import { createContext, type ComponentChildren, type RefObject, type VNode } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef } from 'preact/hooks'

/** An element's place on the canvas, and its colours. */
export interface Patch {
  x: number
  y: number
  width: number
  height: number
  color(token: string): string
}

export type Paint = (pen: CanvasRenderingContext2D, patch: Patch) => void

/** A strip that a finger still holds may have scrolled far away, and must not stretch the canvas. */
const nearScreen = ({ left, right, width }: DOMRect): boolean =>
  width > 0 && right > -innerWidth && left < 2 * innerWidth

function colorsOf(element: Element): Patch['color'] {
  const known: Record<string, string> = {}
  return (token) => (known[token] ??= getComputedStyle(element).getPropertyValue(token))
}

class Painter {
  readonly canvas: RefObject<HTMLCanvasElement | null> = { current: null }
  readonly #paints = new Map<Element, Paint>()
  readonly #sizes = new ResizeObserver(() => this.#measure())
  #patches = new Map<Element, Patch>()
  #backing = ''
  #frame = 0
  #measuring = false

  set(element: Element, paint: Paint): void {
    if (!this.#paints.has(element)) this.#sizes.observe(element)
    this.#paints.set(element, paint)
    this.#frame ||= requestAnimationFrame(this.#paint)
  }

  remove(element: Element): void {
    this.#sizes.unobserve(element)
    this.#paints.delete(element)
    this.moved()
  }

  /** Measures before the next frame is shown, so that nothing is seen beside its strip. */
  moved(): void {
    if (!this.#measuring) queueMicrotask(() => this.#measure())
    this.#measuring = true
  }

  /** The canvas covers just its parts, with a pixel for each of CSS: they are plain bars. */
  #measure(): void {
    this.#measuring = false
    const canvas = this.canvas.current
    const origin = canvas?.offsetParent?.getBoundingClientRect()
    if (!canvas || !origin) return
    const boxes = [...this.#paints.keys()]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => nearScreen(box))
    this.#patches = new Map()
    this.#backing = colorsOf(canvas)('--back')
    const edges = (side: 'left' | 'top' | 'right' | 'bottom'): number[] =>
      boxes.length > 0 ? boxes.map(({ box }) => Math.round(box[side])) : [0]
    const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))]
    const [width, height] = [Math.max(...edges('right')) - left, Math.max(...edges('bottom')) - top]
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
    canvas.style.left = `${left - origin.left}px`
    canvas.style.top = `${top - origin.top}px`
    for (const { element, box } of boxes) {
      const [x, y] = [Math.round(box.left), Math.round(box.top)]
      const size = { width: Math.round(box.right) - x, height: Math.round(box.bottom) - y }
      this.#patches.set(element, { x: x - left, y: y - top, ...size, color: colorsOf(element) })
    }
    this.#paint()
  }

  /** All of it each time: to change a part, a browser first copies the whole. */
  readonly #paint = (): void => {
    cancelAnimationFrame(this.#frame)
    this.#frame = 0
    const pen = this.canvas.current?.getContext('2d', { alpha: false })
    if (!pen) return
    pen.fillStyle = this.#backing
    pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height)
    for (const [element, patch] of this.#patches) this.#paints.get(element)?.(pen, patch)
  }
}

const Painting = createContext<Painter | null>(null)

/** It belongs in a positioned element that moves with its children, which must let it show through. */
export function Easel({ children }: { children: ComponentChildren }): VNode {
  const painter = useMemo(() => new Painter(), [])
  return (
    <Painting.Provider value={painter}>
      <canvas ref={painter.canvas} class="easel" aria-hidden="true" />
      {children}
    </Painting.Provider>
  )
}

/** Gives the ref for an element that the easel paints beneath. `read` subscribes, and returns the painting. */
export function usePainting(read: () => Paint, inputs: unknown[]): RefObject<HTMLDivElement | null> {
  const painter = useContext(Painting)!
  const ref = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = ref.current!
    const stop = effect(() => painter.set(element, read()))
    return () => {
      stop()
      painter.remove(element)
    }
  }, inputs)
  useLayoutEffect(() => painter.moved())
  return ref
}
