// Thins a moving control's values: the first at once, then the newest every few milliseconds.
import { commandEntry, targetOf } from '../../../protocol/table.ts'
import type { Cancel, Clock } from './clock.ts'
import type { EngineCommand } from './engine-session.ts'

export const STREAM_MS = 8
/** Controls that are thinned at one time. The values of any more pass straight on. */
const MOST_STREAMS = 1024

export class Streams {
  /** Controls that have just had a value through. */
  private readonly resting = new Map<string, Cancel>()
  private readonly waiting = new Map<string, [command: EngineCommand, address: string]>()

  constructor(
    private readonly clock: Clock,
    private readonly forward: (command: EngineCommand, address: string) => void,
  ) {}

  send(command: EngineCommand, address: string): void {
    const key = commandEntry(command.name).delivery === 'newest' && targetOf(command)
    if (!key || (this.resting.size >= MOST_STREAMS && !this.resting.has(key))) {
      this.flush()
      return this.forward(command, address)
    }
    this.waiting.delete(key)
    this.waiting.set(key, [command, address])
    if (!this.resting.has(key)) this.release(key)
  }

  flush(): void {
    for (const key of this.waiting.keys()) this.pass(key)
  }

  /** Drops the values that wait. */
  clear(): void {
    for (const cancel of this.resting.values()) cancel()
    this.resting.clear()
    this.waiting.clear()
  }

  /** Commands of two kinds can mean one parameter, so the older of them goes first. */
  private release(key: string): void {
    const name = this.waiting.get(key)?.[0].name
    if (!name) return
    for (const [other, [command]] of this.waiting) {
      if (other === key) break
      if (command.name !== name) this.pass(other)
    }
    this.pass(key)
  }

  private pass(key: string): void {
    const next = this.waiting.get(key)
    if (!next) return
    this.waiting.delete(key)
    this.resting.get(key)?.()
    const rested = (): void => {
      this.resting.delete(key)
      this.release(key)
    }
    this.resting.set(key, this.clock.after(STREAM_MS, rested))
    this.forward(...next)
  }
}
