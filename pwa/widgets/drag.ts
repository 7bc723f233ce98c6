// Relative dragging of one value or two, shared by faders and pads.
import { useLayoutEffect, useMemo } from 'preact/hooks'
import { preferences } from '../state/index.ts'
import { crowdedSince, follow } from '../ui/index.ts'
import { ControlValue } from './control-value.ts'

/** A resting finger wobbles this far, in pixels. */
const SLOP = 3
const TAP_SLOP = 10
const TAP_MS = 300
const DOUBLE_TAP_MS = 350
/** Longer than a button's hold: a finger often rests on a fader before it moves. */
const HOLD_MS = 700
const FINE = 0.1
/** A small control is no more sensitive than one of this length. */
const LEAST_TRAVEL = 120

/**
 * A touch that is not cancelled brings up the iPad's loupe, and in Chromium its fling swallows the next
 * tap. The iPad must know of the listener beforehand. In Chromium one that stays slows every move.
 */
const cancelTouch = (event: TouchEvent): void => void (event.cancelable && event.preventDefault())
const IS_IOS = CSS.supports('-webkit-touch-callout', 'none')

export interface DragOptions {
  x?: ControlValue
  y?: ControlValue
  disabled?: boolean
  onRefused?(): void
  /** Live puts the value back on release, so there is no echo to wait for. */
  momentary?: boolean
  /** As the first finger lands, or as it lifts from a tap: where, from 0 to 1 along each axis. */
  onLand?(x: number, y: number): void
  onTap?(x: number, y: number): void
  /** One finger has rested without moving the value. It ends the gesture. */
  onHold?(): void
}

export interface DragHandlers {
  onPointerDown(event: PointerEvent): void
  onTouchStart?(event: TouchEvent): void
}

class Drag {
  /** The first finger moves the value; any other makes it fine. */
  readonly #fingers = new Map<number, () => void>()
  #moving = false
  #tap = false
  #lastTap = -Infinity

  constructor(public options: DragOptions) {}

  get #values(): ControlValue[] {
    return [this.options.x, this.options.y].filter((control) => control !== undefined)
  }

  cancel = (): void => [...this.#fingers.values()].forEach((cancel) => cancel())

  land = (down: PointerEvent): void => {
    const element = down.currentTarget as HTMLElement
    if (down.pointerType === 'touch') element.addEventListener('touchstart', cancelTouch, { once: true })
    if (this.options.disabled) this.options.onRefused?.()
    if (this.options.disabled || down.button !== 0) return
    const box = element.getBoundingClientRect()
    const place = [(down.clientX - box.left) / box.width, (box.bottom - down.clientY) / box.height] as const
    let { clientX: lastX, clientY: lastY } = down

    const move = ({ clientX, clientY, shiftKey }: PointerEvent): void => {
      const { x, y } = this.options
      let [right, up] = [x ? clientX - lastX : 0, y ? lastY - clientY : 0]
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > TAP_SLOP) this.#tap = false
      if (!this.#moving) {
        const distance = Math.hypot(right, up)
        if (distance <= SLOP) return
        this.#moving = true
        right *= 1 - SLOP / distance
        up *= 1 - SLOP / distance
      }
      lastX = clientX
      lastY = clientY
      if (this.#fingers.keys().next().value !== down.pointerId) return
      const gain = preferences.faderSpeed.peek() * (this.#fingers.size > 1 || shiftKey ? FINE : 1)
      x?.moveBy((gain * right) / Math.max(box.width, LEAST_TRAVEL))
      y?.moveBy((gain * up) / Math.max(box.height, LEAST_TRAVEL))
    }

    const end = (up?: PointerEvent): void => {
      clearTimeout(timer)
      this.#fingers.delete(down.pointerId)
      element.toggleAttribute('data-fine', this.#fingers.size > 1)
      if (this.#fingers.size > 0) return
      element.toggleAttribute('data-held', false)
      const { onTap, momentary } = this.options
      const tapped = up !== undefined && this.#tap
      if (tapped) onTap?.(...place)
      const brief = tapped && !onTap && !momentary && up.timeStamp - down.timeStamp < TAP_MS
      const twice = brief && down.timeStamp - this.#lastTap < DOUBLE_TAP_MS
      this.#lastTap = brief && !twice ? up.timeStamp : -Infinity
      const resets = twice && preferences.doubleTapResets.peek()
      for (const control of this.#values) {
        control.release(momentary || resets)
        if (resets && !control.target.steps) control.target.reset?.()
      }
    }

    const timer = setTimeout(() => {
      if (this.#moving || !this.options.onHold || crowdedSince(down.timeStamp)) return
      this.cancel()
      this.options.onHold()
    }, HOLD_MS)

    const first = this.#fingers.set(down.pointerId, follow(down, { move, end })).size === 1
    element.toggleAttribute(first ? 'data-held' : 'data-fine', true)
    this.#tap = first
    this.#moving = !first
    if (!first) return
    this.#values.forEach((control) => control.grab())
    this.options.onLand?.(...place)
  }
}

export function useDrag(options: DragOptions): DragHandlers {
  const drag = useMemo(() => new Drag(options), [options.x, options.y])
  drag.options = options
  useLayoutEffect(() => drag.cancel, [drag, options.disabled])
  return { onPointerDown: drag.land, onTouchStart: IS_IOS ? cancelTouch : undefined }
}

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
}

/** Arrows move by a step or a hundredth, with Shift by a thousandth. Delete resets. */
export function moveByKey(control: ControlValue, event: KeyboardEvent): void {
  const { steps, reset } = control.target
  const count = KEY_STEPS[event.key]
  const step = steps && steps > 1 ? 1 / (steps - 1) : event.shiftKey ? 0.001 : 0.01
  if (count) control.set(control.position + count * step)
  else if (event.key === 'Delete' || event.key === 'Backspace') reset?.()
  else return
  event.preventDefault()
}
