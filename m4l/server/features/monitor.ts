// Copies all clients' traffic to those that ask for it.
import { addressBook } from '../../../protocol/wire/addresses.ts'
import { setupFeature, type Traffic } from '../../../protocol/table.ts'
import type { Clock } from './clock.ts'
import type { Connection } from './contract.ts'

const GATHER_MS = 20

/** Setup's messages carry keys and codes, and a recording gets passed around. */
const secretBooks = [addressBook(setupFeature.commands), addressBook(setupFeature.states)]

export class Monitor {
  readonly watchers = new Set<Connection>()
  private readonly lines: Traffic[] = []

  constructor(private readonly clock: Clock) {}

  note(client: string, direction: Traffic['direction'], address: string, value: unknown): void {
    if (this.watchers.size === 0) return
    const hidden = value instanceof Uint8Array || secretBooks.some((find) => find(address))
    const line = { time: this.clock.now(), client, direction, address, value: hidden ? null : value }
    if (this.lines.push(line) === 1) this.clock.after(GATHER_MS, () => this.flush())
  }

  private flush(): void {
    const lines = this.lines.splice(0)
    for (const watcher of this.watchers) watcher.tell(['traffic', [], lines])
  }
}
