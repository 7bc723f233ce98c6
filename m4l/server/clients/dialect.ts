// What a client leaves to the API that it speaks: its handshake, its flags and its echoes.
import type { Message } from '../../../protocol/wire/osc.ts'
import type { Command, knobblerConnection, StateName, Update } from '../../../protocol/table.ts'
import type { Clock } from './clock.ts'
import type { Peer } from './contract.ts'
import type { EngineCommand, EngineSession } from './engine-session.ts'
import type { ClientOutput } from './output.ts'

export type DialectCommand = Command<keyof typeof knobblerConnection.commands>

export interface Dialect {
  /** How many strips an address pattern tries. */
  readonly strips: number
  /** Whether a message to this address asks for much work. */
  isCostly(address: string): boolean
  /** Sees every command first. False has it ignored. */
  admits(command: Command, address: string): boolean
  answer(command: DialectCommand, message: Message): void
  /** Starts the session, if nothing has. */
  beforeEngine(command: EngineCommand): void
  /** Sees all that the engine sends. False holds an update back. */
  passes(update: Update): boolean
  /** Whether this client is sent that state at all. `answer` is true if it was asked for. */
  wants(name: StateName, answer: boolean): boolean
  /** Tells the client to forget all state, and to say again what it shows. */
  acknowledge(): void
  clear(): void
}

/** The client, as its dialect sees it. */
export interface DialectHost {
  readonly clock: Clock
  readonly peer: Peer
  readonly label: string
  readonly output: ClientOutput
  readonly session: EngineSession
  /** Ends the session, and has a fresh one follow. */
  startOver(): void
  /** Drops what waits to go in or out. */
  forget(): void
  /** Adds its rules, and whether Live answers, to the output. */
  addStatus(): void
  toEngine(command: EngineCommand, address: string): void
  tell(update: Update): void
  log(text: string): void
}
