// Copies all clients' traffic to those that ask for it.
import { addressBook } from '../../../protocol/wire/addresses.ts'
import { monitorFeature, setupFeature, type Command, type Traffic } from '../../../protocol/table.ts'
import type { Clock } from '../clients/clock.ts'
import type { Connection, ServerFeature } from '../clients/contract.ts'

const GATHER_MS = 20

/** Setup's messages carry keys and codes, and a recording gets passed around. */
const secretBooks = [addressBook(setupFeature.commands), addressBook(setupFeature.states)]

export class Monitor implements ServerFeature {
  readonly commands = monitorFeature.commands
  private readonly watchers = new Set<Connection>()
  private readonly lines: Traffic[] = []

  constructor(private readonly clock: Clock) {}

  whyRefused({ peer }: Connection): string | null {
    return peer.local ? null : "only a client on the device's computer may"
  }

  handle(client: Connection, { value: on }: Command): void {
    if (on) this.watchers.add(client)
    else this.forget(client)
  }

  forget(client: Connection): void {
    this.watchers.delete(client)
  }

  note(
    from: Connection & { label: string },
    direction: Traffic['direction'],
    address: string,
    value: unknown,
  ): void {
    if (this.watchers.size === 0 || this.watchers.has(from)) return
    const hidden = value instanceof Uint8Array || secretBooks.some((find) => find(address))
    const line = {
      time: this.clock.now(),
      client: from.label,
      direction,
      address,
      value: hidden ? null : value,
    }
    if (this.lines.push(line) === 1) this.clock.after(GATHER_MS, () => this.flush())
  }

  private flush(): void {
    const lines = this.lines.splice(0)
    for (const watcher of this.watchers) watcher.tell(['traffic', [], lines])
  }
}
