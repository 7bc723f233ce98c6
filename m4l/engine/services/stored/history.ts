// The edits that can be taken back or made again, each with its name and its author.
import type { NamedChange } from '../../../../protocol/table.ts'
import { Value } from '../../live/signals.ts'
import type { Session } from '../../runtime/session.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Key } from './contents.ts'
import { keysAfter, reversed, type Difference } from './difference.ts'

const KEPT = 64

export type Way = 'undo' | 'redo'

export interface Entry extends NamedChange {
  difference: Difference
  author: Session
  /** What can be done with it next. */
  way: Way
}

export class History {
  private readonly entries = new Value<readonly Entry[]>([])
  private readonly departed = new Value<readonly Session[]>([])
  private readonly known = new WeakSet<Session>()
  /** Not from 1, so that a tablet cannot name a change of the set that was open before. */
  private lastId = Math.floor(Date.now() / 1000) % 1e9

  add(write: Writer, name: string, difference: Difference): void {
    const author = this.signed(write)
    const kept = this.entries.peek().filter((entry) => entry.way === 'undo' || !this.isOf(author, entry))
    this.entries.set([...kept.slice(1 - KEPT), { id: ++this.lastId, name, difference, author, way: 'undo' }])
  }

  /** Notes that it has gone its way, so that it can now go the other. */
  turn(write: Writer, entry: Entry): void {
    const way = entry.way === 'undo' ? 'redo' : 'undo'
    const turned: Entry = { ...entry, author: this.signed(write), way }
    this.entries.set([...this.entries.peek().filter((other) => other !== entry), turned])
  }

  forget(entry: Entry): void {
    this.entries.set(this.entries.peek().filter((other) => other !== entry))
  }

  /** The client's newest, or the one with that id. */
  find(session: Session, way: Way, id?: number): Entry | undefined {
    const entries = this.entries.get().filter((entry) => entry.way === way)
    if (id !== undefined)
      return entries.find((entry) => entry.id === id && entry.author.holder === session.holder)
    const own = entries.filter((entry) => entry.author === session)
    return own.at(-1) ?? entries.filter((entry) => this.isOf(session, entry)).at(-1)
  }

  /** References that an Undo or a Redo would need. */
  keys(): Key[] {
    return this.entries
      .peek()
      .flatMap(({ difference }) => keysAfter([...difference, ...reversed(difference)]))
  }

  /** Also what it did before a reconnect, or, for a script, from another socket. */
  private isOf(session: Session, { author }: Entry): boolean {
    if (author === session) return true
    const scripts = !author.watch.peek() && !session.watch.peek()
    return author.holder === session.holder && (scripts || this.departed.get().includes(author))
  }

  private signed({ session, reply }: Writer): Session {
    if (!this.known.has(session)) reply.onClose(() => this.depart(session))
    this.known.add(session)
    return session
  }

  private depart(session: Session): void {
    const authors = new Set(this.entries.peek().map(({ author }) => author))
    this.departed.set([...this.departed.peek(), session].filter((gone) => authors.has(gone)))
  }
}
