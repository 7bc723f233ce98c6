// An overview of the clip's bars, to move through it.
import type { VNode } from 'preact'
import { Button, clamp } from '../../ui/index.ts'
import type { Ruler } from './clip-notes.ts'
import { Playhead } from './playhead.tsx'

const KEY_WIDTH = 48

interface BarsProps {
  clip: number
  ruler: Ruler
  /** The beats that each key stands for. */
  span: number
  from: number
  width: number
  onPick(from: number): void
}

export function Bars({ clip, ruler: { start, end, bar }, span, from, width, onPick }: BarsProps): VNode {
  const count = Math.max(1, Math.ceil((end - start) / span - 1e-6))
  const most = Math.max(3, Math.floor(width / KEY_WIDTH))
  const shown = Math.floor((from - start) / span + 1e-6)
  const first = clamp(shown - (most >> 1), 0, Math.max(0, count - most))
  const keys = Array.from({ length: Math.min(count, most) }, (_, i) => first + i)
  const nameOf = (time: number): string => {
    const [whole, beat] = [Math.floor(time / bar + 1e-6), Math.floor((((time % bar) + bar) % bar) + 1e-6)]
    return span < bar - 1e-6 ? `${whole + 1}.${(beat % Math.ceil(bar)) + 1}` : `${whole + 1}`
  }
  return (
    <div class="choice bar-keys" role="group" aria-label="Bars">
      {keys.map((i) => (
        <Button
          key={i}
          label={`Bar ${nameOf(start + i * span)}`}
          on={i === shown}
          onPress={() => onPick(start + i * span)}
        >
          {nameOf(start + i * span)}
        </Button>
      ))}
      <Playhead clip={clip} from={start + first * span} beats={keys.length * span} />
    </div>
  )
}
