// One client's session in the engine, and what it takes to open it again.
import { commandEntry, fillAddress, neverExpires, NO_RULES } from '../../../protocol/table.ts'
import type { Command, EngineCommandName } from '../../../protocol/table.ts'
import type { Profile, SessionId } from '../../link/messages.ts'
import type { EngineLink, SessionListener } from './engine-link.ts'

export type EngineCommand = Command<EngineCommandName>

const MOST_SYNCS = 256

export class EngineSession {
  /** Whether an `/hs/watch` has replaced the Knobbler4 state. */
  watching = false
  private id: SessionId | undefined
  private due = false
  /** The ids that the client holds are those of an engine that has gone. */
  private outdated = false
  private settings: Omit<Profile, 'knobbler'> = { progress: false, rules: NO_RULES }
  private readonly sticky = new Map<string, EngineCommand>()
  private syncs: number[] = []
  /** What came in the packet that starts the session, before it has opened. */
  private readonly early: [command: EngineCommand, address: string][] = []

  constructor(
    private readonly link: EngineLink,
    private readonly listener: SessionListener,
  ) {}

  get started(): boolean {
    return this.due || this.id !== undefined
  }

  /** It opens at `settle`, so that a watch anywhere in the same packet comes in time. */
  startOver(): void {
    if (this.early.length > 0) this.settle()
    this.due = true
    this.watching = this.outdated = false
    this.sticky.clear()
  }

  settle(): void {
    if (!this.due) return
    this.open()
    for (const early of this.early.splice(0)) this.deliver(...early)
  }

  configure(settings: Partial<Omit<Profile, 'knobbler'>>): void {
    // What came before a change of rules is judged by the old ones.
    if (this.early.length > 0) this.settle()
    const before = JSON.stringify(this.settings)
    this.settings = { ...this.settings, ...settings }
    if (this.id === undefined || this.due || JSON.stringify(this.settings) === before) return
    this.link.send({ type: 'profile', session: this.id, profile: this.profile })
  }

  /** Like a sticky command that the client had sent. */
  assume(command: EngineCommand): void {
    const { sticky } = commandEntry(command.name)
    if (sticky) this.sticky.set(sticky, command)
  }

  send(command: EngineCommand, address: string): void {
    if (command.name === 'watch') {
      this.watching = true
      this.outdated = false
    }
    if (this.due) this.early.push([command, address])
    else this.deliver(command, address)
  }

  synced(number: number): void {
    this.syncs.splice(0, this.syncs.indexOf(number) + 1)
  }

  /** After the engine has dropped all sessions. */
  reopen(): void {
    this.outdated = this.watching
    this.open()
  }

  close(): void {
    if (this.early.length > 0) this.settle()
    this.end()
  }

  private end(): void {
    if (this.id !== undefined) this.link.close(this.id)
    this.id = undefined
    this.due = false
  }

  private get profile(): Profile {
    return { knobbler: !this.watching, ...this.settings }
  }

  private open(): void {
    // The new one first, so that what both show keeps its observers.
    const id = this.link.open(this.profile, this.listener)
    this.end()
    this.id = id
    for (const command of this.sticky.values()) this.forward(command)
    for (const value of this.syncs) this.forward({ name: 'sync', at: [], value })
  }

  private deliver(command: EngineCommand, address: string): void {
    if (!neverExpires(command)) {
      if (!this.link.answering) return this.listener.error(address, 'Live is not answering')
      if (this.outdated) return
    }
    if (command.name === 'sync') this.syncs = [...this.syncs.slice(1 - MOST_SYNCS), command.value]
    this.assume(command)
    this.forward(command, address)
  }

  private forward(command: EngineCommand, address?: string): void {
    if (this.id === undefined) return
    const usual = fillAddress(commandEntry(command.name).address, command.at)
    this.link.send({
      type: 'command',
      session: this.id,
      command,
      ...(address !== usual && { address }),
      ...(!neverExpires(command) && { expires: this.link.expiry }),
    })
  }
}
