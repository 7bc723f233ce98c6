// Devices that refuse Max every member. Each reads as a device with a name and no parameters.
import { unlessRefused } from '../refusal.ts'
import type { Cursor } from './cursor.ts'
import { insist } from './failures.ts'
import type { Id } from './lom.ts'

export type StandIn = Readonly<Record<string, unknown>>

const standIn = (name: string, class_name: string): StandIn => ({ name, class_name, parameters: [] })

/** These are never asked, since each question would print an error in Max's console. */
export const UNREADABLE_TYPES = new Map([['CcControlDevice', standIn('CC Control', 'MidiCcControl')]])

export const UNKNOWN_DEVICE = standIn('Unreadable device', '')

/** True if the device is there, and Live says where, but again and again nothing more. */
export function refusesEverything(cursor: Cursor, device: Id): boolean {
  if (unlessRefused(() => insist(() => cursor.get(device, 'class_name')))) return false
  let path = ''
  unlessRefused(() => (path = cursor.path(device)))
  return path !== ''
}
