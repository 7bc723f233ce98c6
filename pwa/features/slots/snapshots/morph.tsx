// Blending two snapshots with a fader, or four with a pad.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { Fader, Pad, type Axis } from '../../../widgets/index.ts'
import { send } from '../../../state/index.ts'

export const CORNERS = 'ABCD'

/** Live knows nothing of where the blend stands, so the tablet remembers. */
const onFader = signal(0)
const onPad = { x: signal(0.5), y: signal(0.5) }

export function Morph({ names }: { names: string[] }): VNode {
  const four = names.length === 4
  if (!four && names.length !== 2) return <small>Choose two snapshots for a fader, or four for a pad.</small>
  const blend = four ? onPad : { ...onPad, x: onFader }
  const axis = (name: 'x' | 'y', label: string): Axis => ({
    label,
    target: {
      key: JSON.stringify(names),
      level: () => [blend[name].value, `${Math.round(blend[name].value * 100)} %`, 0],
      move(position) {
        blend[name].value = position
        send('morph', { names, x: blend.x.value, ...(four && { y: blend.y.value }) })
      },
    },
  })
  const corners = names.map((name, index) => (
    <span key={name} class="corner ellipsis" data-corner={CORNERS[index]}>
      {CORNERS[index]} {name}
    </span>
  ))
  return (
    <div class={four ? 'morph four' : 'morph'}>
      {four ? (
        <Pad x={axis('x', 'Morph across')} y={axis('y', 'Morph up')}>
          {corners}
        </Pad>
      ) : (
        <Fader {...axis('x', 'Morph')} horizontal>
          {corners}
        </Fader>
      )}
    </div>
  )
}
