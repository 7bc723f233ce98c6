// All that one client is told: its updates and its errors.
import { toParcels, type Flags } from '../../../protocol/wire/packer.ts'
import { encodeMessage } from '../../../protocol/wire/osc.ts'
import { commands, states, type StateName, type Update } from '../../../protocol/table.ts'
import { Allowance } from './allowance.ts'
import type { Clock } from './clock.ts'
import type { Peer } from './contract.ts'
import { NETWORK_LIMITS } from './limits.ts'
import { Outbox } from './outbox.ts'

const ADDRESS_LENGTH = 128

export interface OutputListener {
  wants(name: StateName, answer: boolean): boolean
  said(address: string, value: unknown): void
  hopeless(): void
}

export function turnAway(peer: Peer, most: string): void {
  const reason = `the device is full: it serves ${most}`
  peer.send(encodeMessage(states.error.address, `${commands.syn.address}: ${reason}`))
  peer.close(reason)
}

export class ClientOutput {
  /** Its output came back to us, or it has gone. */
  muted = false
  private readonly outbox: Outbox
  private readonly errors: Allowance

  constructor(
    clock: Clock,
    peer: Peer,
    private readonly listener: OutputListener,
  ) {
    this.errors = new Allowance(clock, NETWORK_LIMITS.errorsPerSecond)
    this.outbox = new Outbox(clock, peer, {
      hopeless: () => listener.hopeless(),
      tooLarge: (address) => this.refuse(address, 'too long for UDP; ask for less, or use the WebSocket'),
    })
  }

  setFlags(flags: Flags): void {
    this.outbox.setFlags(flags)
  }

  /** It leaves with `commit`. */
  add(update: Update, answer = false): void {
    if (this.muted || !this.listener.wants(update[0], answer)) return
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
}
