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
    if (whole) {
      const lists = this.lists.get(parent)
      for (const id of lists?.[member] ?? []) if (this.known.get(id)?.parent === parent) this.departed.add(id)
      this.lists.set(parent, { ...lists, [member]: children })
    }
    for (const id of children) {
      this.known.set(id, origin)
      this.departed.delete(id)
    }
  }

  /** Forgets what has left and all inside it, unless it is in use, as a moved object can be. False if not yet due. */
  sweep(inUse: (id: number) => boolean): boolean {
    if (this.departed.size < DEPARTURES) return false
    const isGone = (id: number | undefined): boolean =>
      id !== undefined && !inUse(id) && (this.departed.has(id) || isGone(this.known.get(id)?.parent))
    for (const id of [...this.known.keys()].filter(isGone)) {
      this.known.delete(id)
      this.lists.delete(id)
      this.classes.delete(id)
    }
    this.departed.clear()
    return true
  }
}
