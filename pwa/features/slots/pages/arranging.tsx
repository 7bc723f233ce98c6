// In Edit: dragging a control to move it, and its corner to size it.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { isFree, PAGE_GRID, type Rect } from '../../../../protocol/table.ts'
import { complain, send } from '../../../state/index.ts'
import { clamp, follow, Icon } from '../../../ui/index.ts'

const { columns, rows } = PAGE_GRID
/** Pixels that a finger goes before it drags. */
const SLOP = 12
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

export const areaOf = ([x, y, width, height]: Rect): string =>
  `${y + 1} / ${x + 1} / span ${height} / span ${width}`

function changed([x, y, width, height]: Rect, [right, down]: [number, number], sizing: boolean): Rect {
  return sizing
    ? [x, y, clamp(width + right, 1, columns - x), clamp(height + down, 1, rows - y)]
    : [clamp(x + right, 0, columns - width), clamp(y + down, 0, rows - height), width, height]
}

interface HandlesProps {
  slot: number
  rect: Rect
  others: Rect[]
  children: VNode
}

/** Lies over a control. `children` are its Edit keys, which a tap still reaches. */
export function Handles({ slot, rect, others, children }: HandlesProps): VNode {
  const ghost = useSignal<Rect | null>(null)
  const same = (a: Rect, b: Rect): boolean => a.join() === b.join()
  const exchanges = (to: Rect): boolean =>
    to[2] === rect[2] && to[3] === rect[3] && others.some((other) => same(other, to))
  const fits = (to: Rect): boolean => isFree(to, others) || exchanges(to)

  function drop(to: Rect): void {
    if (same(to, rect)) return
    if (fits(to)) send('slotPlace', slot, { rect: to })
    else complain('There is no room for it there')
  }

  function onPointerDown(down: PointerEvent): void {
    const board = (down.currentTarget as Element).parentElement!.getBoundingClientRect()
    const sizing = !!(down.target as Element).closest('.size-handle')
    follow(down, {
      move({ clientX, clientY }) {
        const [right, below] = [clientX - down.clientX, clientY - down.clientY]
        if (!ghost.peek() && Math.hypot(right, below) <= SLOP) return
        ghost.value = changed(
          rect,
          [Math.round((right * columns) / board.width), Math.round((below * rows) / board.height)],
          sizing,
        )
      },
      end(up) {
        const to = ghost.peek()
        ghost.value = null
        if (up && to) drop(to)
      },
    })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key]
    if (step) drop(changed(rect, step, event.shiftKey))
  }

  return (
    <>
      <div class="handles" style={{ gridArea: areaOf(rect) }} {...{ onPointerDown, onKeyDown }}>
        {children}
        <i class="size-handle" data-slot={slot}>
          <Icon name="corner" />
        </i>
      </div>
      {ghost.value && (
        <i class={fits(ghost.value) ? 'ghost' : 'ghost blocked'} style={{ gridArea: areaOf(ghost.value) }} />
      )}
    </>
  )
}
