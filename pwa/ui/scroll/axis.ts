// One direction of a windowed list. Positions count items, not pixels, so they outlive a resize.
import { batch, computed, signal, type ReadonlySignal } from '@preact/signals'
import { clamp } from '../clamp.ts'

/** A glide covers about two thirds of what is left in this many milliseconds. */
const FLING_MS = 280
const STEP_MS = 60
/** Positions this close are the same: a sliver of an item is not worth rendering or watching. */
const SLIVER = 0.004

interface Sizing {
  /** Items stretch between these sizes, in pixels, so that a whole number of them fills the view. */
  min: number
  max: number
  /** The most that the device will show at once. */
  most: number
}

const prefersCalm = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches

export class Axis {
  /** The view's length in pixels. */
  readonly room = signal(0)
  readonly ids = signal<readonly number[]>([])
  /** How many items there are with those that are folded away. Sizes go by it, so that a fold changes none. */
  readonly total = computed(() => Math.max(this.ids.value.length, this.unfolded.value))
  /** How many whole items the view holds. */
  readonly fits: ReadonlySignal<number>
  /** Of one item, in pixels. */
  readonly size: ReadonlySignal<number>
  /** The most pixels that all its items can fill. */
  readonly reach: ReadonlySignal<number>
  readonly limit = computed(() => Math.max(this.overrun.value, this.ids.value.length - this.fits.value))
  readonly position = computed(() => clamp(this.wanted.value, 0, this.limit.value))
  /** The items on screen are those from `first` up to, but not including, `end`. */
  readonly first = computed(() => Math.floor(this.position.value + SLIVER))
  readonly end = computed(() =>
    Math.min(this.ids.value.length, Math.ceil(this.position.value + this.fits.value - SLIVER)),
  )
  private readonly wanted = signal(0)
  private readonly unfolded = signal(0)
  /** A list that has shrunk stays at this position, with room to spare at its end, until it is scrolled back. */
  private readonly overrun = signal(0)
  private target = 0
  private frame = 0

  /** A function may read signals, for a list that has several sizes. */
  constructor(sizing: Sizing | (() => Sizing)) {
    const now = typeof sizing === 'function' ? sizing : (): Sizing => sizing
    this.fits = computed(() => clamp(Math.floor(this.room.value / now().min), 1, now().most - 1))
    this.reach = computed(() => (this.total.value || now().most) * now().max)
    this.size = computed(() =>
      clamp(this.room.value / clamp(this.total.value, 1, this.fits.value), now().min, now().max),
    )
  }

  /** Whether it still moves fast enough that a touch is meant to stop it. */
  get coasting(): boolean {
    return this.frame !== 0 && Math.abs(this.target - this.position.peek()) * this.size.peek() > 12
  }

  /** Keeps the same items on screen when others come or go ahead of them. */
  setIds(ids: readonly number[], unfolded = 0): void {
    this.unfolded.value = unfolded
    const before = this.ids.peek()
    if (ids === before || (ids.length === before.length && ids.every((id, i) => id === before[i]))) return
    const first = this.first.peek()
    const shifts = before
      .slice(first, this.end.peek())
      .flatMap((id, i) => (ids.includes(id) ? [ids.indexOf(id) - first - i] : []))
    // A fold moves only what follows its group, so the first item stays. In a reordering,
    // the median follows the crowd, not the one track that was dragged elsewhere.
    const steady = ids.length === before.length ? shifts.sort((a, b) => a - b)[shifts.length >> 1] : shifts[0]
    const shift = first > 0 ? (steady ?? 0) : 0
    const position = Math.max(0, this.position.peek() + shift)
    batch(() => {
      if (before.length > 0) this.wanted.value = position
      this.overrun.value =
        steady === undefined || position <= ids.length - this.fits.peek()
          ? 0
          : Math.min(Math.ceil(position), ids.length - 1)
      this.target += shift
      this.ids.value = ids
    })
  }

  jumpTo(position: number): void {
    cancelAnimationFrame(this.frame)
    this.frame = 0
    this.target = clamp(position, 0, this.limit.peek())
    batch(() => {
      this.wanted.value = this.target
      this.overrun.value = Math.min(this.overrun.peek(), Math.ceil(this.target))
    })
  }

  dragBy(pixels: number): void {
    this.jumpTo(this.position.peek() + pixels / this.size.peek())
  }

  /** Coasts from a speed in pixels a millisecond, and comes to rest on a whole item. */
  release(speed = 0): void {
    const travel = prefersCalm() ? 0 : (speed * FLING_MS) / this.size.peek()
    this.glideTo(this.position.peek() + travel, Math.abs(travel) > 1 ? FLING_MS : STEP_MS)
  }

  stepBy(items: number): void {
    this.glideTo((this.frame ? this.target : this.position.peek()) + items, STEP_MS)
  }

  /** Brings an item on screen, if it is not there. False, and subscribes, while the list lacks it. */
  reveal(id: number): boolean {
    const index = this.room.value > 0 ? this.ids.value.indexOf(id) : -1
    const fits = this.fits.peek()
    const position = this.position.peek()
    if (index >= 0 && (index < position || index + 1 > position + fits)) this.jumpTo(index - (fits >> 1))
    return index >= 0
  }

  private glideTo(position: number, pace: number): void {
    const target = clamp(Math.round(position), 0, this.limit.peek())
    if (prefersCalm()) return this.jumpTo(target)
    cancelAnimationFrame(this.frame)
    this.target = target
    let then = performance.now()
    const advance = (): void => {
      const now = performance.now()
      const left = clamp(this.target, 0, this.limit.peek()) - this.position.peek()
      // The constant term ends the exponential's long crawl.
      const step = Math.abs(left) * (1 - Math.exp((then - now) / pace)) + (now - then) / 2000
      if (step >= Math.abs(left)) return this.jumpTo(this.target)
      then = now
      this.wanted.value = this.position.peek() + Math.sign(left) * step
      this.frame = requestAnimationFrame(advance)
    }
    advance()
  }
}
