// The engine's scheduler by itself, with Max's Task on a fake clock.
import { onTestFinished, vi } from 'vitest'
import { Scheduler } from '../../m4l/engine/live/scheduler.ts'

export function bareScheduler() {
  const faults: string[] = []
  /** The operations of each turn. */
  const turns: number[] = []
  let spent = 0
  vi.useFakeTimers()
  vi.stubGlobal('error', (text) => faults.push(text))
  vi.stubGlobal(
    'Task',
    class {
      timer
      constructor(readonly run) {}
      schedule(ms) {
        this.timer = setTimeout(this.run, Math.max(1, ms))
      }
      cancel() {
        clearTimeout(this.timer)
      }
      freepeer() {}
    },
  )
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())
  const scheduler = new Scheduler(() => {
    turns.push(spent)
    spent = 0
  })

  /** As the adapter does for each call to Live, which takes `ms`. */
  function operate(operations = 1, ms = 0) {
    scheduler.count(operations)
    spent += operations
    if (ms > 0) vi.setSystemTime(Date.now() + ms * operations)
  }

  return { scheduler, faults, turns, operate, pass: (ms: number) => vi.advanceTimersByTime(ms) }
}
