// What a transport and the hub ask of each other.
import type { Command, EngineCommandName, Rules, Update } from '../../../protocol/table.ts'
import type { Aside, Renaming } from '../../link/messages.ts'

/** The far end of one socket, or of one UDP address and port. */
export interface Peer {
  readonly transport: 'ws' | 'http' | 'udp'
  /** Its IP address. */
  readonly address: string
  /** Whether it is on this computer. */
  readonly local: boolean
  /** The id of its tablet, if it is paired. */
  readonly tablet?: string
  send(packet: Uint8Array): void
  /** Bytes sent that have yet to leave. While there are many, the hub keeps only the newest values. */
  waiting(): number
  /** The hub has dropped this client; `Connection.closed` need not follow. */
  close(reason: string): void
  /** Sends replies to "host:port" from now on, or returns why not. Only UDP can. */
  redirect?(target: string): string | undefined
}

/** What decides whose rules a client is under. */
export type Holder = Pick<Peer, 'transport' | 'address' | 'tablet'>

/** The same through every reconnect. All browsers on this computer count as one. */
export function holderOf({ transport, address, tablet }: Holder): string {
  if (transport === 'udp') return `udp ${address}`
  return tablet === undefined ? 'computer' : `tablet ${tablet}`
}

export interface Connection {
  readonly peer: Peer
  /** Takes one OSC packet, however damaged. Never throws. */
  receive(packet: Uint8Array): void
  /** What waited has left. The hub also looks for itself, more slowly. */
  drained(): void
  /** The peer has gone. May be called more than once. */
  closed(): void
  setRules(rules: Rules): void
  /** Sends one value or event. Those under `/hs/` reach a client that names `hs` or has just asked. */
  tell(update: Update): void
  /** Sends `/error`. */
  refuse(address: string, cause: string): void
}

/** Commands that the server answers itself. Their declared rules are checked before `handle`. */
export interface ServerFeature {
  readonly commands: object
  /** What the declarations cannot say. It comes first. */
  whyRefused?(client: FeatureClient, command: Command): string | null
  handle(client: FeatureClient, command: Command): void
  hears?(client: FeatureClient, aside: Aside): void
  /** The engine has refused something of this client's. */
  refused?(client: FeatureClient, address: string): void
  /** Whatever the client holds must end: it has gone, started over, has new rules, or was not heard. */
  letGo?(client: FeatureClient, gone: boolean): void
}

export interface FeatureClient extends Connection {
  readonly rules: Rules
  toEngine(command: Command<EngineCommandName>, address: string): void
  /** From now on, it is dropped if it sends nothing for this long. */
  dropWhenSilent(ms: number, reason: string): void
}

export interface Hub {
  /** When full, it sends the peer `/error`, closes it and returns nothing. */
  attach(peer: Peer, rules: Rules): Connection | undefined
  readonly connections: ReadonlySet<Connection>
  readonly count: number
  /** Called after a client has come or gone. */
  onChange(listener: () => void): void
  /** Called with the time of the last edit of this copy's mappings, or 0 if it has none. */
  onStored(listener: (changedAt: number) => void): void
  onLimitsRenamed(listener: (renaming: Renaming) => void): void
  broadcast(update: Update): void
  /** For what a holder has left running in the engine. Null once it is unpaired or shut out. */
  setHolderRules(holder: string, rules: Rules | null): void
}

export function dismiss(connection: Connection, reason: string): void {
  connection.closed()
  connection.peer.close(reason)
}
