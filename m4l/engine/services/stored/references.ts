// Ties stored references to Live's objects. A reference is held by id while the set is open. When
// the set opens, its anchor says which object it is; only without one is it looked for by name.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse, unlessRefused } from '../../refusal.ts'
import { isChainStep, locateAny, type Location } from '../../set/location.ts'
import { allTracks } from '../../set/tracks.ts'
import type { Anchors } from './anchors.ts'
import type { Key } from './fields.ts'
import { find } from './find.ts'
import { describe, readTrackNames, resembles, sortOf, type TrackNames } from './fingerprint.ts'
import type { Document, Fingerprint } from './format.ts'

/** Anchors may be restored some time after the device is ready. */
const ANCHOR_WAIT_MS = 2500
const ANCHOR_POLL_MS = 100

interface Reference {
  fingerprint: Fingerprint
  id: Value<Id | 0>
  searching: Value<boolean>
  release?: () => void
  /** The names that were last on a screen, where the fingerprint has others. */
  seen?: Names
}

/** What to show of an object while it is missing. */
export interface Names {
  name: string
  /** The device of a parameter, and the track or chain. */
  device?: string
  track?: string
  color: number
}

export interface Target {
  id: Id
  location: Location
}

export class References {
  private readonly all = new Map<Key, Reference>()
  private readonly renamings = new Value(0)

  constructor(
    private readonly live: Live,
    readonly anchors: Anchors,
  ) {
    this.anchors.onAnswer = (key, id) => this.offered(key, id)
  }

  fingerprint(key: Key): Fingerprint {
    return this.entry(key).fingerprint
  }

  names(key: Key): Names {
    const { fingerprint, seen } = this.entry(key)
    this.renamings.get()
    return seen ?? namesIn(fingerprint)
  }

  /** For a view that has just read them. They are stored with the next edit. */
  noteNames(key: Key, names: Names): void {
    const reference = this.entry(key)
    const stored = namesIn(reference.fingerprint)
    const differs = (Object.keys(names) as (keyof Names)[]).some((field) => names[field] !== stored[field])
    const seen = differs ? { ...stored, ...names } : undefined
    if (JSON.stringify(seen) === JSON.stringify(reference.seen)) return
    reference.seen = seen
    this.live.scheduler.after(0, () => this.renamings.set(this.renamings.peek() + 1))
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
    const location = id ? locateAny(live, id) : null
    if (id && location) return { id, location }
    // A move, or undoing a deletion, can give the object a new id, which its anchor then knows.
    live.memo(`ask ${key}`, () => {
      const lost = this.all.get(key)?.id.get()
      if (lost) locateAny(live, lost)
      else allTracks(live)
      live.scheduler.after(0, () => this.anchors.ask(key))
    })
    return null
  }

  /** Reads all that it needs before it changes anything, as a command must. */
  refer(id: Id, names?: TrackNames): Key {
    const location = locateAny(this.live, id) ?? refuse('that no longer exists in Live')
    const fingerprint = describe(this.live, location, names)
    for (const [key, reference] of this.all) {
      if (reference.id.peek() !== id) continue
      Object.assign(reference, { fingerprint, seen: undefined })
      return key
    }
    const release = this.live.hold(id)
    const key = `r${Math.random().toString(36).slice(2, 12)}`
    this.all.set(key, { fingerprint, id: new Value<Id | 0>(id), searching: new Value(false), release })
    return key
  }

  /** Takes up the references of a document. Those that are tied to an object stay so. */
  adopt({ references, boxes }: Document): void {
    const fresh = [...references].filter(([key]) => !this.all.has(key))
    for (const box of boxes) this.anchors.adopt(box)
    if (fresh.length === 0) return
    this.live.prepare('inUse')
    for (const [key, fingerprint] of fresh) this.add(key, fingerprint)
    const keys = fresh.map(([key]) => key)
    const { scheduler } = this.live
    const anchored = keys.filter((key) => this.anchors.has(key))
    scheduler.start(this.awaitAnchors(anchored, Date.now() + ANCHOR_WAIT_MS))
    scheduler.start(this.findByName(keys.filter((key) => !this.anchors.has(key))))
  }

  /** For an import: looks by name for all that is not tied to an object. Returns how many are then tied. */
  *import(references: ReadonlyMap<Key, Fingerprint>): Job<number> {
    const isPresent = (key: Key): Job<boolean> => this.live.scheduler.read(() => this.target(key) !== null)
    const loose: Key[] = []
    for (const [key, fingerprint] of references) {
      const known = this.all.get(key)
      if (known && (yield* isPresent(key))) continue
      if (known) Object.assign(known, { fingerprint, seen: undefined })
      else this.add(key, fingerprint)
      loose.push(key)
    }
    yield* this.findByName(loose)
    let found = references.size - loose.length
    for (const key of loose) if (yield* isPresent(key)) found++
    return found
  }

  /** Brings fingerprints up to date with names and places. */
  *redescribe(keys: Iterable<Key>, names?: TrackNames): Job {
    for (const key of keys) {
      yield* this.live.scheduler.read(() => {
        const target = this.target(key)
        if (!target) return
        const fingerprint = describe(this.live, target.location, names)
        Object.assign(this.entry(key), { fingerprint, seen: undefined })
      })
      yield
    }
  }

  /** Those whose names have changed since they were described. */
  renamed(): Key[] {
    return [...this.all].flatMap(([key, { seen }]) => (seen ? [key] : []))
  }

  /** Has an anchor follow each of `keys` that is tied to an object, as far as the boxes go. */
  *anchor(keys: Key[], rank: (key: Key) => number): Job {
    this.anchors.askWitness()
    for (const key of keys) {
      yield
      this.anchors.ask(key)
      const reference = this.all.get(key)
      const id = reference?.id.peek()
      if (reference && id && !this.anchors.follows(key, id) && this.live.path(id) !== '')
        this.anchors.point(key, id, sortOf(reference.fingerprint), rank)
    }
  }

  keepOnly(keys: ReadonlySet<Key>): void {
    for (const [key, reference] of this.all) {
      if (keys.has(key)) continue
      reference.release?.()
      this.all.delete(key)
    }
  }

  private add(key: Key, fingerprint: Fingerprint): void {
    this.all.set(key, { fingerprint, id: new Value<Id | 0>(0), searching: new Value(true) })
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
    if (keys.length === 0) return
    const names = yield* readTrackNames(this.live)
    for (const key of keys) {
      const reference = this.all.get(key)
      if (!reference) continue
      const id = yield* find(this.live, reference.fingerprint, names)
      if (id && this.all.has(key)) unlessRefused(() => this.tie(reference, id, this.live.hold(id)))
      reference.searching.set(false)
      yield
    }
  }

  private offered(key: Key, id: Id): void {
    const reference = this.all.get(key)
    // Only now is the id sure to be alive, so it is held before anything else can happen.
    if (reference && reference.id.peek() !== id)
      unlessRefused(() => this.live.scheduler.start(this.verify(key, reference, id, this.live.hold(id))))
  }

  private *verify(key: Key, reference: Reference, id: Id, release: () => void): Job {
    const { live } = this
    const right = yield* live.scheduler.read(() => {
      const present = reference.id.peek()
      const location = locateAny(live, id)
      return (
        !(present && locateAny(live, present)) &&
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

function namesIn({ steps, label, color }: Fingerprint): Names {
  const parent = steps.at(-2)
  const owner = steps.filter(isChainStep).at(-1) ?? steps[0]
  const device = parent?.member === 'devices' ? parent.name : 'Mixer'
  return { name: label, device, track: owner?.name || 'Main', color }
}
