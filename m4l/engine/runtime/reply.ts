// The way back to one client. Only code that has finished reading is given it, so none is sent twice.
import type { StateName, StatePlaces, StateValue, Update } from '../../../protocol/table.ts'
import type { Aside, FromEngine } from '../../link/messages.ts'
import { Outbox } from './outbox.ts'
import type { Session } from './session.ts'

export class Reply {
  readonly outbox = new Outbox()
  /** Events and errors, in order. They leave after the turn's state. */
  readonly news: FromEngine[] = []
  /** The numbers of `/hs/sync` that wait for this client's work to be done. */
  readonly syncs: number[] = []
  private readonly closers: (() => void)[] = []
  private closed = false

  constructor(readonly session: Session) {}

  /** Sends once, with nothing to keep up to date. */
  emit<Name extends StateName>(name: Name, at: StatePlaces<Name>, value: StateValue<Name>): void {
    const update = [name, at, value] as unknown as Update
    const last = this.news.at(-1)
    if (this.closed) return
    if (last?.type === 'state') last.updates.push(update)
    else this.news.push({ type: 'state', sessions: [this.session.id], updates: [update] })
  }

  /** For the server's own part in what this client does. */
  aside(aside: Aside): void {
    if (!this.closed) this.news.push({ type: 'aside', session: this.session.id, aside })
  }

  fail(address: string, cause: string): void {
    if (!this.closed) this.news.push({ type: 'error', session: this.session.id, address, cause })
  }

  /** Called once the client has gone and its last commands have run. */
  onClose(close: () => void): void {
    this.closers.push(close)
  }

  close(): void {
    this.closed = true
    for (const close of this.closers.splice(0)) close()
  }
}
