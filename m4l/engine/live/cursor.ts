// Single operations on an object by its id. Each is counted, and checked as far as Live lets it be.
import { toId } from './atoms.ts'
import { unanswered } from './failures.ts'
import type { ObserverPool } from './observers.ts'
import type { Scheduler } from './scheduler.ts'

/** What a failed `get` or `call` gives. A good `get` is always an array. */
export const FAILED = 1

export class Cursor {
  /** For objects that no observer points at. */
  private readonly api = new LiveAPI(() => {}, '')
  private aimed = false

  constructor(
    private readonly scheduler: Scheduler,
    private readonly pool: ObserverPool,
  ) {
    scheduler.count()
  }

  get(id: number, name: string): unknown[] {
    const answer = this.on(id).get(name)
    return Array.isArray(answer) ? answer : unanswered()
  }

  call(id: number, name: string, args: unknown[]): unknown {
    return this.on(id).call(name, ...args)
  }

  type(id: number): string {
    return String(this.on(id).type)
  }

  path(id: number): string {
    const path: unknown = this.on(id).unquotedpath
    return typeof path === 'string' ? path : ''
  }

  /** Max keeps each distinct path for good, so this is for a few fixed ones. */
  find(path: string): number {
    // An aim that fails can leave the old target.
    this.release()
    this.scheduler.count()
    this.aimed = true
    this.api.path = path
    return toId(this.api.id) || unanswered()
  }

  /** While it is aimed, Live keeps listeners along its path. */
  release(): void {
    if (!this.aimed) return
    this.aimed = false
    this.scheduler.count()
    this.api.path = ''
  }

  /** A LiveAPI that points at the object, for one operation. */
  on(id: number): LiveAPI {
    const api = this.pool.aimedAt(id) ?? this.aim(id)
    this.scheduler.count()
    return api
  }

  private aim(id: number): LiveAPI {
    if (!(id > 0)) unanswered()
    if (toId(this.api.id) === id) return this.api
    this.scheduler.count()
    this.aimed = true
    this.api.id = id
    // Given an id that it does not know, Live keeps the old target.
    return toId(this.api.id) === id ? this.api : unanswered()
  }
}
