// The server's end of the link: greeting, routing by session, and whether Live answers.
import type { Update } from '../../../protocol/table.ts'
import { FrameReader, FrameWriter } from '../../link/framing.ts'
import type { FromEngine, Profile, SessionId, ToEngine } from '../../link/messages.ts'
import { every, type Cancel, type Clock } from './clock.ts'

export const PING_MS = 1000
/** Unanswered pings after which Live counts as silent. */
export const SILENT_PINGS = 3

export interface SessionListener {
  state(updates: Update[]): void
  error(address: string, cause: string): void
}

export interface LinkListener {
  /** The engine has dropped all sessions. */
  restarted(): void
  /** `answering` or `silent` is another now. */
  changed(): void
}

export class EngineLink {
  private readonly routes = new Map<SessionId, SessionListener>()
  private readonly writer: FrameWriter<ToEngine[]>
  private readonly reader = new FrameReader<FromEngine[]>({
    message: (messages) => messages.forEach((message) => this.take(message)),
    damaged: () => this.damaged(),
  })
  private waiting: ToEngine[] = []
  private lastSession = 0
  private greeted = false
  private unanswered = 0
  /** Lasting damage must not become a storm of greetings. */
  private mayGreet = true
  private stopPinging: Cancel | undefined

  constructor(
    private readonly clock: Clock,
    send: (frame: number[]) => void,
    private readonly listener: LinkListener,
  ) {
    this.writer = new FrameWriter(send)
    this.post({ type: 'hello' })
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

  /** Dropped until the engine has said hello, after which every session is opened again. */
  send(message: ToEngine): void {
    if (this.greeted) this.post(message)
  }

  private post(message: ToEngine): void {
    if (this.waiting.push(message) === 1) this.clock.after(0, () => this.flush())
  }

  private flush(): void {
    const messages = this.waiting.splice(0)
    if (messages.length === 0) return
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
        this.waiting = []
        this.routes.clear()
        this.update(true, 0)
        return this.listener.restarted()
      case 'pong':
        return this.update(this.greeted, 0)
      case 'error':
        return this.routes.get(message.session)?.error(message.address, message.cause)
      case 'state':
        for (const session of message.sessions) this.routes.get(session)?.state(message.updates)
    }
  }

  private ping(): void {
    this.mayGreet = true
    if (this.greeted) this.post({ type: 'ping' })
    else this.greet()
    this.update(this.greeted, this.unanswered + 1)
  }

  private damaged(): void {
    if (!this.greeted) return
    this.update(false, this.unanswered)
    if (this.stopPinging) this.greet()
  }

  private greet(): void {
    if (this.mayGreet) this.post({ type: 'hello' })
    this.mayGreet = false
  }

  private update(greeted: boolean, unanswered: number): void {
    const { answering, silent } = this
    this.greeted = greeted
    this.unanswered = unanswered
    if (answering !== this.answering || silent !== this.silent) this.listener.changed()
  }
}
