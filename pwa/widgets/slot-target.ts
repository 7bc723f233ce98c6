import { signal, type Signal } from '@preact/signals'
import { send, state } from '../state/index.ts'
import type { Target } from './control-value.ts'

/** By target key: where this tablet has put a slot that it holds by other means than its fader. */
const steered = new Map<Target['key'], Signal<number | undefined>>()

function steeredAt(key: Target['key']): Signal<number | undefined> {
  if (!steered.has(key)) steered.set(key, signal())
  return steered.get(key)!
}

/** Names the parameter in each move, so that the device drops it if the slot has since been remapped. */
export function slotTarget(slot: number, id: number): Target {
  const key = `${slot}/${id}`
  return {
    key,
    level() {
      const [level, position] = [state('slotLevel', slot), steeredAt(key).value]
      return level && position !== undefined ? [position, level[1], level[2]] : level
    },
    move: (position) => send('slotMove', slot, id, position),
    touch: (held) => send('slotTouch', slot, held),
    reset: () => send('slotReset', slot, id),
    type: (text) => send('slotType', slot, id, text),
  }
}

/** The slot's fader follows this at once, since a held slot's echo comes too seldom to draw. */
export function steeredSlotTarget(slot: number, id: number): Target {
  const target = slotTarget(slot, id)
  const shown = steeredAt(target.key)
  return {
    ...target,
    move(position) {
      target.move(position)
      shown.value = position
    },
    touch(held) {
      target.touch?.(held)
      shown.value = undefined
    },
  }
}
