// One client: its handshake, and the way from its commands to the engine and back.
import type { Message } from '../../../protocol/wire/osc.ts'
import { commands, engineCommands, isExtension } from '../../../protocol/table.ts'
import type { Command, Rules, ServerCommandName, Update } from '../../../protocol/table.ts'
import { API_LEVEL } from '../../../protocol/wire/atoms.ts'
import { every, type Cancel, type Clock } from './clock.ts'
import type { Connection, Peer, SetupCommand } from './contract.ts'
import { Echoes } from './echoes.ts'
import type { EngineLink } from './engine-link.ts'
import { Intake, NO_ADDRESS } from './intake.ts'
import type { Monitor } from './monitor.ts'
import { Session, type EngineCommand } from './session.ts'
import { Streams } from './streams.ts'
import { Voice } from './voice.ts'

export const DEVICE_VERSION = `Handspan-v${API_LEVEL}`
export const GREETING = `${API_LEVEL} mxr mkMap swap pos focus b2a prog`
/** A client whose heartbeat stops is dropped this soon, so that TCP cannot deliver its taps late. */
export const HEARTBEAT_TIMEOUT_MS = 2000
const HEARTBEAT_CHECKS = 8

/** What a client needs of the hub. */
export interface Surroundings {
  clock: Clock
  link: EngineLink
  monitor: Monitor
  setup(connection: Connection, command: SetupCommand): void
  log(text: string): void
  report(fault: unknown): void
  left(client: HubClient): void
}

export class HubClient implements Connection {
  private readonly voice: Voice
  private readonly session: Session
  private readonly streams: Streams
  private readonly echoes: Echoes
  private readonly intake: Intake
  private gone = false
  private quietChecks = 0
  private stopChecking: Cancel | undefined

