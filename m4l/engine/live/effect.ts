import { unlessRefused } from '../refusal.ts'
import { INTERRUPTED, type Scheduler, type Work } from './scheduler.ts'
import { Reader } from './signals.ts'

/** Like a view, it runs again when what it read changes; but it belongs to no client. */
export class Effect implements Work {
  private readonly reader = new Reader(() => this.scheduler.enqueue('update', this))
  private closed = false

  constructor(
    private readonly scheduler: Scheduler,
    private readonly run: () => void,
  ) {
    scheduler.enqueue('update', this)
  }

  step(): boolean {
    if (this.closed) return false
    let interrupted = false
    unlessRefused(() => {
      interrupted = this.scheduler.attempt(() => this.reader.evaluate(this.run)) === INTERRUPTED
    })
    return interrupted
  }

  close(): void {
    this.closed = true
    this.reader.release()
  }
}
