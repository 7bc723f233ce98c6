// Live never throws: whatever fails hands back junk. A read that does so is given up, and whoever
// was reading runs again a little later.
import { Refusal } from '../refusal.ts'
import type { Scheduler } from './scheduler.ts'
import { Source } from './signals.ts'

/** Live gave no answer, or one that cannot be right. Usually the object was deleted before Live told us. */
export class Unanswered extends Refusal {
  constructor() {
    super('Live did not answer; it may no longer exist')
  }
}

export function unanswered(): never {
  throw new Unanswered()
}

/** Asks again at once, which spares a command or a job that would otherwise be given up. */
export function insist<T>(ask: () => T, tries = 3): T {
  try {
    return ask()
  } catch (thrown) {
    if (thrown instanceof Unanswered && tries > 1) return insist(ask, tries - 1)
    throw thrown
  }
}

const FIRST_DELAY_MS = 20
const LONGEST_DELAY_MS = 4000
/** After this many tries, an odd answer is no longer taken to be a failure. */
const PATIENCE = 5

class Retry extends Source {
  tries = 0
  waiting = false
  failedAt = 0

  subscribe(): void {
    this.track()
  }

  wake(): void {
    this.waiting = false
    this.tries++
    this.changed()
  }
}

/** Questions that are to be asked again, at ever longer intervals, for as long as somebody wants the answer. */
export class Retries {
  private readonly open = new Map<string, Retry>()

  constructor(private readonly scheduler: Scheduler) {}

  /** `first` runs just before the readers are woken. */
  failed(question: string, first?: () => void): void {
    const retry = this.retryFor(question)
    retry.subscribe()
    if (retry.waiting) return
    retry.waiting = true
    this.scheduler.after(Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** retry.tries), () => {
      if (retry.used) first?.()
      retry.wake()
    })
  }

  /** For an answer that may be right, and is also what a failure looks like: it is checked a few times. */
  doubt(question: string, first?: () => void): void {
    if ((this.open.get(question)?.tries ?? 0) < PATIENCE) this.failed(question, first)
  }

  answered(question: string): void {
    this.open.delete(question)
  }

  private retryFor(question: string): Retry {
    const now = Date.now()
    for (const [key, { used, failedAt }] of this.open) {
      if (!used && now - failedAt > 2 * LONGEST_DELAY_MS) this.open.delete(key)
    }
    const retry = this.open.get(question) ?? new Retry()
    retry.failedAt = now
    this.open.set(question, retry)
    return retry
  }
}
