// The one adapter: typed access to Live, with each of LiveAPI's quirks handled here.
//
// Inside a view, a memo or a command, `get` subscribes the reader to what it reads. In a job it
// reads Live directly, unless an observer has the value. Aiming at a deleted object prints an error
// in Live, so an id from a client or from an earlier turn must pass `exists` first.
// A read that Live fails throws `Unanswered`, and its reader runs again a little later.
import { refuse, unlessRefused } from '../refusal.ts'
import { Answers } from './answers.ts'
import { atomsOf, isQuotedPhrase, toAtom, toRouting, type Routing } from './atoms.ts'
import { Cursor, FAILED } from './cursor.ts'
import { insist, Retries, Unanswered, unanswered } from './failures.ts'
import { baseClassOf, memberOf } from './lom.ts'
import type { Calls, Id, LiveClass, Member, MemberName, SettableName, ValueOf } from './lom.ts'
import { HOLD, ObserverPool, type Observer } from './observers.ts'
import { Origins, type Origin } from './origins.ts'
import type { Scheduler } from './scheduler.ts'
import { Memo, Reader, tracking, untracked } from './signals.ts'
import { RefusingDevices, UNKNOWN_DEVICE, UNREADABLE_TYPES, type StandIn } from './unreadable.ts'

export type CallName<Class> = Class extends keyof Calls ? keyof Calls[Class] & string : never
export type CallArguments<Class, Name> = Class extends keyof Calls
  ? Calls[Class][Name & keyof Calls[Class]] & unknown[]
  : never

/** How long a switch is taken to be as we set it, if Live has not said so. */
const ANSWER_MS = 200

/** What others have measured in Live, so that neither begins too late in a turn. */
const [CONSTRUCTION_MS, PLAIN_VIEW_MS] = [5, 4]
const REFUSED = 'Live would not do that'

/** At load there is no reader to run again. */
const TRIES_AT_LOAD = 12

/** Each takes Live as long as seven reads, and slows all later reads a little. */
const POOL_SIZES = { loaded: 16, inUse: 280, watched: 860 }

/** Thrown through a view that is not on screen, when it reads a meter or a playhead. */
export class NotOnScreen {}

/** Live as views and commands read it. Only a client's `Writer` can change it. */
export type Live = Omit<Adapter, 'set' | 'call' | 'setInUse' | 'endTurn' | 'close'>

export class Adapter {
  readonly song: Id<'Song'>
  private readonly pool: ObserverPool
  private readonly cursor: Cursor
  private readonly answers: Answers
  private readonly retries: Retries
  private readonly fixed = new Map<string, unknown>()
  private readonly memos = new Map<string, Memo<unknown>>()
  private readonly origins = new Origins()
  private readonly refusing: RefusingDevices
  /** A job's direct reads. Nothing else runs during a turn, so they hold until it ends or we write. */
  private readonly thisTurn = new Map<string, unknown>()
  /** An answer in a plain run serves the run with observers too. It is kept by the name of its object, and lapses with it. */
  private readonly askedPlainly = new WeakMap<object, { question: string; answer: unknown }>()

  private isOnScreen: (() => boolean) | undefined
  private observesNext = false

  constructor(readonly scheduler: Scheduler) {
    this.pool = new ObserverPool(scheduler, { heard: (observer, atoms) => this.heard(observer, atoms) })
    this.cursor = new Cursor(scheduler, this.pool)
    this.answers = new Answers(this.cursor, this.origins)
    this.retries = new Retries(scheduler)
    this.refusing = new RefusingDevices(this.cursor, this.retries)
    this.song = insist(() => this.cursor.find('live_set') as Id<'Song'>, TRIES_AT_LOAD)
    this.origins.classify(this.song, 'Song')
    // "Track Volume" is a name that no user can change.
    const sample = insist(
      () =>
        this.get(this.get(this.get(this.get(this.song, 'master_track'), 'mixer_device'), 'volume'), 'name'),
      TRIES_AT_LOAD,
    )
    this.answers.addsQuotes = isQuotedPhrase(sample) || !sample.includes(' ')
    this.cursor.release()
  }

  get view(): Id<'Song.View'> {
    return this.get(this.song, 'view')
  }

  get<Class extends LiveClass, Name extends MemberName<Class>>(
    id: Id<Class>,
    name: Name,
  ): ValueOf<Class, Name> {
    return this.read(id, name) as ValueOf<Class, Name>
  }

  /** As `get`, but it neither subscribes nor sets up an observer. */
  peek<Class extends LiveClass, Name extends MemberName<Class>>(
    id: Id<Class>,
    name: Name,
  ): ValueOf<Class, Name> {
    return untracked(() => this.get(id, name))
  }

