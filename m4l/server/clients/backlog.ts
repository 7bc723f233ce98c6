// What waits to cross the link. While Live is slow it waits here, where it can be thinned, and not in Max.
import { commandEntry, fillAddress, targetOf } from '../../../protocol/table.ts'
import type { SessionId, ToEngine } from '../../link/messages.ts'
import type { Clock } from './clock.ts'
import { NETWORK_LIMITS } from './limits.ts'

/** How much of one session may wait, as characters of JSON, and the least that a message counts as. */
const MOST_WEIGHT = NETWORK_LIMITS.packetBytes
const LEAST_WEIGHT = MOST_WEIGHT / NETWORK_LIMITS.waitingCommands

export interface BacklogListener {
  error(address: string, cause: string): void
  /** Even of what cannot be refused, too much waits. */
  overflowed(): void
}

type CommandMessage = Extract<ToEngine, { type: 'command' }>

/** What waits of one session. */
interface Share {
  weight: number
  /** By target, the messages that a newer one may replace without overtaking another. */
  replaceable: Map<string, ToEngine>
}

const addressOf = ({ address, command }: CommandMessage): string =>
  address ?? fillAddress(commandEntry(command.name).address, command.at)

const expires = (message: ToEngine): message is CommandMessage & { expires: number } => 'expires' in message

export class Backlog {
  /** In order, each with its weight. */
  private readonly waiting = new Map<ToEngine, number>()
  private readonly shares = new Map<SessionId, Share>()
  private readonly rules = new Map<string, ToEngine>()

  constructor(
    private readonly clock: Clock,
    private readonly listenerOf: (session: SessionId) => BacklogListener | undefined,
  ) {}

  get size(): number {
    return this.waiting.size
  }

  /** `slow` says that it will not leave at once, so that it is worth thinning. */
  add(message: ToEngine, slow: boolean): void {
    if (message.type === 'rules') {
      this.remove(this.rules.get(message.holder))
      this.rules.set(message.holder, message)
    }
    if (!slow || !('session' in message)) return void this.waiting.set(message, 0)
    const share = this.shares.get(message.session) ?? { weight: 0, replaceable: new Map() }
    this.shares.set(message.session, share)
    this.replace(share, message)
    const listener = this.listenerOf(message.session)
    if (expires(message) && share.weight >= MOST_WEIGHT)
      return listener?.error(addressOf(message), 'Live is too far behind')
    const weight = Math.max(LEAST_WEIGHT, JSON.stringify(message).length)
    this.waiting.set(message, weight)
    share.weight += weight
    if (share.weight > 2 * MOST_WEIGHT) listener?.overflowed()
  }

  /** Refuses what has expired, and forgets each session that came and went with nothing left to do. */
  prune(): void {
    const now = this.clock.now()
    const unseen = new Map<SessionId, ToEngine[]>()
    for (const message of this.waiting.keys()) {
      if (!('session' in message)) continue
      const { session } = message
      if (expires(message) && message.expires < now) {
        this.remove(message)
        this.listenerOf(session)?.error(addressOf(message), 'Live was not answering')
      } else if (expires(message)) unseen.delete(session)
      else if (message.type === 'open') unseen.set(session, [message])
      else if (unseen.get(session)?.push(message) && message.type === 'close') {
        for (const idle of unseen.get(session) ?? []) this.remove(idle)
        this.shares.delete(session)
      }
    }
  }

  take(): ToEngine[] {
    const messages = [...this.waiting.keys()]
    this.clear()
    return messages
  }

  clear(): void {
    this.waiting.clear()
    this.shares.clear()
    this.rules.clear()
  }

  /** Moving controls may pass each other. What a client looks at replaces only the message just before it. */
  private replace({ replaceable }: Share, message: ToEngine): void {
    if (message.type !== 'command') return replaceable.clear()
    const { delivery } = commandEntry(message.command.name)
    if (delivery !== 'newest' && delivery !== 'always') return replaceable.clear()
    const key = delivery === 'newest' ? targetOf(message.command) : delivery
    const older = replaceable.get(key)
    if (older?.type === 'command' && targetOf(older.command) === targetOf(message.command)) this.remove(older)
    if (delivery === 'always') replaceable.clear()
    else replaceable.delete('always')
    replaceable.set(key, message)
  }

  private remove(message: ToEngine | undefined): void {
    if (!message) return
    const share = 'session' in message && this.shares.get(message.session)
    if (share) share.weight -= this.waiting.get(message) ?? 0
    this.waiting.delete(message)
  }
}
