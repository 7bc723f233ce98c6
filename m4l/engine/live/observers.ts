// The pool of LiveAPI objects. None is ever thrown away: dropping an armed one has crashed Live,
// and each new one leaves symbols behind.
import { toId } from './atoms.ts'
import { unanswered } from './failures.ts'
import type { Member } from './lom.ts'
import type { Job, Scheduler } from './scheduler.ts'
import { Source } from './signals.ts'

/** The property of an observer that only holds on to its object. */
export const HOLD = ''

/** An unused observer stays armed this long, since re-pointing is cheaper than arming anew. */
const LINGER_MS = 150
/** A page that is still loading may yet have a use for it. */
const LOADING_LINGER_MS = 5000
/** While a large page is shown, this many stay armed unused, for the next column of a scroll to take up. */
const SCROLL_SPARES = 64
const LARGE_PAGE = 400
/** An arming's first value can come late or twice, even once the observer has moved on. */
const DOUBT_MS = 250

/** A page that has used up the pool will need about this many more to scroll. */
const RESERVE = 24
/** Whatever made the pool grow goes first. */
const FILL_DELAY_MS = 500

export interface Hearing {
  heard(observer: Observer, atoms: unknown[]): void
}

export class Observer extends Source {
  /** What the LiveAPI points at. */
  id = 0
  property = HOLD
  /** How to read the property. One name can mean different things in two classes. */
  member: Member | undefined
  /** Undefined while it has to be read. */
  known: { value: unknown } | undefined
  /** While aiming or writing, what Live says is about the present target for certain. */
  trusted = false
  armedAt = 0
  idleSince = 0
  readonly api: LiveAPI

  constructor(private readonly pool: ObserverPool) {
    super()
    this.api = new LiveAPI((args) => {
      if (this.property === HOLD) return
      if (!Array.isArray(args)) this.update(undefined)
      // Constructing and aiming call back too, with ["id", n].
      else if (args[0] === this.property) pool.hearing.heard(this, args.slice(1))
    }, '')
  }

  get doubtful(): boolean {
    return !this.trusted && Date.now() - this.armedAt < DOUBT_MS
  }

  use(): void {
    const wasUsed = this.used
    this.track()
    if (!wasUsed && this.used) this.pool.claim(this)
  }

  update(known: { value: unknown } | undefined): void {
    this.known = known
    this.changed()
  }

  protected override unused(): void {
    this.pool.release(this)
  }
}

export class ObserverPool {
  private readonly all: Observer[] = []
  private readonly aimed = new Map<number, Map<string, Observer>>()
  /** Oldest first. */
  private readonly idle = new Set<Observer>()
  private readonly idleByProperty = new Map<string, Set<Observer>>()
  private readonly spare: Observer[] = []
  /** Never used. They are taken last, since each leaves symbols behind when it is first armed. */
  private readonly fresh: Observer[] = []
  private wanted = 0
  private exhausted = false
  private sweeping = false
  /** A whole page has loaded since the last sweep, so what is left over is not one column. */
  private hasJumped = false

  constructor(
    private readonly scheduler: Scheduler,
    readonly hearing: Hearing,
  ) {}

  find(id: number, property: string): Observer | undefined {
    return this.aimed.get(id)?.get(property)
  }

  /** Any LiveAPI that already points at the object. */
  aimedAt(id: number): LiveAPI | undefined {
    return this.aimed.get(id)?.values().next().value?.api
  }

  /** Makes objects in the background until there are this many, so that no page waits for them. */
  prepare(size: number): void {
    const growing = this.all.length < this.wanted
    this.wanted = Math.max(this.wanted, size)
    if (growing || this.all.length >= this.wanted) return
    this.scheduler.after(FILL_DELAY_MS, () => this.scheduler.start(this.fill(), 'ahead'))
  }

  /** Whether the next observer may have to be made. */
  get isEmpty(): boolean {
    return this.idle.size + this.spare.length + this.fresh.length === 0
  }

  /**
   * Aims a LiveAPI at an object for plain reads, and leaves it there to be armed, which saves aiming twice.
   * Not if an idle one of that property could be re-pointed instead.
   */
  park(id: number, property: string): void {
    const observer = !this.aimedAt(id) && !first(this.idleByProperty.get(property)) && this.spare.pop()
    this.hasJumped = true
    if (observer) this.aim(observer, id, HOLD)
  }

  /** It is idle until a reader uses it. */
  acquire(id: number, property: string, member?: Member): Observer {
    const parked = this.find(id, HOLD)
    const observer = parked && !parked.used ? this.unlist(parked) : this.take(property)
    return this.aim(observer, id, property, member, observer === parked)
  }

