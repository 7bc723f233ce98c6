import { isTracking, Source } from '../tracking.ts'
import type { World } from '../world.ts'

/** Wakes the observers of something that moves with time. With none, no timer runs. */
export class Pulse {
  private readonly source = new Source()
  private cancel: (() => void) | undefined

  constructor(
    private readonly world: World,
    private readonly periodMs: number,
  ) {}

  /** Makes the observer that is reading look again in a moment. */
  follow(): void {
    if (!isTracking()) return
    this.source.track()
    this.cancel ??= this.world.clock.after(this.periodMs, () => {
      this.cancel = undefined
      this.source.changed()
      this.world.notify()
    })
  }

  close(): void {
    this.cancel?.()
  }
}
