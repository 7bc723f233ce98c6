import { send, state } from '../state/index.ts'
import type { Target } from './control-value.ts'

/** Names the parameter in each move, so that the device drops it if the slot has since been remapped. */
export const slotTarget = (slot: number, id: number): Target => ({
  key: `${slot}/${id}`,
  level: () => state('slotLevel', slot),
  move: (position) => send('slotMove', slot, id, position),
  touch: (held) => send('slotTouch', slot, held),
  reset: () => send('slotReset', slot, id),
  type: (text) => send('slotType', slot, id, text),
})
