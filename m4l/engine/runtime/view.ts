// A view is a function that reads Live and says what to show. It runs again when anything that it
// read changes. Subscribing, releasing and sending only differences all follow from that.
import type { StateName, StatePlaces, StateValue, Update } from '../../../protocol/table.ts'
import { Unanswered } from '../live/failures.ts'
import type { Live } from '../live/live.ts'
import { INTERRUPTED, type Work } from '../live/scheduler.ts'
import { Reader, Value } from '../live/signals.ts'
import { keyOf } from './outbox.ts'
import type { Reply } from './reply.ts'
import type { Session } from './session.ts'

/** It can be interrupted at any read and run again, so what it changes waits for `afterwards`. */
export type Render = (view: View) => void

export class View implements Work {
  readonly live: Live
  readonly session: Session
  readonly owner: Session
  private readonly reader = new Reader(() => this.invalidate('update'))
  private readonly children = new Map<string, View>()
  private shown = new Map<string, Update>()
  private nextShown = new Map<string, Update>()
  private readonly nextChildren = new Map<string, Render>()
  private readonly nextAhead = new Map<string, boolean>()
  private deferred: ((reply: Reply) => void)[] = []
  private stale = false
  private closed = false

  constructor(
    private readonly reply: Reply,
    private readonly render: Render,
    private readonly parent?: View,
    private readonly isAhead: Value<boolean> = parent?.isAhead ?? new Value(false),
  ) {
    this.session = this.owner = reply.session
    this.live = reply.session.live
    this.invalidate('load')
  }

  /** Not on screen yet, so meters, playheads and the like are left out. */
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
  part(key: string | number, render: Render): void {
    this.nextChildren.set(String(key), render)
  }

  /** A part that may be wanted only ahead of its being shown. It stays as that changes. */
  topicPart(key: string, ahead: boolean, render: Render): void {
    this.part(key, render)
    this.nextAhead.set(key, ahead)
  }

  /** A part for each function, which closes over nothing. */
  parts(renders: Record<string, Render | false | undefined>): void {
    for (const [key, render] of Object.entries(renders)) if (render) this.part(key, render)
  }

  step(): boolean {
    if (this.closed || !this.stale) return false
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

  private invalidate(lane: 'update' | 'load'): void {
    if (this.stale) return
    this.stale = true
    this.live.scheduler.enqueue(lane === 'load' && this.isAhead.peek() ? 'ahead' : lane, this)
  }

  private setAhead(ahead: boolean): void {
    if (this.isAhead.peek() && !ahead) this.hasten()
    this.isAhead.set(ahead)
  }

  private hasten(): void {
    if (this.stale) this.live.scheduler.enqueue('load', this)
    for (const child of this.children.values()) child.hasten()
  }

  /** False if the turn ran out first. */
  private run(): boolean {
    this.nextShown = new Map()
    this.nextChildren.clear()
    this.nextAhead.clear()
    this.deferred = []
    try {
      const result = this.live.scheduler.attempt(() => this.reader.evaluate(() => this.render(this)))
      if (result === INTERRUPTED) return false
    } catch (fault) {
      this.stale = false
      // It runs again a little later, or when Live's notice of a deletion comes.
      if (fault instanceof Unanswered) return true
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
    for (const [key, render] of this.nextChildren) {
      const [child, ahead] = [this.children.get(key), this.nextAhead.get(key)]
      const own = ahead === undefined ? undefined : new Value(ahead)
      if (!child) this.children.set(key, new View(this.reply, render, this, own))
      else if (own) child.setAhead(own.peek())
    }
  }
}
