import type { LiveObject } from '../model/object.ts'

/** An object under one id. If Live makes the object anew, it gets another handle. */
export class Handle {
  private readonly generation: number
  contacted = false

  constructor(
    readonly id: number,
    readonly object: LiveObject,
  ) {
    this.generation = object.generation
  }

  get current(): boolean {
    return this.object.generation === this.generation
  }

  get valid(): boolean {
    return this.current && this.object.alive
  }
}

/** One device's ids, given out as it first hears of each object and never used twice. */
export class Ids {
  private readonly byObject = new Map<LiveObject, Handle>()
  private readonly byId = new Map<number, Handle>()

  /** `range` is kept up to date, for the saved set. */
  constructor(readonly range: [first: number, next: number]) {}

  handleOf(object: LiveObject): Handle {
    const known = this.byObject.get(object)
    if (known?.current) return known
    const handle = new Handle(this.range[1]++, object)
    this.byObject.set(object, handle)
    this.byId.set(handle.id, handle)
    return handle
  }

  find(id: number): Handle | undefined {
    const handle = this.byId.get(id)
    return handle?.valid ? handle : undefined
  }
}
