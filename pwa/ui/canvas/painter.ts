// One canvas that lies beneath some elements, and is painted in their places.
import type { RefObject } from 'preact'
import { manyFingers } from '../pointers.ts'
import { draw, type Figure } from './picture.ts'
import { copyToWorker, workerCanDraw, type WorkerCanvas } from './worker-canvas.ts'

/** A worker cannot keep in step with elements that move, so they must have stood still this long. */
const STEADY_FRAMES = 10

/** An element's place on the canvas, and its colours. */
export interface Patch {
  x: number
  y: number
  width: number
  height: number
  color(token: string): string
}

export type Paint = (patch: Patch) => Figure[]

/** A strip that a finger still holds may have scrolled far away, and must not stretch the canvas. */
const nearScreen = ({ left, right, width }: DOMRect): boolean =>
  width > 0 && right > -innerWidth && left < 2 * innerWidth

function colorsOf(element: Element): Patch['color'] {
  const known: Record<string, string> = {}
  return (token) => (known[token] ??= getComputedStyle(element).getPropertyValue(token))
}

const due = new Set<() => void>()
let frame = 0

function paintDue(): void {
  frame = 0
  due.forEach((paint) => paint())
}

export class Painter {
  readonly canvas: RefObject<HTMLCanvasElement | null> = { current: null }
  readonly #paints = new Map<Element, Paint>()
  readonly #sizes = new ResizeObserver(() => this.#measure())
  readonly #patches = new Map<Element, Patch>()
  #backing = ''
  #measuring = false
  #steadyFrames = 0
  #inWorker?: WorkerCanvas

  /** `density` is in the canvas's pixels for each of CSS. */
  constructor(private readonly density: number) {}

  set(element: Element, paint: Paint): void {
    if (!this.#paints.has(element)) this.#sizes.observe(element)
    this.#paints.set(element, paint)
    due.add(this.#paint)
    frame ||= requestAnimationFrame(paintDue)
  }

  remove(element: Element): void {
    this.#sizes.unobserve(element)
    this.#paints.delete(element)
    this.moved()
  }

  /** Measures before the next frame is shown, so that nothing is seen beside its element. */
  moved(): void {
    if (!this.#measuring) queueMicrotask(() => this.#measure())
    this.#measuring = true
  }

  /** The canvas covers just its elements. */
  #measure(): void {
    this.#measuring = false
    this.#leaveWorker()
    const canvas = this.canvas.current
    const parent = canvas?.offsetParent
    if (!canvas || !parent) return
    const origin = parent.getBoundingClientRect()
    const boxes = [...this.#paints.keys()]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => nearScreen(box))
    const edges = (side: 'left' | 'top' | 'right' | 'bottom'): number[] =>
      boxes.length > 0 ? boxes.map(({ box }) => Math.round(box[side])) : [0]
    const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))]
    const [width, height] = [Math.max(...edges('right')) - left, Math.max(...edges('bottom')) - top]
    const pixels = { width: width * this.density, height: height * this.density }
    if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels)
    canvas.style.cssText = `left:${left - origin.left}px;top:${top - origin.top + parent.scrollTop}px;width:${width}px`
    this.#backing = colorsOf(canvas)('--back')
    this.#patches.clear()
    for (const { element, box } of boxes) {
      const [x, y] = [Math.round(box.left), Math.round(box.top)]
      const size = { width: Math.round(box.right) - x, height: Math.round(box.bottom) - y }
      this.#patches.set(element, { x: x - left, y: y - top, ...size, color: colorsOf(element) })
    }
    this.#paint()
  }

  readonly #paint = (): void => {
    due.delete(this.#paint)
    const canvas = this.canvas.current
    if (!canvas) return
    const figures = [...this.#patches].flatMap(([element, patch]) => this.#paints.get(element)?.(patch) ?? [])
    const picture = { density: this.density, backing: this.#backing, figures }
    // A worker spares the page a third of its work, but may show a frame later.
    if (!manyFingers() || !workerCanDraw()) this.#leaveWorker()
    else if (++this.#steadyFrames > STEADY_FRAMES) this.#inWorker ??= copyToWorker(canvas)
    this.#inWorker?.draw(picture)
    const pen = !canvas.hidden && canvas.getContext('2d', { alpha: false })
    if (pen) draw(pen, picture)
  }

  #leaveWorker(): void {
    this.#inWorker?.close()
    this.#inWorker = undefined
    this.#steadyFrames = 0
  }
}
