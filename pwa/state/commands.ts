// What the user does, on its way to the device.
import { commandEntry } from '../../protocol/table.ts'
import { send as sendOnLink } from '../connection/link.ts'
import { playable } from './playable.ts'

const RESTING_MS = 500

let lastSent = -Infinity

/** Whether nothing has been played for a moment. */
export const isResting = (): boolean => performance.now() - lastSent > RESTING_MS

/** Drops the command unless the screen shows the set as it is now. */
export const send: typeof sendOnLink = (name, ...args) => {
  // A finger's release must get through while Live is stalled, or a momentary slot would stay held.
  const { delivery, ends } = commandEntry(name)
  const letsGo = delivery === 'release' ? !args.at(-1) : ends?.(args.at(-1) as never)
  if (!playable.peek() && !letsGo) return
  lastSent = performance.now()
  sendOnLink(name, ...args)
}
