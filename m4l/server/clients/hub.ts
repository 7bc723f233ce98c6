// Joins all clients, whatever their transport, to their API, the server's features and the engine. It knows nothing of Max.
import type { Rules, Update } from '../../../protocol/table.ts'
import { heartbeat } from '../features/heartbeat.ts'
import { Monitor } from '../features/monitor.ts'
import { setupOf, type SetupCommand } from '../features/setup.ts'
import { KnobblerDialect } from '../knobbler/dialect.ts'
import { HubClient, type Surroundings } from './client.ts'
import type { Clock } from './clock.ts'
import type { Connection, Hub, Peer } from './contract.ts'
import { EngineLink, type StarKeeper } from './engine-link.ts'
import { NETWORK_LIMITS } from './limits.ts'
import { turnAway } from './output.ts'
import { Playing } from '../features/playing/index.ts'
import type { Renaming } from '../../link/messages.ts'

export interface HubOptions {
  /** One message for the device's MIDI output. */
  toMidi?(bytes: number[]): void
  stars?: StarKeeper
  clock: Clock
  toEngine(frame: number[]): void
  setup(connection: Connection, command: SetupCommand): void
  /** Live has stopped answering, or answers again. */
  liveSilent(silent: boolean): void
  log(text: string): void
  report(fault: unknown): void
}

export class ClientHub implements Hub {
  readonly connections = new Set<HubClient>()
  private readonly listeners: (() => void)[] = []
  private readonly storedListeners: ((changedAt: number) => void)[] = []
  private readonly renamingListeners: ((renaming: Renaming) => void)[] = []
  private readonly surroundings: Surroundings
  private readonly link: EngineLink
  private served = 0

  constructor({ clock, toEngine, toMidi = () => {}, stars, setup, liveSilent, log, report }: HubOptions) {
    this.link = new EngineLink(clock, toEngine, {
      stars,
      restarted: () => this.connections.forEach((client) => client.engineRestarted()),
      stored: (changedAt) => this.storedListeners.forEach((listener) => listener(changedAt)),
      limitsRenamed: (renaming) => this.renamingListeners.forEach((listener) => listener(renaming)),
      changed: () => {
        liveSilent(this.link.silent)
        this.connections.forEach((client) => client.liveChanged())
      },
    })
    const monitor = new Monitor(clock)
    const left = (client: HubClient): void => {
      monitor.forget(client)
      this.connections.delete(client)
      this.changed()
    }
    this.surroundings = {
      clock,
      link: this.link,
      features: [heartbeat, monitor, setupOf(setup), new Playing(clock, toMidi)],
      note: (...traffic) => monitor.note(...traffic),
      dialect: (client) => new KnobblerDialect(client),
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

  onStored(listener: (changedAt: number) => void): void {
    this.storedListeners.push(listener)
  }

  onLimitsRenamed(listener: (renaming: Renaming) => void): void {
    this.renamingListeners.push(listener)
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
