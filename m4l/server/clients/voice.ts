// All that one client is told: which updates are for it, and its errors.
import { toParcels, type Flags } from '../../../protocol/wire/packer.ts'
import { isExtension, stateEntry, type StateName, type Update } from '../../../protocol/table.ts'
import { Allowance } from './allowance.ts'
import type { Clock } from './clock.ts'
import type { Peer } from './contract.ts'
import { NETWORK_LIMITS } from './limits.ts'
import { Outbox } from './outbox.ts'

const ADDRESS_LENGTH = 128
/** The engine can say these about a standard command too. Its other events only answer `/hs/` requests. */
const REMARKS: StateName[] = ['told', 'skipped']

export interface VoiceListener {
  said(address: string, value: unknown): void
  hopeless(): void
}

export class Voice {
  /** Its output came back to us, or it has gone. */
  muted = false
  /** Its last request was under `/hs/`. */
  asked = false
  /** It has sent `/hs/watch`, and so wants the answer whatever its flags. */
  watching = false
  private flags: Flags = new Set()
  private readonly outbox: Outbox
  private readonly errors: Allowance

  constructor(
    clock: Clock,
    peer: Peer,
    private readonly listener: VoiceListener,
  ) {
    this.errors = new Allowance(clock, NETWORK_LIMITS.errorsPerSecond)
    this.outbox = new Outbox(clock, peer, {
      hopeless: () => listener.hopeless(),
      tooLarge: (address) => this.refuse(address, 'too long for UDP; ask for less, or use the WebSocket'),
    })
  }

  get extended(): boolean {
    return this.watching || this.flags.has('hs')
  }

  setFlags(flags: Flags): void {
    this.flags = flags
    this.outbox.setFlags(flags)
  }

  /** It leaves with `commit`. */
  add(update: Update, answer = false): void {
    if (this.muted || !this.wants(update[0], answer)) return
    // A client that waits for its answers is no flood, so it hears of every refusal.
    if (update[0] === 'synced') this.errors.refill()
    for (const parcel of toParcels(update)) {
      this.listener.said(parcel.address, parcel.atom)
      this.outbox.add(parcel)
    }
  }

  commit(): void {
    this.outbox.commit()
  }

  refuse(address: string, cause: string): void {
    if (!this.errors.spend(1)) return
    this.add(['error', [], `${address.slice(0, ADDRESS_LENGTH)}: ${cause}`])
    this.commit()
  }

  /** Drops what has yet to leave. */
  clear(): void {
    this.outbox.clear()
  }

  private wants(name: StateName, answer: boolean): boolean {
    const { address, flag, event } = stateEntry(name)
    if (flag) return this.flags.has(flag)
    if (this.extended || !isExtension(address)) return true
    return event && !REMARKS.includes(name) ? true : this.asked && (answer || event === true)
  }
}
