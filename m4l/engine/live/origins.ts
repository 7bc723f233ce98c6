// What each object is, and where it was last seen.
// Live never says that one is deleted, only that a list has changed.
import type { Id } from './lom.ts'

/** In this member of this parent. */
export interface Origin {
  parent: Id
  member: string
}

/** How many objects may leave their lists before we go through all and forget those. */
const DEPARTURES = 32

export class Origins {
  private readonly known = new Map<number, Origin>()
  private readonly classes = new Map<number, string>()
  private readonly lists = new Map<number, Record<string, readonly number[]>>()
  private readonly departed = new Set<number>()
  private spared = 0

  get(id: number): Origin | undefined {
    return this.known.get(id)
  }

  classOf(id: number): string | undefined {
    return this.classes.get(id)
  }

  classify(id: number, lomClass: string): void {
    this.classes.set(id, lomClass)
  }

  /** The object, its parent, and so on up. It ends, since nothing is adopted by its own descendant. */
  lineOf(id: number): number[] {
    const line = [id]
    for (let origin = this.known.get(id); origin; origin = this.known.get(origin.parent))
      line.push(origin.parent)
    return line
  }

  /** None of the children may be in the parent's line. With `whole`, an object that was in this list and is not now has left it. */
  adopt(origin: Origin, children: readonly number[], whole: boolean): void {
    const { parent, member } = origin
    const lists = this.lists.get(parent)
    const before = lists?.[member] ?? []
    if (whole) for (const id of before) if (this.known.get(id)?.parent === parent) this.departed.add(id)
    this.lists.set(parent, { ...lists, [member]: whole ? children : [...new Set([...before, ...children])] })
    for (const id of children) {
      this.known.set(id, origin)
      this.departed.delete(id)
    }
  }

  /**
   * Forgets what has left and all inside it. What is in use, as a moved or a mapped object can be, waits for a later
   * sweep. False if not yet due.
   */
  sweep(inUse: (id: number) => boolean): boolean {
    if (this.departed.size < this.spared + DEPARTURES) return false
    const hasLeft = (id: number): boolean => this.departed.has(id) || isGone(this.known.get(id)?.parent)
    const isGone = (id: number | undefined): boolean => id !== undefined && !inUse(id) && hasLeft(id)
    const left = [...this.known.keys()].filter(hasLeft)
    this.departed.clear()
    for (const id of left) {
      if (inUse(id)) this.departed.add(id)
      else for (const table of [this.known, this.lists, this.classes]) table.delete(id)
    }
    this.spared = this.departed.size
    return true
  }
}
