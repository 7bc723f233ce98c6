// The flags that a client names in its greeting, and which states they let it have.
import type { Flags } from '../../../protocol/wire/packer.ts'
import { isExtension, stateEntry, type StateName } from '../../../protocol/table.ts'

/** The engine can say these about a Knobbler4 command too. Its other events only answer `/hs/` requests. */
const REMARKS: StateName[] = ['told', 'skipped']

export class ClientFlags {
  named: Flags = new Set()
  /** Its last request was under `/hs/`. */
  asked = false
  /** It has sent `/hs/watch`, and so wants the answer whatever its flags. */
  watching = false

  get extended(): boolean {
    return this.watching || this.named.has('hs')
  }

  read(greeting: string): void {
    this.named = new Set(greeting.split(' ', 64))
  }

  wants(name: StateName, answer: boolean): boolean {
    const { address, flag, event } = stateEntry(name)
    if (flag) return this.named.has(flag)
    if (this.extended || !isExtension(address)) return true
    return event && !REMARKS.includes(name) ? true : this.asked && (answer || event === true)
  }
}
