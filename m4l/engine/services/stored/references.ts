// Ties stored references to Live's objects. A reference is held by id while the set is open. When
// the set opens, its anchor says which object it is; only without one is it looked for by name.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { locate, type Location } from '../../set/location.ts'
import { allTracks } from '../../set/tracks.ts'
import type { Anchors } from './anchors.ts'
import { describe, find, resembles } from './fingerprint.ts'
import type { Document, Fingerprint, Key } from './format.ts'

/** Anchors may be restored some time after the device is ready. */
const ANCHOR_WAIT_MS = 2500
const ANCHOR_POLL_MS = 100

interface Reference {
  fingerprint: Fingerprint
  id: Value<Id | 0>
  searching: Value<boolean>
  release?: () => void
}

export interface Target {
  id: Id
  location: Location
}

export class References {
  private readonly all = new Map<Key, Reference>()

  constructor(
    private readonly live: Live,
    readonly anchors: Anchors,
  ) {
    this.anchors.onAnswer = (key, id) => this.offered(key, id)
  }

  fingerprint(key: Key): Fingerprint {
    return this.entry(key).fingerprint
  }

  isSearching(key: Key): boolean {
    return this.entry(key).searching.get()
  }

  /** Without asking Live. */
  isTiedTo(key: Key, id: Id): boolean {
    return this.all.get(key)?.id.get() === id
  }

  /** Null while it is missing. */
  target(key: Key): Target | null {
    const { live } = this
    const id = this.all.get(key)?.id.get()
    const location = id ? locate(live, id) : null
    if (id && location) return { id, location }
    // A move, or undoing a deletion, can give the object a new id, which its anchor then knows.
    live.memo(`ask ${key}`, () => {
      const lost = this.all.get(key)?.id.get()
      if (lost) locate(live, lost)
      else allTracks(live)
      live.scheduler.after(0, () => this.anchors.ask(key))
    })
    return null
  }

  /** Reads all that it needs before it changes anything, as a command must. */
  refer(id: Id): Key {
    const fingerprint = describe(this.live, locate(this.live, id) ?? refuse('that no longer exists in Live'))
    for (const [key, reference] of this.all) {
      if (reference.id.peek() !== id) continue
      reference.fingerprint = fingerprint
      return key
    }
    const release = this.live.hold(id)
    const key = `r${Math.random().toString(36).slice(2, 12)}`
    this.all.set(key, { fingerprint, id: new Value<Id | 0>(id), searching: new Value(false), release })
    return key
  }

  /** Takes up the references of a document. Those that are tied to an object stay so. */
  adopt({ references, anchors }: Document): void {
    this.live.prepare('inUse')
    const fresh = Object.entries(references).filter(([key]) => !this.all.has(key))
    for (const [key, fingerprint] of fresh) {
      this.all.set(key, { fingerprint, id: new Value<Id | 0>(0), searching: new Value(true) })
      const index = anchors[key]
      if (index !== undefined) this.anchors.adopt(key, index)
    }
    const keys = fresh.map(([key]) => key)
    const anchored = keys.filter((key) => this.anchors.indexOf(key) !== undefined)
    const { scheduler } = this.live
    scheduler.start(this.awaitAnchors(anchored, Date.now() + ANCHOR_WAIT_MS))
    scheduler.start(this.findByName(keys.filter((key) => !anchored.includes(key))))
  }

  /** For an import: looks by name for all that is not tied to an object. */
  *import({ references }: Document): Job {
    for (const [key, fingerprint] of Object.entries(references)) {
      const known = this.all.get(key)
      if (known && (yield* this.live.scheduler.read(() => this.target(key)))) continue
      if (known) known.fingerprint = fingerprint
      else this.all.set(key, { fingerprint, id: new Value<Id | 0>(0), searching: new Value(true) })
      yield* this.findByName([key])
    }
  }

  /** Brings fingerprints up to date with names and places. */
  *redescribe(keys: Iterable<Key>): Job {
    for (const key of keys) {
      yield* this.live.scheduler.read(() => {
        const target = this.target(key)
        if (target) this.entry(key).fingerprint = describe(this.live, target.location)
      })
      yield
    }
  }

  /** Gives each key that is tied to an object an anchor that follows it. */
  *anchor(keys: ReadonlySet<Key>): Job {
    this.anchors.askWitness()
    for (const key of keys) {
      yield
      this.anchors.ask(key)
      const id = this.all.get(key)?.id.peek()
      if (id && !this.anchors.follows(key, id) && this.live.path(id) !== '') this.anchors.point(key, id, keys)
    }
  }

  keepOnly(keys: ReadonlySet<Key>): void {
    for (const [key, reference] of this.all) {
      if (keys.has(key)) continue
      reference.release?.()
      this.all.delete(key)
    }
  }

  private entry(key: Key): Reference {
    return this.all.get(key) ?? refuse('that mapping is gone')
  }

  private *awaitAnchors(keys: Key[], deadline: number): Job {
    const loose = (): Key[] => keys.filter((key) => this.all.get(key)?.id.peek() === 0)
    if (loose().length === 0) return
    this.anchors.askWitness()
    for (const key of loose()) {
      this.anchors.ask(key)
      yield
    }
    const { scheduler } = this.live
    const late = Date.now() >= deadline
    scheduler.after(ANCHOR_POLL_MS, () => {
      if (this.anchors.kept) for (const key of loose()) this.entry(key).searching.set(false)
      if (!late) scheduler.start(this.awaitAnchors(loose(), deadline))
      else if (!this.anchors.kept) scheduler.start(this.findByName(loose()))
    })
  }

  private *findByName(keys: Key[]): Job {
    for (const key of keys) {
      const reference = this.all.get(key)
      if (!reference) continue
      const id = yield* find(this.live, reference.fingerprint)
      if (id && this.all.has(key)) this.tie(reference, id, this.live.hold(id))
      reference.searching.set(false)
      yield
    }
  }

  private offered(key: Key, id: Id): void {
    const reference = this.all.get(key)
    // Only now is the id sure to be alive, so it is held before anything else can happen.
    if (reference && reference.id.peek() !== id)
      this.live.scheduler.start(this.verify(key, reference, id, this.live.hold(id)))
  }

  private *verify(key: Key, reference: Reference, id: Id, release: () => void): Job {
    const { live } = this
    const right = yield* live.scheduler.read(() => {
      const present = reference.id.peek()
      const location = locate(live, id)
      return (
        !(present && locate(live, present)) &&
        location !== null &&
        resembles(live, location, reference.fingerprint)
      )
    })
    if (right && this.all.has(key)) this.tie(reference, id, release)
    else release()
  }

  private tie(reference: Reference, id: Id, release: () => void): void {
    reference.release?.()
    reference.release = release
    reference.id.set(id)
    reference.searching.set(false)
  }
}
