// A key that acts for as long as it is held, inside a scroller too.
import { useLayoutEffect, useRef } from 'preact/hooks'
import { follow } from './pointers.ts'
import { SLOP } from './press.ts'

/** A finger that is going to scroll has moved by then. */
const SETTLE_MS = 70

export interface SustainOptions {
  onChange(down: boolean): void
  /** Acts as the finger lands. Not for anything inside a scroller. */
  instant?: boolean
  disabled?: boolean
  onRefused?(): void
}

export interface SustainHandlers {
  onPointerDown(event: PointerEvent): void
  onKeyDown(event: KeyboardEvent): void
  onKeyUp(event: KeyboardEvent): void
  onBlur(): void
}

/** Spread the result on a `<button>`. Each press is followed by its release, however the touch ends. */
export function useSustain(options: SustainOptions): SustainHandlers {
  const own = useRef({
    options,
    holds: new Map<unknown, SustainOptions>(),
    cancels: new Set<() => void>(),
  }).current
  own.options = options

  function press(by: unknown): void {
    if (own.holds.has(by)) return
    own.holds.set(by, own.options)
    own.options.onChange(true)
  }

  function release(by: unknown): void {
    const pressed = own.holds.get(by)
    if (own.holds.delete(by) && own.holds.size === 0) pressed?.onChange(false)
  }

  useLayoutEffect(
    () => () => {
      own.cancels.forEach((cancel) => cancel())
      release('key')
    },
    [options.disabled],
  )

  const isKey = ({ key, shiftKey }: KeyboardEvent): boolean => !shiftKey && (key === 'Enter' || key === ' ')
  return {
    onPointerDown(down) {
      if (down.button !== 0) return
      if (options.disabled) return options.onRefused?.()
      const timer = setTimeout(() => press(down), SETTLE_MS)
      const cancel = follow(down, {
        move({ clientX, clientY }) {
          const moved = Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP
          if (moved && !own.holds.has(down)) cancel()
        },
        end(up) {
          clearTimeout(timer)
          own.cancels.delete(cancel)
          if (up) press(down)
          release(down)
        },
      })
      own.cancels.add(cancel)
      if (options.instant) press(down)
    },
    onKeyDown: (event) => void (isKey(event) && !options.disabled && press('key')),
    onKeyUp: (event) => void (isKey(event) && release('key')),
    onBlur: () => release('key'),
  }
}
