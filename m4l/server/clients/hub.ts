// All clients, whatever their transport, and the one link to the engine. It knows nothing of Max.
import { encodeMessage } from '../../../protocol/wire/osc.ts'
import { commands, states, type Rules, type Update } from '../../../protocol/table.ts'
import { KnobblerDialect } from '../knobbler/dialect.ts'
import { HubClient, type Surroundings } from './client.ts'
import type { Clock } from './clock.ts'
import type { Connection, Hub, Peer, SetupCommand } from './contract.ts'
import { EngineLink } from './engine-link.ts'
import { NETWORK_LIMITS } from './limits.ts'
import { Monitor } from './monitor.ts'

export interface HubOptions {
  clock: Clock
  toEngine(frame: number[]): void
  setup(connection: Connection, command: SetupCommand): void
  /** Live has stopped answering, or answers again. */
  liveSilent(silent: boolean): void
  log(text: string): void
  report(fault: unknown): void
}

export function turnAway(peer: Peer, most: string): void {
  const reason = `the device is full: it serves ${most}`
  peer.send(encodeMessage(states.error.address, `${commands.syn.address}: ${reason}`))
  peer.close(reason)
}

export class ClientHub implements Hub {
  readonly connections = new Set<HubClient>()
  private readonly listeners: (() => void)[] = []
  private readonly surroundings: Surroundings
  private readonly link: EngineLink
  private served = 0

  constructor({ clock, toEngine, setup, liveSilent, log, report }: HubOptions) {
    this.link = new EngineLink(clock, toEngine, {
      restarted: () => this.connections.forEach((client) => client.engineRestarted()),
      changed: () => {
        liveSilent(this.link.silent)
        this.connections.forEach((client) => client.liveChanged())
      },
    })
    const left = (client: HubClient): void => {
      this.connections.delete(client)
      this.changed()
    }
    this.surroundings = {
      clock,
      link: this.link,
      monitor: new Monitor(clock),
      dialect: (client) => new KnobblerDialect(client),
      setup,
      log,
      report,
      left,
    }
  }

  get count(): number {
    return this.connections.size
  }

  fromEngine(frame: readonly unknown[]): void {
    this.link.receive(frame)
  }

  attach(peer: Peer, rules: Rules): Connection | undefined {
    if (this.count >= NETWORK_LIMITS.clients) return void turnAway(peer, `${NETWORK_LIMITS.clients} clients`)
    const label = `${++this.served} ${peer.transport} ${peer.address}`
    const client = new HubClient(this.surroundings, peer, rules, label)
    this.connections.add(client)
    this.changed()
    return client
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener)
  }

  broadcast(update: Update): void {
    for (const client of this.connections) client.announce(update)
  }

  setHolderRules(holder: string, rules: Rules | null): void {
    this.link.setHolderRules(holder, rules)
  }

  private changed(): void {
    this.link.setBusy(this.count > 0)
    for (const listener of this.listeners) listener()
  }
}
