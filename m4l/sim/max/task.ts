import type { Max } from './max.ts'

/** One script's Tasks. Max collects none of them until `freepeer`. */
export class Tasks {
  readonly Task: unknown
  private readonly alive = new Set<{ running: boolean; cancel(): void }>()

  constructor(private readonly max: Max) {
    const { alive } = this
    this.Task = class Task {
      interval = 500
      readonly #run: () => void
      #cancel: (() => void) | undefined

      constructor(run: () => void) {
        this.#run = run
        alive.add(this)
        max.counts.tasks++
      }

      get running(): boolean {
        return this.#cancel !== undefined
      }

      schedule(ms = 0): void {
        this.#start(ms, false)
      }

      repeat(): void {
        this.#start(0, true)
      }

      cancel(): void {
        this.#cancel?.()
        this.#cancel = undefined
      }

      freepeer(): void {
        this.cancel()
        if (alive.delete(this)) max.counts.tasks--
      }

      #start(ms: number, again: boolean): void {
        if (!alive.has(this)) return max.error('Task: used after freepeer')
        if (!Number.isFinite(ms)) return max.error(`Task: bad delay ${ms}`)
        this.cancel()
        this.#cancel = max.schedule(ms, () => {
          this.#cancel = undefined
          if (again) this.#start(this.interval, true)
          this.#run()
        })
      }
    }
  }

  /** After `notifydeleted`. What was not freed stays in the count. */
  close(): void {
    for (const task of this.alive) {
      if (task.running) this.max.error('Task: still scheduled when its script was deleted')
      task.cancel()
    }
    this.alive.clear()
  }
}
