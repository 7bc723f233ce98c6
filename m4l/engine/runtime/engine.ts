// Takes typed commands from the server and publishes typed state, a session for each client.
import type { FromEngine, Profile, SessionId, ToEngine } from '../../link/messages.ts'
import { Live } from '../live/live.ts'
import { Scheduler } from '../live/scheduler.ts'
import { CommandQueue, type Handlers } from './commands.ts'
import { Owner } from './owner.ts'
import { Publisher } from './publisher.ts'
import { Session } from './session.ts'
import { View, type Render } from './view.ts'

/** The patcher around the engine. */
export interface Patch {
  dict: Dict
  send(messages: FromEngine[]): void
  pointAnchor(index: number, id: number): void
  /** The answer goes to `Anchors.answered`, at once or later. */
  askAnchor(index: number): void
}

export class Engine extends Owner {
  readonly scheduler = new Scheduler(() => this.afterTurn())
  readonly live = new Live(this.scheduler)
  readonly sessions = new Map<SessionId, Session>()
  private readonly roots = new Map<Session, View>()
  /** Closed sessions whose last commands have yet to run. */
  private readonly leaving = new Set<Session>()
  private readonly publisher = new Publisher(this.scheduler)
  private readonly replies: FromEngine[] = []

  constructor(
    readonly patch: Patch,
    readonly handlers: Handlers,
    private readonly root: Render,
  ) {
    super()
    this.live.prepare('loaded')
  }

  receive(messages: ToEngine[]): void {
    this.scheduler.turn(() => {
      for (const message of messages) this.take(message)
    })
  }

  /** Drops all sessions and, if the server is there, asks it to open them again. */
  startOver(greet: boolean): void {
    this.scheduler.turn(() => {
      for (const id of this.sessions.keys()) this.drop(id)
      if (greet) this.replies.push({ type: 'hello' })
    })
  }

  override close(): void {
    this.scheduler.close()
    this.live.close()
  }

  private take(message: ToEngine): void {
    switch (message.type) {
      case 'hello':
        return this.startOver(true)
      case 'ping':
        return void this.scheduler.after(0, () => this.replies.push({ type: 'pong' }))
      case 'open':
        return this.open(message.session, message.profile)
      case 'close':
        return this.drop(message.session)
      case 'profile':
        return this.sessions.get(message.session)?.profile.set(message.profile)
      case 'command':
        return this.sessions.get(message.session)?.own(CommandQueue).add(message)
    }
  }

  private open(id: SessionId, profile: Profile): void {
    this.drop(id)
    const session = new Session(this, id, profile)
    this.sessions.set(id, session)
    this.live.setInUse(true)
    this.roots.set(session, new View(session, this.root))
  }

  private drop(id: SessionId): void {
    const session = this.sessions.get(id)
    if (!session) return
    this.sessions.delete(id)
    this.roots.get(session)?.close()
    this.roots.delete(session)
    this.leaving.add(session)
    if (this.sessions.size === 0) this.live.setInUse(false)
  }

  private afterTurn(): void {
    for (const session of this.leaving) {
      if (!session.own(CommandQueue).done) continue
      this.leaving.delete(session)
      session.close()
    }
    this.live.endTurn()
    const messages = [...this.replies.splice(0), ...this.publisher.collect(this.sessions.values())]
    if (messages.length > 0) this.patch.send(messages)
  }
}
