// One client: the way from its commands to the engine and back.
import type { Message } from '../../../protocol/wire/osc.ts'
import { commandEntry, engineCommands, whyRefused } from '../../../protocol/table.ts'
import type { Command, Rules, Update } from '../../../protocol/table.ts'
import { every, type Cancel, type Clock } from './clock.ts'
import { holderOf, type FeatureClient, type Peer, type ServerFeature } from './contract.ts'
import type { Dialect, DialectCommand, DialectHost } from './dialect.ts'
import type { EngineLink } from './engine-link.ts'
import { EngineSession, type EngineCommand } from './engine-session.ts'
import { Intake, NO_ADDRESS } from './intake.ts'
import { ClientOutput } from './output.ts'
import { Streams } from './streams.ts'

const SILENCE_CHECKS = 8

/** What a client needs of the hub. */
export interface Surroundings {
  clock: Clock
  link: EngineLink
  features: readonly ServerFeature[]
  dialect(client: DialectHost): Dialect
  /** Each message that comes or goes. */
  note(client: HubClient, direction: 'in' | 'out', address: string, value: unknown): void
  log(text: string): void
  report(fault: unknown): void
  left(client: HubClient): void
}

export class HubClient implements FeatureClient, DialectHost {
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
    public rules: Rules,
    readonly label: string,
  ) {
    const { clock, link } = hub
    const refuse = (address: string, cause: string): void => this.refuse(address, cause)
    this.clock = clock
    this.output = new ClientOutput(clock, peer, {
      wants: (name, answer) => this.dialect.wants(name, answer),
      said: (address, value) => hub.note(this, 'out', address, value),
      hopeless: () => this.drop('It fell too far behind.'),
    })
    this.session = new EngineSession(link, {
      state: (updates) => this.show(updates),
      error: (address, cause) => {
        for (const feature of hub.features) feature.refused?.(this, address)
        refuse(address, cause)
      },
      aside: (aside) => hub.features.forEach((feature) => feature.hears?.(this, aside)),
      overflowed: () => this.drop('It sent more than Live could take.'),
    })
    this.session.configure({ rules, holder: holderOf(peer) })
    this.streams = new Streams(clock, (command, address) => this.session.send(command, address))
    this.dialect = hub.dialect(this)
    this.intake = new Intake(clock, this.dialect, {
      heard: ({ address, value }) => hub.note(this, 'in', address, value),
      command: (command, message) => this.obey(command, message),
      refuse,
      unheard: () => this.letGo(),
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
    this.hub.left(this)
  }

  setRules(rules: Rules): void {
    this.letGo()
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
    this.letGo()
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

  dropWhenSilent(ms: number, reason: string): void {
    this.stopChecking ??= every(this.clock, ms / SILENCE_CHECKS, () => {
      if (++this.quietChecks > SILENCE_CHECKS) this.drop(reason)
    })
  }

  log(text: string): void {
    this.hub.log(text)
  }

  private letGo(): void {
    for (const feature of this.hub.features) feature.letGo?.(this, this.gone)
  }

  private obey(command: Command, message: Message): void {
    if (this.gone || !this.dialect.admits(command, message.address)) return
    const feature = this.hub.features.find(({ commands }) => command.name in commands)
    if (!feature && command.name in engineCommands)
      return this.toEngine(command as EngineCommand, message.address)
    const cause = feature?.whyRefused?.(this, command) ?? whyRefused(this.rules, commandEntry(command.name))
    if (cause) this.refuse(message.address, cause)
    else if (feature) feature.handle(this, command)
    else this.dialect.answer(command as DialectCommand, message)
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
}
