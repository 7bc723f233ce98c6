// Persistent [live.object] boxes, whose targets Live itself follows through moves, saving and loading.
import { ANCHOR_COUNT } from '../../../link/patch.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mainTrack } from '../../set/tracks.ts'
import type { Key } from './format.ts'

/**
 * Points at Main from the first mapping on. If it comes back when the set opens, anchors work in this
 * set, and one that is empty means a deleted object rather than a device that was brought in from elsewhere.
 */
const WITNESS = 0

export interface AnchorBoxes {
  pointAnchor(index: number, id: number): void
  /** The answer goes to `Anchors.answered`, at once or later. */
  askAnchor(index: number): void
}

export class Anchors {
  /** Called when an anchor answers with an object. */
  onAnswer: (key: Key, id: Id) => void = () => {}
  private readonly owners = new Map<number, Key>()
  private readonly targets = new Map<number, number>()
  private last = WITNESS

  constructor(
    private readonly live: Live,
    private readonly boxes: AnchorBoxes,
  ) {}

  /** Whether Live has kept the anchors, as of the last `askWitness`. */
  get kept(): boolean {
    return Boolean(this.targets.get(WITNESS))
  }

  indexOf(key: Key): number | undefined {
    for (const [index, owner] of this.owners) if (owner === key) return index
    return undefined
  }

  /** Takes up what a stored document says, unless the box has been given to another since. */
  adopt(key: Key, index: number): void {
    if (this.owners.has(index) || this.indexOf(key) !== undefined) return
    this.owners.set(index, key)
    this.last = Math.max(this.last, index)
  }

  askWitness(): void {
    this.boxes.askAnchor(WITNESS)
  }

  ask(key: Key): void {
    const index = this.indexOf(key)
    if (index !== undefined) this.boxes.askAnchor(index)
  }

  answered(index: number, id: number): void {
    this.targets.set(index, id)
    const key = this.owners.get(index)
    if (key !== undefined && id) this.onAnswer(key, id as Id)
  }

  follows(key: Key, id: Id): boolean {
    return this.targets.get(this.indexOf(key) ?? -1) === id
  }

  /** Boxes are taken in rotation, so that an older document, which Undo may bring back, still finds its own. */
  point(key: Key, id: Id, needed: ReadonlySet<Key>): void {
    if (!this.kept) this.aim(WITNESS, mainTrack(this.live))
    this.aim(this.indexOf(key) ?? this.take(key, needed), id)
  }

  private take(key: Key, needed: ReadonlySet<Key>): number {
    do this.last = (this.last % (ANCHOR_COUNT - 1)) + 1
    while (needed.has(this.owners.get(this.last) ?? ''))
    this.owners.set(this.last, key)
    return this.last
  }

  private aim(index: number, id: Id): void {
    this.targets.set(index, id)
    this.live.scheduler.count()
    this.boxes.pointAnchor(index, id)
  }
}
