// A view is a function that reads Live and says what to show. It runs again when anything that it
// read changes. Subscribing, releasing and sending only differences all follow from that.
import type { StateName, StatePlaces, StateValue, Update } from '../../../protocol/table.ts'
import { Unanswered } from '../live/failures.ts'
import { NotOnScreen, type Live } from '../live/live.ts'
import { INTERRUPTED, type Work } from '../live/scheduler.ts'
import { Reader, Value } from '../live/signals.ts'
import { keyOf } from './outbox.ts'
import type { Reply } from './reply.ts'
import type { Session } from './session.ts'

/** It can be interrupted at any read and run again, so what it changes waits for `afterwards`. */
export type Render = (view: View) => void

/**
 * - `small` costs a handful of reads, of objects that its parent vouches for. When a whole page loads, it
 *   is first drawn from plain reads, which cost half, and run again with observers afterwards.
 * - `late` waits for the rest of the page, as meters can.
 * - `{ ahead }` is a topic, which may not be on screen yet. It stays as that changes.
 */
export type PartKind = 'small' | 'late' | { ahead: boolean }

/** A view that is not on screen follows a moving value no more often than this. */
const AHEAD_MS = 400

export class View implements Work {
  readonly live: Live
  readonly session: Session
  readonly owner: Session
  private readonly reader = new Reader(() => this.changed())
  private readonly children = new Map<string, View>()
  private readonly isAhead: Value<boolean>
  private shown = new Map<string, Update>()
  private nextShown = new Map<string, Update>()
  private readonly nextChildren = new Map<string, [Render, PartKind?]>()
  private deferred: ((reply: Reply) => void)[] = []
  private stale = true
  private mayGoUnobserved: boolean
  private unobserved = false
  private changedAt = -Infinity
  private closed = false

  constructor(
    private readonly reply: Reply,
    private readonly render: Render,
    private readonly parent?: View,
    kind?: PartKind,
  ) {
    this.session = this.owner = reply.session
    this.live = reply.session.live
    this.isAhead = typeof kind === 'object' ? new Value(kind.ahead) : (parent?.isAhead ?? new Value(false))
    this.mayGoUnobserved = kind === 'small'
    this.live.scheduler.enqueue(this.isAhead.peek() ? 'ahead' : kind === 'late' ? 'attach' : 'load', this)
  }

  /** Whether it is wanted only for when it comes on screen. A view that reads a meter or a playhead then shows nothing. */
  get ahead(): boolean {
    return this.isAhead.get()
  }

  show<Name extends StateName>(name: Name, at: StatePlaces<Name>, value: StateValue<Name>): void {
    this.nextShown.set(keyOf(name, at), [name, at, value] as unknown as Update)
  }

  /** Runs once all has been read, for events and the view's own memory. */
  afterwards(run: (reply: Reply) => void): void {
    this.deferred.push(run)
  }

  /**
   * A part that runs by itself. It is kept, with its first `render`, for as long as its key is given
   * again, so the key must name all that `render` closes over.
   */
  part(key: string | number, render: Render, kind?: PartKind): void {
    this.nextChildren.set(String(key), [render, kind])
  }

  /** A part for each function, which closes over nothing. */
  parts(renders: Record<string, Render | false | undefined>): void {
    for (const [key, render] of Object.entries(renders)) if (render) this.part(key, render)
  }

  step(): boolean {
    const isDue = this.stale || (this.unobserved && this.live.scheduler.lane === 'attach')
    if (this.closed || !isDue) return false
    // A stale ancestor may be about to learn that this view's object was deleted.
    const ancestor = this.parent?.outermostStale()
    if (!ancestor) return !this.run()
    ancestor.run()
    return true
  }

  close(): void {
    this.closed = true
    for (const child of this.children.values()) child.close()
    for (const key of this.shown.keys()) this.reply.outbox.leave(key)
    this.reader.release()
  }

  private outermostStale(): View | undefined {
    return this.parent?.outermostStale() ?? (this.stale ? this : undefined)
  }

  private changed(): void {
    const { scheduler } = this.live
    if (this.stale) return
    this.stale = true
    // When its window moves, it must let go of its old parts before new ones look for observers.
    if (!this.isAhead.peek() || (this.children.size > 0 && scheduler.isInTurn))
      return scheduler.enqueue('update', this)
    const wait = Math.max(0, this.changedAt + AHEAD_MS - Date.now())
    this.changedAt = Date.now() + wait
    scheduler.after(wait, () => scheduler.enqueue(this.isAhead.peek() ? 'ahead' : 'update', this))
  }

  private setAhead(ahead: boolean): void {
    const comes = this.isAhead.peek() && !ahead
    this.isAhead.set(ahead)
    if (comes) this.hasten()
  }

  private hasten(): void {
    if (this.stale) this.live.scheduler.enqueue('load', this)
    for (const child of this.children.values()) child.hasten()
  }

  private forgetNext(): void {
    this.nextShown = new Map()
    this.nextChildren.clear()
    this.deferred = []
  }

  private read(): void {
    const { live } = this
    const isPlain = this.mayGoUnobserved && !this.isAhead.peek() && live.scheduler.isLoadingPage
    if (isPlain) {
      live.plainly(() => this.render(this))
      live.scheduler.enqueue('attach', this)
    } else {
      this.mayGoUnobserved = false
      this.reader.evaluate(() => this.readObserved())
    }
    this.mayGoUnobserved = false
    this.unobserved = isPlain
  }

  private readObserved(): void {
    try {
      this.live.showing(
        () => !this.ahead,
        () => this.render(this),
      )
    } catch (thrown) {
      if (!(thrown instanceof NotOnScreen)) throw thrown
      this.forgetNext()
    }
  }

  /** False if the turn ran out first. */
  private run(): boolean {
    this.forgetNext()
    try {
      if (this.live.scheduler.attempt(() => this.read()) === INTERRUPTED) return false
    } catch (fault) {
      // A plain read has no reader to run again.
      this.stale = this.mayGoUnobserved && fault instanceof Unanswered
      this.mayGoUnobserved = this.unobserved = false
      // It runs again a little later, or when Live's notice of a deletion comes.
      if (fault instanceof Unanswered) return !this.stale
      throw fault
    }
    this.stale = false
    this.commit()
    for (const run of this.deferred) run(this.reply)
    return true
  }

  private commit(): void {
    const { outbox } = this.reply
    for (const key of this.shown.keys()) if (!this.nextShown.has(key)) outbox.leave(key)
    for (const [key, update] of this.nextShown) outbox.show(key, update, !this.shown.has(key))
    this.shown = this.nextShown
    // Old parts close first, so that new ones can re-point their observers.
    for (const [key, child] of this.children) {
      if (this.nextChildren.has(key)) continue
      child.close()
      this.children.delete(key)
    }
    for (const [key, [render, kind]] of this.nextChildren) {
      const child = this.children.get(key)
      if (!child) this.children.set(key, new View(this.reply, render, this, kind))
      else if (typeof kind === 'object') child.setAhead(kind.ahead)
    }
  }
}
