// The server's end of the link: greeting, routing by session, and whether Live answers.
import type { Rules, Update } from '../../../protocol/table.ts'
import { FrameReader, FrameWriter } from '../../link/framing.ts'
import type { Aside, FromEngine, Renaming, Profile, SessionId, Stars, ToEngine } from '../../link/messages.ts'
import { Backlog, type BacklogListener } from './backlog.ts'
import { every, type Cancel, type Clock } from './clock.ts'

export const PING_MS = 1000
/** Unanswered pings after which Live counts as silent. */
export const SILENT_PINGS = 3
/** A burst leaves in lists of this many messages. */
const FULL_LIST = 512
/**
 * Max queues frames without limit, and each costs the engine a turn. So after this many a ping goes along
 * as a receipt, and after twice as many the rest waits in the backlog until that is answered.
 */
export const RECEIPT_FRAMES = 16

export interface SessionListener extends BacklogListener {
  aside(aside: Aside): void
  state(updates: Update[]): void
}

export interface StarKeeper {
  read(): Stars
  set(kind: string, starred: Stars[string]): void
}

export interface LinkListener {
  /** The engine has dropped all sessions. */
  restarted(): void
  /** `answering` or `silent` is another now. */
  changed(): void
  stored(changedAt: number): void
  limitsRenamed(renaming: Renaming): void
  readonly stars: StarKeeper | undefined
}

export class EngineLink {
  private readonly routes = new Map<SessionId, SessionListener>()
  private readonly writer: FrameWriter<ToEngine[]>
  private readonly reader = new FrameReader<FromEngine[]>({
    message: (messages) => messages.forEach((message) => this.take(message)),
    damaged: () => this.damaged(),
  })
  private readonly backlog: Backlog
  /** Loops outlive the sessions, so an engine that starts over may have missed one of these. */
  private readonly holderRules = new Map<string, ToEngine>()
  private flushDue = false
  private cancelProbe: Cancel | undefined
  private lastSession = 0
  private greeted = false
  private unanswered = 0
  private framesSinceAnswer = 0
  private pongDue = false
  /** Lasting damage must not become a storm of greetings. */
  private mayGreet = true
  private stopPinging: Cancel | undefined

  constructor(
    private readonly clock: Clock,
    send: (frame: number[]) => void,
    private readonly listener: LinkListener,
  ) {
    this.writer = new FrameWriter(send)
    this.backlog = new Backlog(clock, (session) => this.routes.get(session))
    this.probe('hello')
  }

  get silent(): boolean {
    return this.unanswered > SILENT_PINGS
  }

  get answering(): boolean {
    return this.greeted && !this.silent
  }

  receive(frame: readonly unknown[]): void {
    this.reader.read(frame)
  }

  /** Max leaks memory for what crosses the link, so nothing does while nobody is connected. */
  setBusy(busy: boolean): void {
    if (busy === (this.stopPinging !== undefined)) return
    this.stopPinging?.()
    this.stopPinging = busy ? every(this.clock, PING_MS, () => this.ping()) : undefined
    this.update(this.greeted, 0)
    if (busy && !this.greeted) this.greet()
  }

  /** A command sent now is stale by the time that Live would count as silent. */
  get expiry(): number {
    return Math.ceil(this.clock.now()) + (SILENT_PINGS + 1) * PING_MS
  }

  /** Each session has a new number, so that what is on its way to an old one reaches nobody. */
  open(profile: Profile, listener: SessionListener): SessionId {
    const session = ++this.lastSession
    this.routes.set(session, listener)
    this.send({ type: 'open', session, profile })
    return session
  }

  close(session: SessionId): void {
    if (this.routes.delete(session)) this.send({ type: 'close', session })
  }

  setHolderRules(holder: string, rules: Rules | null): void {
    const message: ToEngine = { type: 'rules', holder, rules }
    this.holderRules.set(holder, message)
    this.send(message)
  }

  /** Dropped until the engine has said hello, after which every session is opened again. */
  send(message: ToEngine): void {
    if (this.greeted) this.post(message)
  }

  private get slow(): boolean {
    return this.silent || this.framesSinceAnswer >= 2 * RECEIPT_FRAMES
  }

  private post(message: ToEngine): void {
    this.backlog.add(message, this.slow)
    if (this.backlog.size >= FULL_LIST) this.flush()
    this.flushSoon()
  }

  private flushSoon(): void {
    if (this.flushDue || this.slow || this.backlog.size === 0) return
    this.flushDue = true
    this.clock.after(0, () => {
      this.flushDue = false
      this.flush()
    })
  }

  private flush(): void {
    if (this.slow) return
    this.backlog.prune()
    const messages = this.backlog.take()
    if (messages.length === 0) return
    if (++this.framesSinceAnswer >= RECEIPT_FRAMES && !this.pongDue) {
      this.pongDue = true
      messages.push({ type: 'ping' })
    }
    this.write(messages)
  }

  /** These pass the backlog, since they are how a lost frame or receipt comes to light. */
  private probe(type: 'hello' | 'ping'): void {
    this.cancelProbe?.()
    this.cancelProbe = this.clock.after(0, () => this.write([{ type }]))
  }

  private write(messages: ToEngine[]): void {
    try {
      this.writer.write(messages)
    } catch {
      // Too long together; each fits alone, since it came in one packet.
      for (const message of messages) this.writer.write([message])
    }
  }

  private take(message: FromEngine): void {
    switch (message.type) {
      case 'hello':
        this.backlog.clear()
        this.cancelProbe?.()
        this.routes.clear()
        this.answered(true)
        for (const rules of this.holderRules.values()) this.post(rules)
        this.sendStars()
        return this.listener.restarted()
      case 'pong':
        this.answered(this.greeted)
        return this.flushSoon()
      case 'stored':
        return this.listener.stored(message.changedAt)
      case 'limitsRenamed':
        return this.listener.limitsRenamed(message)
      case 'starred':
        return this.listener.stars?.set(message.kind, message.starred)
      case 'aside':
        return this.routes.get(message.session)?.aside(message.aside)
      case 'error':
        return this.routes.get(message.session)?.error(message.address, message.cause)
      case 'state':
        for (const session of message.sessions) this.routes.get(session)?.state(message.updates)
    }
  }

  private sendStars(): void {
    const stars = this.listener.stars?.read() ?? {}
    if (Object.keys(stars).length > 0) this.post({ type: 'stars', stars })
  }

  private ping(): void {
    this.mayGreet = true
    this.backlog.prune()
    if (!this.greeted) this.greet()
    // Each answer lets more frames into Max, so a second ping waits until the first is overdue.
    else if (!this.pongDue || this.unanswered > 0) this.probe('ping')
    this.pongDue = true
    this.update(this.greeted, this.unanswered + 1)
  }

  private answered(greeted: boolean): void {
    this.framesSinceAnswer = 0
    this.pongDue = false
    this.update(greeted, 0)
  }

  private damaged(): void {
    if (!this.greeted) return
    this.update(false, this.unanswered)
    if (this.stopPinging) this.greet()
  }

  private greet(): void {
    if (this.mayGreet) this.probe('hello')
    this.mayGreet = false
  }

  private update(greeted: boolean, unanswered: number): void {
    const { answering, silent } = this
    this.greeted = greeted
    this.unanswered = unanswered
    if (answering !== this.answering || silent !== this.silent) this.listener.changed()
  }
}
