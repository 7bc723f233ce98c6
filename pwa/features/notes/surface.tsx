// Whatever is played with the fingers: each key says its pitch, and a finger may slide from one to the next.
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { canOrExplain } from '../../state/index.ts'
import { clamp, follow } from '../../ui/index.ts'
import { playNote } from '../../widgets/index.ts'

const [SOFTEST, USUAL] = [30, 100]

const keyAt = (target: EventTarget | null): HTMLElement | null =>
  (target as Element | null)?.closest<HTMLElement>('[data-pitch]') ?? null

interface SurfaceProps {
  track: number
  class: string
  label: string
  style?: Record<string, string | number>
  children: ComponentChildren
}

export function Surface({ track, label, children, ...look }: SurfaceProps): VNode {
  /** The key under each finger, and the pitch that it had as the finger landed. */
  const held = useRef(new Map<unknown, { key: HTMLElement; pitch: number }>()).current

  function lift(finger: unknown): void {
    const own = held.get(finger)
    if (!own) return
    held.delete(finger)
    const others = [...held.values()]
    if (!others.some(({ key }) => key === own.key)) delete own.key.dataset.down
    if (!others.some(({ pitch }) => pitch === own.pitch)) playNote(track, own.pitch, 0)
  }

  function strike(finger: unknown, key: HTMLElement | null, y?: number): void {
    if (held.get(finger)?.key === key) return
    lift(finger)
    if (!key) return
    const { bottom, height } = key.getBoundingClientRect()
    const pitch = Number(key.dataset.pitch)
    held.set(finger, { key, pitch })
    key.dataset.down = ''
    playNote(
      track,
      pitch,
      y === undefined ? USUAL : Math.round(SOFTEST + (127 - SOFTEST) * clamp((1.15 * (bottom - y)) / height)),
    )
  }

  const cancels = useRef(new Set<() => void>()).current
  useLayoutEffect(() => () => void (cancels.forEach((cancel) => cancel()), lift('keyboard')), [track])

  function onPointerDown(down: PointerEvent): void {
    const surface = down.currentTarget as Element
    if (down.button !== 0 || !canOrExplain('note')) return
    strike(down, keyAt(down.target), down.clientY)
    const cancel = follow(down, {
      move({ clientX, clientY }) {
        const key = keyAt(document.elementFromPoint(clientX, clientY))
        if (key && surface.contains(key)) strike(down, key, clientY)
      },
      end() {
        cancels.delete(cancel)
        lift(down)
      },
    })
    cancels.add(cancel)
  }

  return (
    <div
      {...look}
      role="group"
      aria-label={label}
      onPointerDown={onPointerDown}
      onKeyDown={({ key, target }) => (key === 'Enter' || key === ' ') && strike('keyboard', keyAt(target))}
      onKeyUp={() => lift('keyboard')}
      onFocusOut={() => lift('keyboard')}
    >
      {children}
    </div>
  )
}
