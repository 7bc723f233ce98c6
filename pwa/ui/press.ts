// Taps and holds that work while other fingers are busy on faders.
import { useRef } from 'preact/hooks'
import { crowdedSince, follow } from './pointers.ts'

const HOLD_MS = 450
/** A finger that travels further is scrolling or brushing past. */
export const SLOP = 12

export interface PressOptions {
  onPress?: () => void
  /** Also on a right click, and on Shift with Enter. The element has `data-holding` while it counts. */
  onHold?: () => void
  /** Acts as the finger lands. Not for anything inside a scroller. */
  instant?: boolean
  disabled?: boolean
  /** A tap or a hold while it is disabled, which is the moment to say why. */
  onRefused?: () => void
}

export interface PressHandlers {
  onPointerDown(event: PointerEvent): void
  onClick(event: MouseEvent): void
  onKeyDown(event: KeyboardEvent): void
}

/** Spread the result on a `<button>`. */
export function usePress(options: PressOptions): PressHandlers {
  const own = useRef({ options, clickDue: false, settledAt: -Infinity }).current
  own.options = options
  const run = (action: 'onPress' | 'onHold'): void => {
    own.options[own.options.disabled ? 'onRefused' : action]?.()
  }

  function onPointerDown(down: PointerEvent): void {
    own.clickDue = false
    if (down.button === 2) return run('onHold')
    if (down.button !== 0) return
    const element = down.currentTarget as HTMLElement
    const hold = (): void => {
      cancel()
      run('onHold')
    }
    const timer = options.onHold && setTimeout(hold, HOLD_MS)
    if (!options.disabled) element.dataset[timer ? 'holding' : 'pressed'] = ''
    const cancel = follow(down, {
      move({ clientX, clientY }) {
        if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP) cancel()
      },
      end(up) {
        clearTimeout(timer)
        delete element.dataset.holding
        delete element.dataset.pressed
        own.settledAt = performance.now()
        // A key that came alive under the finger was not pressed.
        if (!up || options.instant || (options.disabled && !own.options.disabled)) return
        // A real click is better where there will be one: only it may open the keyboard on an iPad.
        if (crowdedSince(down.timeStamp) || up.timeStamp - down.timeStamp > HOLD_MS) run('onPress')
        else own.clickDue = true
      },
    })
    if (options.instant) run('onPress')
  }

  return {
    onPointerDown,
    onClick(event) {
      // Keyboards and screen readers click with no pointer.
      const pointerless = event.detail === 0 && performance.now() - own.settledAt > 50
      if (own.clickDue || pointerless) run('onPress')
      own.clickDue = false
    },
    onKeyDown(event) {
      if (!options.onHold || !(event.key === 'ContextMenu' || (event.key === 'Enter' && event.shiftKey)))
        return
      event.preventDefault()
      run('onHold')
    },
  }
}
