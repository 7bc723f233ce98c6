// The fill and cap of a continuous fader.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { useDrawing, usePainting } from '../ui/index.ts'
import { ControlValue } from './control-value.ts'

const CAP = 4

export interface BarProps {
  control: ControlValue
  origin: number
  horizontal?: boolean
  missing?: string
}

export function Bar({ control, origin, horizontal, missing }: BarProps): VNode {
  const fill = useRef<HTMLElement>(null)
  const cap = useRef<HTMLElement>(null)
  useDrawing(() => {
    const position = missing ? origin : control.position
    const [low, size] = [Math.min(origin, position) * 100, Math.abs(position - origin)]
    fill.current!.style.transform = horizontal
      ? `translateX(${low}%) scaleX(${size})`
      : `translateY(${-low}%) scaleY(${size})`
    cap.current!.style.transform = horizontal
      ? `translateX(${position * 100}%)`
      : `translateY(${-position * 100}%)`
  }, [control, origin, horizontal, missing])
  return (
    <>
      <i ref={fill} class="fill" />
      <i ref={cap} class="cap" />
    </>
  )
}

/** Upright, on `CanvasLayers`. */
export function PaintedBar({ control, origin }: BarProps): VNode {
  const bar = usePainting(
    'bars',
    () => {
      const { position, held } = control
      return ({ x, y, width, height, color }) => {
        const filled = Math.round(position * (height - CAP))
        const from = Math.round(origin * (height - CAP))
        const top = y + height - Math.max(from, filled)
        return [
          ['box', color('--glow'), x, top, width, Math.abs(filled - from), held ? 0.75 : 0.5],
          ['box', color(held ? '--text' : '--glow'), x, y + height - filled - CAP, width, CAP],
        ]
      }
    },
    [control, origin],
  )
  return <div ref={bar} class="on-canvas" />
}
