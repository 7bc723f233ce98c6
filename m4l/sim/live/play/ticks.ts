// What a script asks of the transport or of a launch button takes effect on Live's next tick.
import type { LiveObject } from '../model/object.ts'
import type { World } from '../world.ts'

export class Ticks {
  /** How many requests have had to wait so far. */
  deferred = 0
  private waiting: { object: LiveObject; run: () => void }[] = []
  private landing = false
  private cancel: (() => void) | undefined

  constructor(private readonly world: World) {}

  /** What a person does has landed by the time that anyone looks. `run` must not refuse. */
  next(object: LiveObject, run: () => void): void {
    const { byPerson, quirks, clock } = this.world
    if (byPerson || this.landing || !quirks.staleTransport) return run()
    this.deferred++
    this.waiting.push({ object, run })
    // The tick comes as late as the latest Task, so a script cannot count on having waited for it.
    this.cancel ??= clock.after(quirks.taskJitterMs, () => this.land())
  }

  get pending(): boolean {
    return this.waiting.length > 0
  }

  close(): void {
    this.cancel?.()
  }

  private land(): void {
    const due = this.waiting.splice(0)
    this.cancel = undefined
    this.landing = true
    for (const { object, run } of due) if (object.alive) this.world.change(run)
    this.landing = false
  }
}
