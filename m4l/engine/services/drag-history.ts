// Max cannot group undo steps, and Live may make one of each value in a drag. So we keep our own
// writes, and undo for as long as what Live takes back is part of the same drag.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import { locate } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import type { Change, Writer } from '../runtime/writer.ts'

const KEPT_WRITES = 8000
/** Without word of fingers, a pause this long ends a drag. */
const PAUSE_MS = 500

export type SongValue = 'tempo' | 'loop_start' | 'loop_length'
type Subject = Parameter | SongValue

interface Write extends Change {
  subject: Subject
  drag: number
}

const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a))

export class DragHistory {
  private writes: Write[] = []
  private undone: { steps: number; writes: Write[] }[] = []
  private drag = 0
  /** How many parts of the engine have a finger down. */
  private held = 0
  private wroteAt = 0
  private paired: (() => number) | undefined

  constructor(private readonly live: Live) {}

  begin(): void {
    if (this.held++ === 0) this.drag++
  }

  end(): void {
    if (--this.held === 0) this.drag++
  }

  note(subject: Subject, change: Change | null): void {
    if (!change) return
    if (!this.held && Date.now() - this.wroteAt > PAUSE_MS) this.drag++
    this.wroteAt = Date.now()
    this.undone = []
    if (this.writes.push({ subject, drag: this.drag, ...change }) > KEPT_WRITES) {
      this.writes = this.writes.slice(-KEPT_WRITES / 2)
    }
  }

  /** The last two undo steps made something and filled it. `count` says how full it is, or -1 once it is gone. */
  pair(count: () => number): void {
    this.paired = count
  }

  *undo(write: Writer): Job {
    const { live, paired = () => -1 } = this
    const before = yield* live.scheduler.read(paired)
    yield* this.undoDrag(write)
    if (before <= 0 || (yield* live.scheduler.read(paired)) !== 0) return
    this.paired = undefined
    write.call(live.song, 'undo')
    for (const taken of this.undone.slice(-1)) taken.steps++
  }

  private *undoDrag(write: Writer): Job {
    const { live } = this
    const drag = this.writes.at(-1)?.drag
    const taken = { steps: 0, writes: [] as Write[] }
    this.drag++
    do {
      const last = this.writes.at(-1)
      const expected = last !== undefined && near(yield* this.valueOf(last.subject), last.after)
      yield
      if (!live.get(live.song, 'can_undo')) break
      write.call(live.song, 'undo')
      yield
      const ours = expected ? this.takeBack(yield* this.valueOf(last.subject)) : []
      if (ours.length === 0 && taken.steps > 0) {
        // Someone else's edit lies in the middle of the drag, and was not asked for.
        yield
        write.call(live.song, 'redo')
        break
      }
      taken.steps++
      taken.writes.unshift(...ours)
      if (ours.length === 0) break
    } while (this.writes.length > 0 && this.writes.at(-1)?.drag === drag)
    this.undone = [...this.undone.slice(-99), taken]
  }

  *redo(write: Writer): Job {
    const { live } = this
    const { steps, writes } = this.undone.pop() ?? { steps: 1, writes: [] }
    for (let step = 0; step < steps && live.get(live.song, 'can_redo'); step++) {
      write.call(live.song, 'redo')
      yield
    }
    this.writes.push(...writes)
  }

  /** NaN for a deleted parameter. */
  private valueOf(subject: Subject): Job<number> {
    const { live } = this
    return live.scheduler.read(() => {
      if (typeof subject === 'string') return live.fresh(live.song, subject)
      return locate(live, subject) ? live.fresh(subject, 'value') : NaN
    })
  }

  /** The last writes, all to one subject, that Live must have undone to arrive at this value. */
  private takeBack(value: number): Write[] {
    const { writes } = this
    const last = writes.at(-1)
    if (!last || near(value, last.after)) return []
    let from = writes.length
    for (let i = writes.length - 1; writes[i]?.subject === last.subject; i--) {
      const { before, drag } = writes[i] as Write
      // Where Live merges writes, it may have merged two drags as well.
      if (drag !== last.drag && from < writes.length) break
      if (near(before, value)) from = i
    }
    return writes.splice(from)
  }
}
