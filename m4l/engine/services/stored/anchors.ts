// Persistent [live.object] boxes, whose targets Live itself follows through moves, saving and loading.
import { ANCHOR_COUNT } from '../../../link/patch.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mainTrack } from '../../set/tracks.ts'
import type { Key } from './fields.ts'
import type { Box } from './format.ts'

/**
 * Points at Main from the first mapping on. If it comes back when the set opens, anchors work in this
 * set, and one that is empty means a deleted object rather than a device that was brought in from elsewhere.
 */
const WITNESS = 0
/** Version 1 had so many, and did not record which it had used. */
const FIRST_ANCHORS = 160
/** The boxes that version 1 cannot have used come first. */
const ORDER = Array.from({ length: ANCHOR_COUNT }, (_, i) => (i + FIRST_ANCHORS) % ANCHOR_COUNT).filter(
  (index) => index !== WITNESS,
)

export interface AnchorBoxes {
  pointAnchor(index: number, id: number): void
  /** The answer goes to `Anchors.answered`, at once or later. */
  askAnchor(index: number): void
}

export class Anchors {
  /** Called when an anchor answers with an object. */
  onAnswer: (key: Key, id: Id) => void = () => {}
  /** How often a box has been pointed. Each time may be a step in Live's undo history. */
  pointings = 0
  /** Every box that was ever used, the one that was taken longest ago first. */
  private readonly used = new Map<number, Box>()
  private readonly indexes = new Map<Key, number>()
  private readonly targets = new Map<number, number>()

  constructor(
    private readonly live: Live,
    private readonly boxes: AnchorBoxes,
  ) {}

  /** Whether Live has kept the anchors, as of the last `askWitness`. */
  get kept(): boolean {
    return Boolean(this.targets.get(WITNESS))
  }

  get stored(): Box[] {
    return [...this.used.values()]
  }

  has(key: Key): boolean {
    return this.indexes.has(key)
  }

  /** Takes up what a stored document says, unless the box has been given to another since. */
  adopt(box: Box): void {
    if (!this.used.has(box[0]) && !this.has(box[1])) this.assign(box)
  }

  askWitness(): void {
    this.boxes.askAnchor(WITNESS)
  }

  ask(key: Key): void {
    const index = this.indexes.get(key)
    if (index !== undefined) this.boxes.askAnchor(index)
  }

  answered(index: number, id: number): void {
    this.targets.set(index, id)
    const key = this.used.get(index)?.[1]
    if (key !== undefined && id) this.onAnswer(key, id as Id)
  }

  follows(key: Key, id: Id): boolean {
    return this.targets.get(this.indexes.get(key) ?? -1) === id
  }

  /** `rank` says how much each reference needs its box, from 0 for the most. It may find none to take. */
  point(key: Key, id: Id, sort: string, rank: (key: Key) => number): void {
    const index = this.indexes.get(key) ?? this.choose(key, sort, rank)
    if (index === undefined) return
    if (!this.kept) this.aim(WITNESS, mainTrack(this.live))
    if (!this.has(key)) this.assign([index, key, sort])
    this.aim(index, id)
  }

  /**
   * Live's Undo may turn a box back without the document, or the document without the box. So a box is
   * used again only for another sort of object, which the reference that it then misleads would reject.
   */
  private choose(key: Key, sort: string, rank: (key: Key) => number): number | undefined {
    const unused = ORDER.find((index) => !this.used.has(index))
    if (unused !== undefined) return unused
    const yielding = this.stored.filter(([, owner, held]) => held !== sort && rank(owner) > rank(key))
    const last = Math.max(...yielding.map(([, owner]) => rank(owner)))
    return yielding.find(([, owner]) => rank(owner) === last)?.[0]
  }

  private assign(box: Box): void {
    const [index, key] = box
    this.indexes.delete(this.used.get(index)?.[1] ?? '')
    this.used.delete(index)
    this.used.set(index, box)
    this.indexes.set(key, index)
  }

  private aim(index: number, id: Id): void {
    this.targets.set(index, id)
    this.pointings++
    this.live.scheduler.count()
    this.boxes.pointAnchor(index, id)
  }
}
