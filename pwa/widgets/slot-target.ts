import { signal } from '@preact/signals'
import { send, state } from '../state/index.ts'
import type { Target } from './control-value.ts'

/** By target key: where this tablet has put a slot that it holds by other means than its fader. */
const steered = signal<Record<Target['key'], number | undefined>>({})

/** Names the parameter in each move, so that the device drops it if the slot has since been remapped. */
export function slotTarget(slot: number, id: number): Target {
  const key = `${slot}/${id}`
  return {
    key,
    level() {
      const [level, position] = [state('slotLevel', slot), steered.value[key]]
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
  const show = (position?: number): void =>
    void (steered.value = { ...steered.peek(), [target.key]: position })
  return {
    ...target,
    move(position) {
      target.move(position)
      show(position)
    },
    touch(held) {
      target.touch?.(held)
      show()
    },
  }
}
