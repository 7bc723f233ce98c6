// When a key takes itself away, the second tap of a double tap would reach whatever has taken its place.
import { lastTouch } from './pointers.ts'

/** Longer than the gap in any double tap. */
const SHIELD_MS = 400
/** A touch that is older than this did not cause the change. */
const RECENT_MS = 1000

let shield: HTMLElement | undefined

/** Covers the place of the last touch for a moment. The rest of the screen stays playable. */
export function shieldTap(): void {
  const touch = lastTouch()
  if (!touch || performance.now() - touch.at > RECENT_MS) return
  shield?.remove()
  const own = (shield = document.createElement('div'))
  own.className = 'tap-shield'
  own.style.left = `${touch.x}px`
  own.style.top = `${touch.y}px`
  // Or it would take the focus from a sheet's text field.
  own.onmousedown = (event) => event.preventDefault()
  document.getElementById('app')!.append(own)
  setTimeout(() => own.remove(), SHIELD_MS)
}
