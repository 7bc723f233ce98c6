// Blending two snapshots with a fader, or four with a pad. It moves only what differs between them.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { MorphPlace } from '../../../../protocol/table.ts'
import { can, send, state, useWatch } from '../../../state/index.ts'
import { Fader, Pad, type Axis } from '../../../widgets/index.ts'

export const CORNERS = 'ABCD'

let gestures = Math.floor(Math.random() * 1e9)

/** Where Live stands between them, once the device has worked it out. */
export function placeBetween(names: string[], slot?: number): MorphPlace | undefined {
  const place = slot ? state('slotMorph', slot) : state('morphPlace')
  return JSON.stringify(place?.names) === JSON.stringify(names) ? place : undefined
}

interface MorphProps {
  names: string[]
  /** For one that lies on a page. */
  slot?: number
  label?: string
  upright?: boolean
}

export function Morph({ names, slot, label = 'Morph', upright }: MorphProps): VNode {
  useWatch({ topic: 'morph', names, differing: true, slot })
  const four = names.length === 4
  const finger = useRef({ x: 0, y: 0, gesture: 0 }).current
  const axis = (name: 'x' | 'y', label: string): Axis => ({
    label,
    target: {
      key: JSON.stringify(names),
      level() {
        const place = placeBetween(names, slot)
        return place && [place[name], place.reached ? `${Math.round(place[name] * 100)} %` : 'Nowhere', 0]
      },
      touch(held) {
        const { x = 0, y = 0 } = placeBetween(names, slot) ?? {}
        if (held) Object.assign(finger, { x, y, gesture: ++gestures })
      },
      move(position) {
        finger[name] = position
        send('morph', { names, ...finger, y: four ? finger.y : undefined, differing: true })
      },
    },
  })
  const corners = names.map((name, index) => (
    <span key={name} class="corner ellipsis" data-corner={CORNERS[upright ? 2 * index : index]}>
      {!slot && CORNERS[index]} {name}
    </span>
  ))
  const classes = ['morph', four && 'four', placeBetween(names, slot)?.reached === false && 'nowhere']
  return (
    <div class={classes.filter(Boolean).join(' ')}>
      {four ? (
        <Pad x={axis('x', 'Morph across')} y={axis('y', 'Morph up')} disabled={!can('morph')}>
          {corners}
        </Pad>
      ) : (
        <Fader {...axis('x', label)} horizontal={!upright} disabled={!can('morph')}>
          {corners}
        </Fader>
      )}
    </div>
  )
}