  /** Runs a view. `isOnScreen` is asked only if it reads something that streams. */
  showing(isOnScreen: () => boolean, render: () => void): void {
    this.isOnScreen = isOnScreen
    try {
      render()
    } finally {
      this.isOnScreen = undefined
    }
  }

  /** Runs a view with plain reads, which will soon run again with observers. */
  plainly(render: () => void): void {
    this.scheduler.beforeRead(PLAIN_VIEW_MS)
    this.observesNext = true
    try {
      untracked(render)
    } finally {
      this.observesNext = false
    }
  }

  /** Has the reader run again when Live says that a member has changed, without reading it. */
  listen<Class extends LiveClass>(id: Id<Class>, name: MemberName<Class>): void {
    this.observer(id, name, this.known(id, name))
  }

  /** Asks Live itself, for when an observer may be behind. */
  fresh<Class extends LiveClass, Name extends MemberName<Class>>(
    id: Id<Class>,
    name: Name,
  ): ValueOf<Class, Name> {
    return this.read(id, name, 'fresh') as ValueOf<Class, Name>
  }

  /** The objects in a member that a path names; none for a member that it lacks, or that the engine does not know. */
  children(id: Id, name: string): readonly Id[] {
    if (!this.member(id, name)?.holds) return []
    const value = this.read(id, name) as Id[] | Id | 0
    return Array.isArray(value) ? value : value ? [value] : []
  }

  /** Never from a view or a memo. */
  set<Class extends LiveClass, Name extends SettableName<Class>>(
    id: Id<Class>,
    name: Name,
    value: ValueOf<Class, Name>,
  ): void {
    const member = this.known(id, name)
    const atoms = name === 'name' ? this.withoutLetter(id, value as string) : encode(member, value)
    if (this.standIn(id)) refuse('Live does not let Max change that device')
    this.scheduler.beforeWrite()
    const observer = this.pool.find(id, name)
    const before = observer?.known
    const api = insist(() => this.cursor.on(id))
    if (observer) observer.trusted = true
    api.set(name, atoms)
    if (observer) observer.trusted = false
    this.thisTurn.clear()
    this.memos.get(`${id} ${name}`)?.invalidate()
    if (member.confirmed) this.confirm(id, name, member, value)
    if (!observer || observer.known !== before || before?.value === value) return
    // Live has yet to answer, so what we knew is out of date.
    if (typeof value !== 'boolean') return void (observer.known = undefined)
    // The transport can answer late, and a second toggle must not read the old value meanwhile.
    const assumed = { value }
    observer.update(assumed)
    this.scheduler.after(ANSWER_MS, () => observer.known === assumed && observer.update(undefined))
  }

