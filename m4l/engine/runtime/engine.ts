// Takes typed commands from the server and publishes typed state, a session for each client.
import type { Rules } from '../../../protocol/table.ts'
import type { FromEngine, Profile, SessionId, Stars, ToEngine } from '../../link/messages.ts'
import type { Adapter } from '../live/live.ts'
import type { Scheduler } from '../live/scheduler.ts'
import { Value } from '../live/signals.ts'
import { CommandQueue } from './command-queue.ts'
import type { Handlers, TopicViews } from './feature.ts'
import { Publisher } from './publisher.ts'
import { Reply } from './reply.ts'
import { Session, type Holder } from './session.ts'
import { rootView, type Unasked } from './topics.ts'
import { View } from './view.ts'
import { Writer, type WriterTerms } from './writer.ts'
import { TrackLimits } from './track-limits.ts'

/** The rules of a tablet that has been unpaired, for what it left running. */
const NOTHING_ALLOWED: Rules = { locked: true, capVolume: true, areas: [], tracks: [] }

export interface EngineParts {
  adapter: Adapter
  handlers: Handlers
  views: TopicViews
  unasked: Unasked
  placeOf: WriterTerms['placeOf']
  send(messages: FromEngine[]): void
  /** When what the set stores was last edited; 0 if there is nothing. */
  changedAt(): number
  onStars(stars: Stars): void
  /** The first client has come, or the last has gone. */
  onUse(inUse: boolean): void
}

interface Connection {
  reply: Reply
  queue: CommandQueue
  root: View
}

export class Engine {
  private readonly scheduler: Scheduler
  private readonly publisher: Publisher
  private readonly connections = new Map<SessionId, Connection>()
  /** Closed, with last commands that have yet to run. */
  private readonly leaving = new Set<Connection>()
  private readonly holders = new Map<string, Holder>()
  private readonly outgoing: FromEngine[] = []
  /** The `changedAt` that the server knows of. Null until it has been greeted. */
  private announced: number | null = null

  constructor(private readonly parts: EngineParts) {
    this.scheduler = parts.adapter.scheduler
    this.publisher = new Publisher(this.scheduler)
    parts.adapter.prepare('loaded')
  }

  receive(messages: ToEngine[]): void {
    this.scheduler.turn(() => {
      for (const message of messages) this.take(message)
    })
  }

  /** Drops all sessions and, if the server is there, asks it to open them again. */
  startOver(greet: boolean): void {
    this.scheduler.turn(() => {
      for (const id of this.connections.keys()) this.drop(id)
      if (greet) this.outgoing.push({ type: 'hello' })
      this.announced = greet ? NaN : null
    })
  }

  /** For the scheduler, at the end of each turn. */
  publish(): void {
    for (const connection of this.leaving) {
      if (!connection.queue.done) continue
      this.leaving.delete(connection)
      connection.reply.close()
    }
    this.parts.adapter.endTurn()
    const changedAt = this.parts.changedAt()
    if (this.announced !== null && this.announced !== changedAt) {
      this.outgoing.push({ type: 'stored', changedAt: (this.announced = changedAt) })
    }
    const replies = [...this.connections.values()].map(({ reply }) => reply)
    const messages = [...this.outgoing.splice(0), ...this.publisher.collect(replies)]
    if (messages.length > 0) this.parts.send(messages)
  }

  close(): void {
    this.scheduler.close()
    this.parts.adapter.close()
  }

  private take(message: ToEngine): void {
    switch (message.type) {
      case 'hello':
        return this.startOver(true)
      case 'ping':
        return void this.scheduler.after(0, () => this.outgoing.push({ type: 'pong' }))
      case 'open':
        return this.open(message.session, message.profile)
      case 'close':
        return this.drop(message.session)
      case 'profile': {
        const session = this.connections.get(message.session)?.reply.session
        session?.profile.set(message.profile)
        return session && setRules(session.holder, message.profile.rules)
      }
      case 'rules':
        return setRules(this.holderNamed(message.holder), message.rules ?? NOTHING_ALLOWED)
      case 'stars':
        return this.parts.onStars(message.stars)
      case 'command':
        return this.connections.get(message.session)?.queue.add(message)
    }
  }

  private open(id: SessionId, profile: Profile): void {
    const { adapter, handlers, views, unasked, placeOf } = this.parts
    this.drop(id)
    const reply = new Reply(new Session(adapter, id, this.holderFor(id, profile), profile))
    const queue = new CommandQueue(new Writer(reply, { adapter, placeOf }), handlers)
    if (this.connections.size === 0) this.setInUse(true)
    this.connections.set(id, { reply, queue, root: new View(reply, rootView(views, unasked)) })
  }

  private holderFor(id: SessionId, { holder: key, rules }: Profile): Holder {
    const holder = key === undefined ? this.newHolder(`session ${id}`) : this.holderNamed(key)
    setRules(holder, rules)
    return holder
  }

  private holderNamed(key: string): Holder {
    const holder = this.holders.get(key) ?? this.newHolder(key)
    this.holders.set(key, holder)
    return holder
  }

  private newHolder(key: string): Holder {
    const tracks = new TrackLimits(this.parts.adapter, (from, to) =>
      this.outgoing.push({ type: 'limitsRenamed', holder: key, from: [...from], to: [...to] }),
    )
    return { key, rules: new Value(NOTHING_ALLOWED), tracks }
  }

  private drop(id: SessionId): void {
    const connection = this.connections.get(id)
    if (!connection) return
    this.connections.delete(id)
    connection.root.close()
    this.leaving.add(connection)
    if (this.connections.size === 0) this.setInUse(false)
  }

  private setInUse(inUse: boolean): void {
    this.parts.adapter.setInUse(inUse)
    this.parts.onUse(inUse)
  }
}

/** Nearly every view reads the rules, so equal ones must not set them all off. */
function setRules(holder: Holder, rules: Rules): void {
  holder.tracks.set(rules.tracks)
  if (JSON.stringify(rules) !== JSON.stringify(holder.rules.peek())) holder.rules.set(rules)
}
