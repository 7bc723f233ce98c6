// One client: the way from its commands to the engine and back.
import type { Message } from '../../../protocol/wire/osc.ts'
import { commands, engineCommands, setupFeature } from '../../../protocol/table.ts'
import type { Command, Rules, Update } from '../../../protocol/table.ts'
import { every, type Cancel, type Clock } from './clock.ts'
import { holderOf, type Connection, type Peer, type SetupCommand } from './contract.ts'
import type { Dialect, DialectCommand, DialectHost } from './dialect.ts'
import type { EngineLink } from './engine-link.ts'
import { EngineSession, type EngineCommand } from './engine-session.ts'
import { Intake, NO_ADDRESS } from './intake.ts'
import type { Monitor } from './monitor.ts'
import { ClientOutput } from './output.ts'
import { Streams } from './streams.ts'

/** A client whose heartbeat stops is dropped this soon, so that TCP cannot deliver its taps late. */
export const HEARTBEAT_TIMEOUT_MS = 2000
const HEARTBEAT_CHECKS = 8

/** What a client needs of the hub. */
export interface Surroundings {
  clock: Clock
  link: EngineLink
  monitor: Monitor
  dialect(client: DialectHost): Dialect
  setup(connection: Connection, command: SetupCommand): void
  log(text: string): void
  report(fault: unknown): void
  left(client: HubClient): void
}

export class HubClient implements Connection, DialectHost {
  readonly clock: Clock
  readonly output: ClientOutput
  readonly session: EngineSession
  private readonly dialect: Dialect
  private readonly streams: Streams
  private readonly intake: Intake
  private gone = false
  private quietChecks = 0
  private stopChecking: Cancel | undefined

  constructor(
    private readonly hub: Surroundings,
    readonly peer: Peer,
    private rules: Rules,
    readonly label: string,
  ) {
    const { clock, link } = hub
    const refuse = (address: string, cause: string): void => this.refuse(address, cause)
    this.clock = clock
    this.output = new ClientOutput(clock, peer, {
      wants: (name, answer) => this.dialect.wants(name, answer),
      said: (address, value) => this.note('out', address, value),
      hopeless: () => this.drop('It fell too far behind.'),
    })
    this.session = new EngineSession(link, {
      state: (updates) => this.show(updates),
      error: refuse,
      overflowed: () => this.drop('It sent more than Live could take.'),
    })
    this.session.configure({ rules, holder: holderOf(peer) })
    this.streams = new Streams(clock, (command, address) => this.session.send(command, address))
    this.dialect = hub.dialect(this)
    this.intake = new Intake(clock, this.dialect, {
      heard: ({ address, value }) => this.note('in', address, value),
      command: (command, message) => this.obey(command, message),
      refuse,
      done: () => this.settle(),
    })
  }

  receive(packet: Uint8Array): void {
    if (this.gone) return
    this.quietChecks = 0
    try {
      this.intake.receive(packet)
    } catch (fault) {
      this.hub.report(fault)
      this.refuse(NO_ADDRESS, 'Handspan failed to do this')
    }
  }

  drained(): void {
    this.output.commit()
  }

  closed(): void {
    if (this.gone) return
    this.gone = this.output.muted = true
    // A fader's last value counts, even if its sender does not stay to hear of it.
    this.streams.flush()
    this.forget()
    this.stopChecking?.()
    this.session.close()
    this.hub.monitor.watchers.delete(this)
    this.hub.left(this)
  }

  setRules(rules: Rules): void {
    this.rules = rules
    this.session.configure({ rules })
    if (this.session.started) this.announce(['rules', [], rules])
  }

  tell(update: Update): void {
    this.output.add(update, true)
    this.output.commit()
  }

  refuse(address: string, cause: string): void {
    this.output.refuse(address, cause)
  }

  /** For what nobody asked for. */
  announce(update: Update): void {
    this.output.add(update)
    this.output.commit()
  }

  liveChanged(): void {
    if (this.session.started) this.announce(['liveAnswers', [], this.hub.link.answering])
  }

  engineRestarted(): void {
    if (!this.session.started) return
    this.forget(this.session.watching)
    if (this.session.watching) this.dialect.acknowledge()
    this.session.reopen()
    this.output.commit()
  }

  startOver(): void {
    this.streams.flush()
    this.forget()
    this.session.startOver()
  }

  /** Drops what waits to go in, and unless told otherwise what waits to go out. */
  forget(output = true): void {
    this.intake.clear()
    this.streams.clear()
    this.dialect.clear()
    if (output) this.output.clear()
  }

  addStatus(): void {
    this.output.add(['liveAnswers', [], this.hub.link.answering])
    this.output.add(['rules', [], this.rules])
  }

  toEngine(command: EngineCommand, address: string): void {
    this.dialect.beforeEngine(command)
    this.streams.send(command, address)
  }

  log(text: string): void {
    this.hub.log(text)
  }

  private obey(command: Command, message: Message): void {
    if (this.gone || !this.dialect.admits(command, message.address)) return
    if (command.name in engineCommands) this.toEngine(command as EngineCommand, message.address)
    else if (command.name in setupFeature.commands) this.hub.setup(this, command as SetupCommand)
    else if (command.name === 'heartbeat') this.heartbeat(command.value)
    else if (command.name === 'monitor') this.monitor(command.value)
    else this.dialect.answer(command as DialectCommand, message)
  }

  private monitor(on: boolean): void {
    const { watchers } = this.hub.monitor
    if (!this.peer.local) this.refuse(commands.monitor.address, "only a client on the device's computer may")
    else if (on) watchers.add(this)
    else watchers.delete(this)
  }

  private heartbeat(number: number): void {
    this.output.add(['heartbeat', [], number])
    this.stopChecking ??= every(this.hub.clock, HEARTBEAT_TIMEOUT_MS / HEARTBEAT_CHECKS, () => {
      if (++this.quietChecks > HEARTBEAT_CHECKS) this.drop('Its heartbeat stopped.')
    })
  }

  private show(updates: Update[]): void {
    for (const update of updates) {
      if (update[0] === 'synced') this.session.synced(update[2] as number)
      if (this.dialect.passes(update)) this.output.add(update)
    }
    this.output.commit()
  }

  private settle(): void {
    this.session.settle()
    this.output.commit()
  }

  private drop(reason: string): void {
    if (this.gone) return
    this.closed()
    this.peer.close(reason)
  }

  private note(direction: 'in' | 'out', address: string, value: unknown): void {
    if (!this.hub.monitor.watchers.has(this)) this.hub.monitor.note(this.label, direction, address, value)
  }
}
