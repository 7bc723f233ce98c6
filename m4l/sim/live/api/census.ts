// Counts a device's observers, and finds those that its script has let go of while they were armed.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Pointer } from './pointer.ts'

let collect: (() => void) | undefined

function collectGarbage(): void {
  setFlagsFromString('--expose-gc')
  collect ??= runInNewContext('gc') as () => void
  collect()
}

export class Census {
  readonly armed = new Set<Pointer>()
  /** Those with listeners along a path, which outlast `id = 0`, `freepeer` and the object itself. */
  readonly listening = new Set<Pointer>()
  /** Every LiveAPI that may have to follow a path or a value. */
  private readonly following = new Set<Pointer>()
  private discarded = 0
  /** A collection takes long, so one is forced only after the script has made new observers. */
  private suspect = false

  update(pointer: Pointer, armed: boolean, follows: boolean): void {
    if (armed) this.armed.add(pointer)
    else this.armed.delete(pointer)
    if (armed || follows) this.following.add(pointer)
    else this.following.delete(pointer)
  }

  observerMade(): void {
    this.suspect = true
  }

  discard(pointer: Pointer): void {
    if (this.armed.has(pointer)) this.discarded++
    pointer.end()
  }

  countDiscarded(): number {
    if (this.suspect && this.armed.size > 0) collectGarbage()
    this.suspect = false
    for (const pointer of this.armed) if (pointer.abandoned) this.discard(pointer)
    return this.discarded
  }

  /** Observers that the script still holds end with the device, and are not discarded. */
  close(): void {
    this.countDiscarded()
    for (const pointer of this.following) pointer.end()
  }
}
