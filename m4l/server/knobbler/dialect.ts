// How one client is greeted and answered in the Knobbler4 API, on which our own is built.
import { spellings } from '../../../protocol/wire/addresses.ts'
import { API_LEVEL } from '../../../protocol/wire/atoms.ts'
import type { Message } from '../../../protocol/wire/osc.ts'
import { commands, isExtension } from '../../../protocol/table.ts'
import type { Command, StateName, Update } from '../../../protocol/table.ts'
import type { Dialect, DialectCommand, DialectHost } from '../clients/dialect.ts'
import type { EngineCommand } from '../clients/engine-session.ts'
import { Echoes } from './echoes.ts'
import { ClientFlags } from './flags.ts'

export const DEVICE_VERSION = `Handspan-v${API_LEVEL}`
export const GREETING = `${API_LEVEL} mxr mkMap swap pos focus b2a prog`
/** How many strips a pattern tries for a client that has not been sent the tracks. */
export const ASSUMED_STRIPS = 256
const ASKING_FOR_ALL = [commands.syn, commands.connect, commands.refresh].flatMap(spellings)

export class KnobblerDialect implements Dialect {
  strips = ASSUMED_STRIPS
  private readonly flags = new ClientFlags()
  private readonly echoes: Echoes

  constructor(private readonly client: DialectHost) {
    this.echoes = new Echoes(client.clock, (update) => client.tell(update))
  }

  isCostly(address: string): boolean {
    return ASKING_FOR_ALL.includes(address)
  }

  admits({ name }: Command, address: string): boolean {
    if (this.client.output.muted && name !== 'connect') return false
    if (name !== 'sync' && name !== 'heartbeat') this.flags.asked = isExtension(address)
    return true
  }

  answer(command: DialectCommand, message: Message): void {
    switch (command.name) {
      case 'syn':
        return this.startOver(command.value)
      case 'ping':
        return this.pong(command.value)
      case 'connect':
        return this.redirect(command.value)
      case 'loopProbe':
        return void (message.value === null && this.haltLoop())
      case 'debugLog':
        return this.client.log(`${this.client.label}: ${JSON.stringify(command.value)}`)
      case 'debugIgnored':
      case 'batch':
        return
    }
  }

  beforeEngine(command: EngineCommand): void {
    this.meet()
    if (command.name === 'watch' && !this.flags.watching) {
      const told = this.flags.extended
      this.flags.watching = true
      if (!told) this.addStatus()
    }
    if (command.name === 'refresh') this.addStatus()
    this.echoes.noteCommand(command)
  }

  passes(update: Update): boolean {
    if (update[0] === 'visibleTracks' && update[2]) this.strips = update[2].length
    if (update[0] === 'synced') this.echoes.compareAll()
    return this.echoes.passes(update)
  }

  wants(name: StateName, answer: boolean): boolean {
    return this.flags.wants(name, answer)
  }

  acknowledge(): void {
    this.client.output.add(['ack', [], GREETING])
    this.client.output.add(['sendState', [], 1])
    this.addStatus()
  }

  clear(): void {
    this.echoes.clear()
  }

  /** A client with no handshake gets all state at its first word. */
  private meet(): void {
    const { session } = this.client
    if (session.started) return
    session.startOver()
    session.assume({ name: 'currentShow', at: [], value: null })
    this.addStatus()
  }

  private startOver(greeting: string | null): void {
    this.client.startOver()
    this.flags.watching = false
    this.setFlags(greeting)
    this.acknowledge()
  }

  private pong(greeting: string | null): void {
    const { output, session } = this.client
    const { extended } = this.flags
    this.setFlags(greeting)
    output.add(['pong', [], GREETING])
    if (!session.started) {
      // It may have shaken hands with a server that has since gone.
      output.add(['sendState', [], 1])
      this.meet()
    } else if (!extended && this.flags.extended) {
      this.addStatus()
    }
  }

  private setFlags(greeting: string | null): void {
    if (greeting === null) return
    this.flags.read(greeting)
    this.client.output.setFlags(this.flags.named)
    this.client.session.configure({ progress: this.flags.named.has('prog') })
  }

  private addStatus(): void {
    this.client.output.add(['deviceVersion', [], DEVICE_VERSION])
    this.client.addStatus()
  }

  private redirect(target: string): void {
    const { peer, output, session } = this.client
    const cause = peer.redirect ? peer.redirect(target) : 'only a client on UDP needs this'
    if (cause) return output.refuse(commands.connect.address, cause)
    output.muted = false
    output.add(['loopProbe', [], null])
    if (session.started)
      this.client.toEngine({ name: 'refresh', at: [], value: null }, commands.connect.address)
    else this.meet()
  }

  /** All else that it sends is our own state come back, and some of that would act as commands. */
  private haltLoop(): void {
    const { client } = this
    client.output.muted = true
    client.forget()
    client.session.close()
    client.log(`${client.label} sends our messages back, so it is ignored until it sends /connect.`)
  }
}
