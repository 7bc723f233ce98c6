// Devices that refuse Max every member. Each reads as a device with a name and no parameters.
import { unlessRefused } from '../refusal.ts'
import type { Cursor } from './cursor.ts'
import { insist, type Retries } from './failures.ts'
import type { Id } from './lom.ts'

export type StandIn = Readonly<Record<string, unknown>>

const standIn = (name: string, class_name: string): StandIn => ({ name, class_name, parameters: [] })

/** These are never asked, since each question would print an error in Max's console. */
export const UNREADABLE_TYPES = new Map([['CcControlDevice', standIn('CC Control', 'MidiCcControl')]])

export const UNKNOWN_DEVICE = standIn('Unreadable device', '')

/** True if the device is there, and Live says where, but again and again nothing more. */
function refusesEverything(cursor: Cursor, device: Id): boolean {
  if (unlessRefused(() => insist(() => cursor.get(device, 'class_name')))) return false
  let path = ''
  unlessRefused(() => (path = cursor.path(device)))
  return path !== ''
}

/** Devices that have been found to refuse everything, though their type does not say so. */
export class RefusingDevices {
  private readonly ids = new Set<Id>()

  constructor(
    private readonly cursor: Cursor,
    private readonly retries: Retries,
  ) {}

  /** One that does is tried a few times more, in case Live was only failing for a moment. */
  has(device: Id): boolean {
    if (!this.ids.has(device)) return false
    this.retries.doubt(`${device} anything`, () => this.ids.delete(device))
    return true
  }

  /** Tries the device, and counts it among them if it answers nothing. */
  admits(device: Id): boolean {
    if (!refusesEverything(this.cursor, device)) return false
    this.ids.add(device)
    return this.has(device)
  }
}