  /** A function that changes something, and gives no number. Never from a view or a memo. */
  call<Class extends LiveClass, Name extends CallName<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): void {
    this.scheduler.beforeWrite()
    const result = this.cursor.call(id, name, args)
    this.thisTurn.clear()
    if (result === FAILED) refuse(REFUSED)
  }

  /** A function that only answers. A view must ask from inside a memo, or it may never finish. */
  ask<Class extends LiveClass, Name extends CallName<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): unknown[] {
    this.scheduler.beforeQuestion()
    const question = `${name} ${args.join()}`
    const once = (): unknown => this.cursor.call(id, name, args)
    // A true 1, such as the text "1", looks just like a failure.
    const twiceIfNeeded = (): unknown => {
      const first = once()
      return first === FAILED ? once() : first
    }
    const named = this.pool.find(id, 'name')?.known
    const earlier = named && this.askedPlainly.get(named)
    if (named) this.askedPlainly.delete(named)
    const answer =
      earlier?.question === question ? earlier.answer : this.asking(id, question, twiceIfNeeded, FAILED)
    if (named && this.observesNext && answer !== FAILED) this.askedPlainly.set(named, { question, answer })
    return atomsOf(answer)
  }

  /** Shares a derived value between all who read it. `key` must name all that `compute` closes over. */
  memo<T>(key: string, compute: () => T): T {
    let memo = this.memos.get(key)
    if (!memo) {
      if (!tracking()) return compute()
      this.memos.set(key, (memo = new Memo(compute, () => this.memos.delete(key))))
    }
    return memo.get() as T
  }

  /** Has the reader run again a little later, for what Live has yet to fill in and will not announce. */
  askAgain(question: string): void {
    this.retries.failed(question)
  }

  /** Keeps what cannot change while the set is open. Undefined is not kept. */
  once<T>(key: string, read: () => T): T {
    if (this.fixed.get(key) === undefined) {
      this.scheduler.beforeRead()
      this.fixed.set(key, read())
    }
    return this.fixed.get(key) as T
  }

  /** The concrete class, such as RackDevice or SimplerDevice. */
  type(id: Id): string {
    const read = (): string => {
      const type = this.cursor.type(id)
      const [base, known] = [baseClassOf(type), this.origins.classOf(id)]
      return /^[A-Z][\w.]+$/.test(type) && (!base || !known || base === known) ? type : unanswered()
    }
    if (this.refusing.has(id)) return 'Device'
    try {
      return this.once(`${id} concrete class`, () => this.asking(id, 'type', read))
    } catch (thrown) {
      this.suspect(id, thrown)
      return 'Device'
    }
  }

  /** Whether it is a device of which Max can read nothing, such as CC Control. */
  isUnreadable(id: Id<'Device'>): boolean {
    this.get(id, 'class_name')
    return this.standIn(id) !== undefined
  }

  /** Empty once the object is deleted, which is safe to ask only of a held one. It does not observe. */
  path(id: Id): string {
    this.scheduler.beforeQuestion()
    return this.asking(id, 'path', () => this.cursor.path(id), '')
  }

  /** Keeps a LiveAPI on the object, wherever it moves, for as long as the reader asks. */
  follow(id: Id): void {
    this.observer(id, HOLD)
  }

  /** As `follow`, until the function that it returns is called. */
  hold(id: Id): () => void {
    const holder = new Reader()
    holder.evaluate(() => this.follow(id))
    return () => holder.release()
  }

  isHeld(id: number): boolean {
    return this.pool.find(id, HOLD) !== undefined
  }

  origin(id: number): Origin | undefined {
    return this.origins.get(id)
  }

  /** Whether the object is still where it was last seen. Safe for any number. */
  exists(id: number): boolean {
    if (id === this.song) return true
    const origin = this.origins.get(id)
    if (!origin) return false
    return this.exists(origin.parent) && this.children(origin.parent, origin.member).includes(id as Id)
  }

  /** An object by its path. */
  root<Class extends LiveClass>(path: 'live_app' | 'this_device'): Id<Class> {
    return insist(() => this.cursor.find(path)) as Id<Class>
  }

  /** Makes LiveAPI objects ahead of need: a few at load, more once it is in use, and enough for a grid once a client watches. */
  prepare(stage: keyof typeof POOL_SIZES): void {
    this.pool.prepare(POOL_SIZES[stage])
  }

  /** Whether any client is connected. */
  setInUse(inUse: boolean): void {
    if (inUse) this.prepare('inUse')
    else this.scheduler.after(0, () => this.cursor.release())
  }

  endTurn(): void {
    this.thisTurn.clear()
    if (!this.origins.sweep((id) => this.pool.aimedAt(id) !== undefined)) return
    for (const key of this.fixed.keys()) {
      const id = parseInt(key)
      if (id && id !== this.song && !this.origins.get(id)) this.fixed.delete(key)
    }
  }

  close(): void {
    this.pool.close()
    this.cursor.release()
  }

  /** A return's name reads with its letter, and Live adds the letter again to whatever is written. */
  private withoutLetter(id: Id, name: string): string {
    if (this.origins.get(id)?.member !== 'return_tracks') return name
    const letter = `${String.fromCharCode(65 + this.children(this.song, 'return_tracks').indexOf(id))}-`
    return name.startsWith(letter) ? name.slice(letter.length) : name
  }

  /** Undefined if the object's class has no such member. */
  private member(id: Id, name: string): Member | undefined {
    const known = this.origins.classOf(id)
    if (known && known !== 'Device') return memberOf(known, name)
    const type = this.type(id)
    return memberOf(type, name) ?? memberOf(known ?? baseClassOf(type) ?? '', name)
  }

  private known(id: Id, name: string): Member {
    return this.member(id, name) ?? unanswered()
  }

  private confirm(id: Id, name: string, member: Member, value: unknown): void {
    const isRouting = member.decode === toRouting
    const essence = (of: unknown): unknown => (isRouting ? (of as Routing | undefined)?.identifier : of)
    const arrived = (): boolean => essence(this.fetch(id, name, member)) === essence(value)
    if (arrived()) return
    // Most shipping devices pass a routing as an object, and some its identifier as JSON text.
    this.cursor
      .on(id)
      .set(name, isRouting ? JSON.stringify({ identifier: essence(value) }) : encode(member, value))
    if (!arrived()) refuse(REFUSED)
  }

  private standIn(id: Id): StandIn | undefined {
    if ((this.origins.classOf(id) ?? 'Device') !== 'Device') return undefined
    return this.refusing.has(id) ? UNKNOWN_DEVICE : UNREADABLE_TYPES.get(this.type(id))
  }

  /** Throws again, unless the failure is that of a device which has never answered and never will. */
  private suspect(id: Id, thrown: unknown): void {
    const possible = this.origins.classOf(id) === 'Device' && !this.fixed.has(`${id} class_name`)
    if (!(thrown instanceof Unanswered && possible)) throw thrown
    this.scheduler.beforeRead()
    if (!this.refusing.admits(id)) throw thrown
  }

  private read(id: Id, name: string, how?: 'fresh'): unknown {
    const member = this.known(id, name)
    // The song's position is on every screen anyway.
    if (member.callback === 'stream' && id !== this.song && this.isOnScreen?.() === false)
      throw new NotOnScreen()
    const standIn = this.standIn(id)
    if (standIn) return standIn[name] ?? unanswered()
    try {
      return how || member.upkeep === 'uncached' ? this.fetch(id, name, member) : this.kept(id, name, member)
    } catch (thrown) {
      this.suspect(id, thrown)
      return UNKNOWN_DEVICE[name] ?? unanswered()
    }
  }

  private kept(id: Id, name: string, member: Member): unknown {
    if (member.upkeep === 'observed' && (tracking() || this.pool.find(id, name))) {
      const observer = this.observer(id, name, member)
      if (!observer.known) {
        this.scheduler.beforeRead()
        observer.known = { value: this.fetch(id, name, member) }
      }
      return observer.known.value
    }
    const key = `${id} ${name}`
    if (member.upkeep === 'fixed') return this.once(key, () => this.fetch(id, name, member))
    if (tracking() || this.memos.has(key)) return this.memo(key, () => this.reread(id, name, member))
    if (this.observesNext) this.pool.park(id, member.after?.[0] ?? name)
    if (!this.thisTurn.has(key)) this.thisTurn.set(key, this.fetch(id, name, member))
    return this.thisTurn.get(key)
  }

  private reread(id: Id, name: string, member: Member): unknown {
    for (const trigger of member.after ?? []) {
      if (trigger.startsWith('song.')) this.read(this.song, trigger.slice('song.'.length))
      else this.read(id, trigger)
    }
    this.scheduler.beforeRead()
    return this.fetch(id, name, member)
  }

  private observer(id: Id, property: string, member?: Member): Observer {
    let observer = this.pool.find(id, property)
    if (!observer) {
      this.scheduler.beforeRead(this.pool.isEmpty ? CONSTRUCTION_MS : 0)
      observer = this.asking(id, `aim ${property}`, () => this.pool.acquire(id, property, member))
      if (observer.known && !this.believes(observer, observer.known.value)) observer.known = undefined
    }
    observer.use()
    return observer
  }

  private fetch(id: Id, name: string, member: Member): unknown {
    return this.asking(id, name, () => {
      const value = this.answers.decode(member, this.cursor.get(id, name))
      this.answers.accept(id, name, member, value)
      return value
    })
  }

  /** Has the reader run again if Live fails to answer, or gives the `doubtful` answer. */
  private asking<T>(id: Id, question: string, ask: () => T, doubtful?: T): T {
    const key = `${id} ${question}`
    try {
      const answer = insist(ask)
      if (doubtful !== undefined && answer === doubtful) this.retries.doubt(key)
      else this.retries.answered(key)
      return answer
    } catch (thrown) {
      if (thrown instanceof Unanswered) this.retries.failed(key, () => this.recheckOrigin(id))
      throw thrown
    }
  }

  /** An object that does not answer may not be where Live said. */
  private recheckOrigin(id: Id): void {
    const origin = this.origins.get(id)
    if (!origin) return
    const key = `${origin.parent} ${origin.member}`
    this.fixed.delete(key)
    this.memos.get(key)?.invalidate()
    this.pool.find(origin.parent, origin.member)?.update(undefined)
  }

  private believes({ id, property, member }: Observer, value: unknown): boolean {
    return unlessRefused(() => this.answers.accept(id as Id, property, member as Member, value))
  }

  /** Runs inside Live's notification: it only records, and readers wake the scheduler. */
  private heard(observer: Observer, atoms: unknown[]): void {
    const member = observer.member as Member
    let value: unknown
    const decoded =
      member.callback !== 'hint' && unlessRefused(() => (value = this.answers.decode(member, atoms)))
    // A callback may quote where `get` does not, and in it a failure looks just like the name "1".
    const unsure = typeof value === 'string' && (isQuotedPhrase(value) || value === String(FAILED))
    if (!decoded || unsure) return observer.update(undefined)
    // A clip can replace another, and has_clip then says 1 again.
    if (observer.known && observer.property !== 'has_clip' && same(observer.known.value, value)) return
    if (member.callback !== 'stream' && observer.doubtful) return observer.update(undefined)
    observer.update(observer.trusted || this.believes(observer, value) ? { value } : undefined)
  }
}

function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b
  return a.length === b.length && a.every((item, i) => item === b[i])
}

function encode({ holds }: Member, value: unknown): unknown {
  if (holds) return ['id', value]
  if (typeof value === 'boolean') return Number(value)
  return typeof value === 'number' ? toAtom(value) : value
}
