// Follows fingers from the window, since a release goes missing when its element is removed.

export interface Follower {
  move?(event: PointerEvent): void
  /** With no event when the touch was cancelled. */
  end(event?: PointerEvent): void
}

const following = new Set<{ id: number; follower: Follower }>()
const down = new Set<number>()
let lastCrowded = -1
let touched: { x: number; y: number; at: number } | undefined

/** Where a finger last landed or lifted, unless a key has been typed since. */
export const lastTouch = (): typeof touched => touched

/** Follows this pointer until it ends. Returns a way to cancel early. */
export function follow({ pointerId }: PointerEvent, follower: Follower): () => void {
  const entry = { id: pointerId, follower }
  following.add(entry)
  return () => void (following.delete(entry) && follower.end())
}

/** From three fingers on, the page saves what work it can. */
export const manyFingers = (): boolean => down.size >= 3

/** Whether two fingers have been down at once since then. A browser sends no click for such a touch. */
export const crowdedSince = (time: number): boolean => lastCrowded >= time

function end(id: number | null, event?: PointerEvent): void {
  if (id === null) down.clear()
  else down.delete(id)
  for (const entry of [...following]) {
    if ((id === null || entry.id === id) && following.delete(entry)) entry.follower.end(event)
  }
}

/** Cancels every gesture under way. */
export const endGestures = (): void => end(null)

export function watchPointers(): void {
  const land = (event: PointerEvent): void => {
    // A first finger, while others seem down, means that their releases were lost.
    if (event.isPrimary && event.pointerType === 'touch') endGestures()
    else end(event.pointerId)
    if (down.add(event.pointerId).size > 1) lastCrowded = event.timeStamp
  }
  const move = (event: PointerEvent): void => {
    for (const { id, follower } of following) if (id === event.pointerId) follower.move?.(event)
  }
  const note = ({ clientX, clientY }: PointerEvent): void =>
    void (touched = { x: clientX, y: clientY, at: performance.now() })
  addEventListener('pointerdown', note, true)
  addEventListener('pointerup', note, true)
  addEventListener('keydown', () => (touched = undefined), true)
  addEventListener('pointerdown', land, true)
  addEventListener('pointermove', move, true)
  addEventListener('pointerup', (event) => end(event.pointerId, event), true)
  addEventListener('pointercancel', (event) => end(event.pointerId), true)
  addEventListener('blur', endGestures)
  addEventListener('pagehide', endGestures)
  document.addEventListener('visibilitychange', endGestures)
  // Safari's pinch, and Android's long-press menu.
  document.addEventListener('gesturestart', (event) => event.preventDefault())
  addEventListener('contextmenu', (event) => {
    if (!(event.target as Element).closest('input, textarea, a, .selectable')) event.preventDefault()
  })
}