  constructor(
    private readonly hub: Surroundings,
    readonly peer: Peer,
    private rules: Rules,
    private readonly label: string,
  ) {
    const { clock, link } = hub
    const refuse = (address: string, cause: string): void => this.refuse(address, cause)
    this.voice = new Voice(clock, peer, {
      said: (address, value) => this.note('out', address, value),
      hopeless: () => this.drop('It fell too far behind.'),
    })
    this.session = new Session(link, { state: (updates) => this.show(updates), error: refuse })
    this.session.configure({ rules })
    this.streams = new Streams(clock, (command, address) => this.session.send(command, address))
    this.echoes = new Echoes(clock, (update) => this.tell(update))
    this.intake = new Intake(clock, {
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
    this.voice.commit()
  }

  closed(): void {
    if (this.gone) return
    this.gone = this.voice.muted = true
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
    this.voice.add(update, true)
    this.voice.commit()
  }

  refuse(address: string, cause: string): void {
    this.voice.refuse(address, cause)
  }

  /** For what nobody asked for. */
  announce(update: Update): void {
    this.voice.add(update)
    this.voice.commit()
  }

  liveChanged(): void {
    if (this.session.started) this.announce(['liveAnswers', [], this.hub.link.answering])
  }

  engineRestarted(): void {
    if (!this.session.started) return
    this.forget(this.session.watching)
    if (this.session.watching) this.acknowledge()
    this.session.reopen()
    this.voice.commit()
  }

  private obey(command: Command, message: Message): void {
    if (this.gone || (this.voice.muted && command.name !== 'connect')) return
    if (command.name !== 'sync' && command.name !== 'heartbeat')
      this.voice.asked = isExtension(message.address)
    if (command.name in engineCommands) this.toEngine(command as EngineCommand, message.address)
    else this.answer(command as Command<ServerCommandName>, message)
  }

  private toEngine(command: EngineCommand, address: string): void {
    this.meet()
    if (command.name === 'watch' && !this.voice.watching) {
      const told = this.voice.extended
      this.voice.watching = true
      if (!told) this.addStatus()
    }
    if (command.name === 'refresh') this.addStatus()
    this.echoes.noteCommand(command)
    this.streams.send(command, address)
  }

  private answer(command: Command<ServerCommandName>, message: Message): void {
    switch (command.name) {
      case 'syn':
        return this.startOver(command.value)
      case 'ping':
        return this.pong(command.value)
      case 'connect':
        return this.redirect(command.value)
      case 'loopProbe':
        return void (message.value === null && this.haltLoop())
      case 'heartbeat':
        this.expectHeartbeats()
        return this.voice.add(['heartbeat', [], command.value])
      case 'monitor':
        return this.monitor(command.value)
      case 'debugLog':
        return this.hub.log(`${this.label}: ${JSON.stringify(command.value)}`)
      case 'debugIgnored':
      case 'batch':
        return
      default:
        return this.hub.setup(this, command)
    }
  }

  /** A client with no handshake gets all state at its first word. */
  private meet(): void {
    if (this.session.started) return
    this.session.startOver()
    this.session.assume({ name: 'currentShow', at: [], value: null })
    this.addStatus()
  }

  private startOver(greeting: string | null): void {
    this.streams.flush()
    this.forget()
    this.session.startOver()
    this.voice.watching = false
    this.setFlags(greeting)
    this.acknowledge()
  }

  private pong(greeting: string | null): void {
    const { extended } = this.voice
    this.setFlags(greeting)
    this.voice.add(['pong', [], GREETING])
    if (!this.session.started) {
      // It may have shaken hands with a server that has since gone.
      this.voice.add(['sendState', [], 1])
      this.meet()
    } else if (!extended && this.voice.extended) {
      this.addStatus()
    }
  }

  private setFlags(greeting: string | null): void {
    if (greeting === null) return
    const flags = new Set(greeting.split(' ', 64))
    this.voice.setFlags(flags)
    this.session.configure({ progress: flags.has('prog') })
  }

  private acknowledge(): void {
    this.voice.add(['ack', [], GREETING])
    this.voice.add(['sendState', [], 1])
    this.addStatus()
  }

  private addStatus(): void {
    this.voice.add(['deviceVersion', [], DEVICE_VERSION])
    this.voice.add(['liveAnswers', [], this.hub.link.answering])
    this.voice.add(['rules', [], this.rules])
  }

  private redirect(target: string): void {
    const cause = this.peer.redirect ? this.peer.redirect(target) : 'only a client on UDP needs this'
    if (cause) return this.refuse(commands.connect.address, cause)
    this.voice.muted = false
    this.voice.add(['loopProbe', [], null])
    if (this.session.started)
      this.toEngine({ name: 'refresh', at: [], value: null }, commands.connect.address)
    else this.meet()
  }

  /** All else that it sends is our own state come back, and some of that would act as commands. */
  private haltLoop(): void {
    this.voice.muted = true
    this.forget()
    this.session.close()
    this.hub.log(`${this.label} sends our messages back, so it is ignored until it sends /connect.`)
  }

  private monitor(on: boolean): void {
    const { watchers } = this.hub.monitor
    if (!this.peer.local) this.refuse(commands.monitor.address, "only a client on the device's computer may")
    else if (on) watchers.add(this)
    else watchers.delete(this)
  }

  private expectHeartbeats(): void {
    this.stopChecking ??= every(this.hub.clock, HEARTBEAT_TIMEOUT_MS / HEARTBEAT_CHECKS, () => {
      if (++this.quietChecks > HEARTBEAT_CHECKS) this.drop('Its heartbeat stopped.')
    })
  }

  private show(updates: Update[]): void {
    for (const update of updates) {
      if (update[0] === 'visibleTracks' && update[2]) this.intake.strips = update[2].length
      if (update[0] === 'synced') {
        this.session.synced(update[2] as number)
        this.echoes.compareAll()
      }
      if (this.echoes.passes(update)) this.voice.add(update)
    }
    this.voice.commit()
  }

  private settle(): void {
    this.session.settle()
    this.voice.commit()
  }

  /** Drops what waits to go in, and unless told otherwise what waits to go out. */
  private forget(output = true): void {
    this.intake.clear()
    this.streams.clear()
    this.echoes.clear()
    if (output) this.voice.clear()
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
