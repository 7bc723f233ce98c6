// The one adapter: typed access to Live, with each of LiveAPI's quirks handled here.
//
// Inside a view, a memo or a command, `get` subscribes the reader to what it reads. In a job it
// reads Live directly, unless an observer has the value. Aiming at a deleted object prints an error
// in Live, so an id from a client or from an earlier turn must pass `exists` first.
import { atomsOf, isQuotedPhrase, toId, toName, toObject, toAtom } from './atoms.ts'
import { MEMBERS } from './lom.ts'
import type { Calls, Id, LiveClass, Member, MemberName, SettableName, ValueOf } from './lom.ts'
import { Gone, HOLD, ObserverPool, type Observer } from './observers.ts'
import { Origins, type Origin } from './origins.ts'
import type { Scheduler } from './scheduler.ts'
import { Memo, Reader, tracking, untracked } from './signals.ts'

export type CallName<Class> = Class extends keyof Calls ? keyof Calls[Class] & string : never
export type CallArguments<Class, Name> = Class extends keyof Calls
  ? Calls[Class][Name & keyof Calls[Class]] & unknown[]
  : never

/** How long a switch is taken to be as we set it, if Live has not said so. */
const ANSWER_MS = 200

const POOL_SIZES = { loaded: 120, inUse: 360 }

/** Live as views and commands read it. Only a client's `Writer` can change it. */
export type Live = Omit<Adapter, 'set' | 'call' | 'setInUse' | 'endTurn' | 'close'>

export class Adapter {
  readonly song: Id<'Song'>
  private readonly pool: ObserverPool
  /** For objects that no observer points at. */
  private readonly cursor = new LiveAPI(() => {}, 'live_set')
  private readonly fixed = new Map<string, unknown>()
  private readonly memos = new Map<string, Memo<unknown>>()
  private readonly origins = new Origins()
  /** A job's direct reads. Nothing else runs during a turn, so they hold until it ends or we write. */
  private readonly thisTurn = new Map<string, unknown>()
  /** Learnt from "Track Volume", a name that no user can change. */
  private readonly addsQuotes: boolean = false

  constructor(readonly scheduler: Scheduler) {
    this.pool = new ObserverPool(scheduler, { heard: (observer, atoms) => this.heard(observer, atoms) })
    this.song = toId(this.cursor.id) as Id<'Song'>
    scheduler.count(2)
    const volume = this.get(this.get(this.get(this.song, 'master_track'), 'mixer_device'), 'volume')
    const sample = this.get(volume, 'name')
    this.addsQuotes = isQuotedPhrase(sample) || !sample.includes(' ')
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

  /** Asks Live itself, for when an observer may be behind. */
  fresh<Class extends LiveClass, Name extends MemberName<Class>>(
    id: Id<Class>,
    name: Name,
  ): ValueOf<Class, Name> {
    return this.fetch(id, name) as ValueOf<Class, Name>
  }

  /** The objects in a member that a path names; none for a member that the engine does not know. */
  children(id: Id, name: string): readonly Id[] {
    if (!MEMBERS.get(name)?.owns) return []
    const value = this.read(id, name) as Id[] | Id | 0
    return Array.isArray(value) ? value : value ? [value] : []
  }

  /** Never from a view or a memo. */
  set<Class extends LiveClass, Name extends SettableName<Class>>(
    id: Id<Class>,
    name: Name,
    value: ValueOf<Class, Name>,
  ): void {
    const given = name === 'name' ? this.withoutLetter(id, value as string) : value
    this.scheduler.beforeWrite()
    const observer = this.pool.find(id, name)
    const before = observer?.known
    const api = this.aim(id)
    this.scheduler.count()
    if (observer) observer.trusted = true
    api.set(name, encode(name, given))
    this.thisTurn.clear()
    this.memos.get(`${id} ${name}`)?.invalidate()
    if (!observer) return
    observer.trusted = false
    if (observer.known !== before || before?.value === value) return
    // Live has yet to answer, so what we knew is out of date.
    if (typeof value !== 'boolean') return void (observer.known = undefined)
    // The transport can answer late, and a second toggle must not read the old value meanwhile.
    const assumed = { value }
    observer.update(assumed)
    this.scheduler.after(ANSWER_MS, () => observer.known === assumed && observer.update(undefined))
  }

  /** A function that changes something. Never from a view or a memo. */
  call<Class extends LiveClass, Name extends CallName<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): void {
    this.scheduler.beforeWrite()
    this.ask(id, name, ...args)
    this.thisTurn.clear()
  }