  private aim(observer: Observer, id: number, property: string, member?: Member, isThere = false): Observer {
    const { api } = observer
    if (observer.property !== property) this.disarm(observer)
    // Given an id that it does not know, Live keeps the old target, so that has to be another.
    if (observer.id === id && !isThere) this.clear(observer)
    observer.member = member
    observer.known = undefined
    observer.trusted = true
    if (!isThere) {
      this.scheduler.count(observer.property === HOLD ? 1 : 2)
      api.id = id
    }
    const found = toId(api.id) === id
    if (found && observer.property !== property) {
      observer.property = property
      this.scheduler.count()
      api.property = property
    }
    observer.trusted = false
    if (found) observer.id = id
    if (!found || api.property !== property) {
      this.retire(observer)
      unanswered()
    }
    observer.armedAt = Date.now()
    group(this.aimed, id, () => new Map()).set(property, observer)
    this.release(observer)
    return observer
  }

  claim(observer: Observer): void {
    if (this.idle.delete(observer)) this.idleByProperty.get(observer.property)?.delete(observer)
  }

  release(observer: Observer): void {
    observer.idleSince = Date.now()
    this.idle.add(observer)
    group(this.idleByProperty, observer.property, () => new Set()).add(observer)
    this.sweepSoon()
  }

  close(): void {
    for (const observer of this.all) this.clear(observer)
  }

  private take(property: string): Observer {
    const idle = first(this.idleByProperty.get(property)) ?? this.oldestIdle()
    if (idle) return this.unlist(idle)
    if (this.spare.length + this.fresh.length === 0) {
      this.grow()
      this.exhausted = true
    }
    return (this.spare.pop() ?? this.fresh.pop()) as Observer
  }

  /** Unless it may yet be wanted as it is, and another can be had. One that is parked is about to be armed. */
  private oldestIdle(): Observer | undefined {
    const oldest = first(this.idle)
    if (!oldest || oldest.property === HOLD)
      return this.spare.length + this.fresh.length > 0 ? undefined : oldest
    return this.spare.length > 0 && Date.now() - oldest.idleSince < LINGER_MS ? undefined : oldest
  }

  private topUp(): void {
    this.hasJumped &&= this.scheduler.loading
    if (this.exhausted) this.prepare(this.all.length - this.spare.length - this.fresh.length + RESERVE)
    this.exhausted = false
  }

  private grow(): void {
    this.scheduler.count()
    const observer = new Observer(this)
    this.all.push(observer)
    this.fresh.push(observer)
  }

  private *fill(): Job {
    while (this.all.length < this.wanted) {
      this.grow()
      yield
    }
  }

  private sweepSoon(): void {
    if (this.sweeping) return
    this.sweeping = true
    this.scheduler.after(LINGER_MS, () => this.sweep())
  }

  /** A meter or a playhead never stays, since it would go on calling back. */
  private nextToRetire(): Observer | undefined {
    const isLarge = this.all.length - this.idle.size - this.spare.length - this.fresh.length >= LARGE_PAGE
    const hasTooMany = this.idle.size > (isLarge && !this.hasJumped ? SCROLL_SPARES : 0)
    if (hasTooMany) return first(this.idle)
    return [...this.idle].find(({ member, property }) => property === HOLD || member?.callback === 'stream')
  }

  private sweep(): void {
    const oldest = this.nextToRetire()
    this.sweeping = oldest !== undefined
    if (!oldest) return this.topUp()
    const wait = oldest.idleSince + (this.scheduler.loading ? LOADING_LINGER_MS : LINGER_MS) - Date.now()
    if (wait <= 0) this.retire(this.unlist(oldest))
    this.scheduler.after(Math.min(LINGER_MS, Math.max(0, wait)), () => this.sweep())
  }

  private unlist(observer: Observer): Observer {
    this.claim(observer)
    const siblings = this.aimed.get(observer.id)
    siblings?.delete(observer.property)
    if (siblings?.size === 0) this.aimed.delete(observer.id)
    return observer
  }

  private retire(observer: Observer): void {
    this.clear(observer)
    observer.known = undefined
    this.spare.push(observer)
  }

  private disarm(observer: Observer): void {
    if (observer.property === HOLD) return
    observer.property = HOLD
    this.scheduler.count()
    observer.api.property = HOLD
  }

  /**
   * Disarm first, then let go of the object: the other order is the one that crashes. Only an empty
   * path takes down the listeners that Live keeps for an aimed LiveAPI, which slow every edit of the set.
   */
  private clear(observer: Observer): void {
    this.disarm(observer)
    if (!observer.id) return
    this.scheduler.count()
    observer.id = 0
    observer.api.path = ''
  }
}

const first = <T>(items: Set<T> | undefined): T | undefined => items?.values().next().value

function group<Key, Group>(groups: Map<Key, Group>, key: Key, make: () => Group): Group {
  let found = groups.get(key)
  if (!found) groups.set(key, (found = make()))
  return found
}