  /** A function that only answers. A view must ask from inside a memo, or it may never finish. */
  ask<Class extends LiveClass, Name extends CallName<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): unknown[] {
    this.scheduler.beforeRead()
    const api = this.aim(id)
    this.scheduler.count()
    return atomsOf(api.call(name, ...args))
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

  /** Keeps what cannot change while the set is open. */
  once<T>(key: string, read: () => T): T {
    if (!this.fixed.has(key)) {
      this.scheduler.beforeRead()
      this.fixed.set(key, read())
    }
    return this.fixed.get(key) as T
  }

  /** The concrete class, such as RackDevice or SimplerDevice. */
  type(id: Id): string {
    return this.once(`${id} type`, () => {
      const api = this.aim(id)
      this.scheduler.count()
      return api.type
    })
  }

  /** Empty once the object is deleted, which is safe to ask only of a held one. It does not subscribe. */
  path(id: Id): string {
    this.scheduler.beforeRead()
    const api = this.aim(id)
    this.scheduler.count()
    return api.unquotedpath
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

  /** An object by its path. Max keeps each distinct path for good, so this is for a few fixed ones. */
  root<Class extends LiveClass>(path: 'live_app' | 'this_device'): Id<Class> {
    this.scheduler.count()
    this.cursor.path = path
    return toId(this.cursor.id) as Id<Class>
  }

  /** Makes LiveAPI objects ahead of need: a few at load, and enough for a mixer once the device is in use. */
  prepare(stage: keyof typeof POOL_SIZES): void {
    this.pool.prepare(POOL_SIZES[stage])
  }

  /** Whether any client is connected. */
  setInUse(inUse: boolean): void {
    this.pool.setInUse(inUse)
    if (inUse) this.prepare('inUse')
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
  }

  /** A return's name reads with its letter, and Live adds the letter again to whatever is written. */
  private withoutLetter(id: Id, name: string): string {
    if (this.origins.get(id)?.member !== 'return_tracks') return name
    const letter = `${String.fromCharCode(65 + this.children(this.song, 'return_tracks').indexOf(id))}-`
    return name.startsWith(letter) ? name.slice(letter.length) : name
  }

  private read(id: Id, name: string): unknown {
    const member = MEMBERS.get(name) as Member
    if (member.upkeep === 'uncached') return this.fetch(id, name)
    if (member.upkeep === 'observed' && (tracking() || this.pool.find(id, name))) {
      const observer = this.observer(id, name)
      if (!observer.known) {
        this.scheduler.beforeRead()
        observer.known = { value: this.fetch(id, name) }
      }
      return observer.known.value
    }
    const key = `${id} ${name}`
    if (member.upkeep === 'fixed') return this.once(key, () => this.fetch(id, name))
    if (tracking() || this.memos.has(key)) return this.memo(key, () => this.reread(id, name, member))
    if (!this.thisTurn.has(key)) this.thisTurn.set(key, this.fetch(id, name))
    return this.thisTurn.get(key)
  }

  private reread(id: Id, name: string, { after = [] }: Member): unknown {
    for (const trigger of after) {
      if (trigger.startsWith('song.')) this.read(this.song, trigger.slice('song.'.length))
      else this.read(id, trigger)
    }
    this.scheduler.beforeRead()
    return this.fetch(id, name)
  }

  private observer(id: Id, property: string): Observer {
    let observer = this.pool.find(id, property)
    if (!observer) {
      this.scheduler.beforeRead()
      observer = this.pool.acquire(id, property)
      if (observer.known) this.adopt(id, property, observer.known.value)
    }
    observer.use()
    return observer
  }

  private fetch(id: Id, name: string): unknown {
    const api = this.aim(id)
    this.scheduler.count()
    const value = this.decode(name, atomsOf(api.get(name)))
    this.adopt(id, name, value)
    return value
  }

  private decode(name: string, atoms: unknown[]): unknown {
    const { decode } = MEMBERS.get(name) as Member
    const value = decode(atoms)
    return decode === toName && this.addsQuotes && isQuotedPhrase(value as string)
      ? (value as string).slice(1, -1)
      : value
  }

  private aim(id: Id): LiveAPI {
    const aimed = this.pool.aimedAt(id)
    if (aimed) return aimed
    if (toId(this.cursor.id) !== id) {
      this.scheduler.count()
      this.cursor.id = id
      if (toId(this.cursor.id) !== id) throw new Gone()
    }
    return this.cursor
  }

  private adopt(parent: Id, name: string, value: unknown): void {
    const member = MEMBERS.get(name)?.owns
    if (!member || !value) return
    this.origins.adopt({ parent, member }, atomsOf(value) as Id[], member === name && Array.isArray(value))
  }

  /** Runs inside Live's notification: it only records, and readers wake the scheduler. */
  private heard(observer: Observer, atoms: unknown[]): void {
    const { callback } = MEMBERS.get(observer.property) as Member
    const value = this.decode(observer.property, atoms)
    // A callback may quote where `get` does not.
    if (callback === 'hint' || (typeof value === 'string' && isQuotedPhrase(value))) {
      return observer.update(undefined)
    }
    // A clip can replace another, and has_clip then says 1 again.
    if (observer.known && observer.property !== 'has_clip' && same(observer.known.value, value)) return
    if (callback !== 'stream' && observer.doubtful) return observer.update(undefined)
    if (!observer.trusted) this.adopt(observer.id as Id, observer.property, value)
    observer.update({ value })
  }
}

function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b
  return a.length === b.length && a.every((item, i) => item === b[i])
}

function encode(name: string, value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  if (typeof value === 'object') return JSON.stringify({ [name]: value })
  if (typeof value !== 'number') return value
  return MEMBERS.get(name)?.decode === toObject ? ['id', value] : toAtom(value)
}
