// All work runs here, on Live's main thread, in short turns and outside Live's callbacks.
import { report } from '../refusal.ts'
import { Shares, type Lane } from './lanes.ts'
import { Reader, untracked } from './signals.ts'
import { TurnLength } from './turn-length.ts'

/** Long work. Between two yields it may spend `STEP_OPERATIONS`. */
export type Job<Result = void> = Generator<void, Result, void>

export interface Work {
  /** Does a little; true if there is more. */
  step(): boolean
  /** Whose work it is. Without an owner it is everybody's. */
  readonly owner?: object
}

type Queue = Exclude<Lane, 'timer'>

const TURN_OPERATIONS = 64
const STEP_OPERATIONS = 20
/** No read costs more than this. */
const READ_OPERATIONS = 6
/** So many views at once are a page, and not one more column of it. */
const PAGE_VIEWS = 24

/** Thrown through a reader when the turn is used up. */
const INTERRUPT = Symbol('interrupt')
export const INTERRUPTED = Symbol('interrupted')

interface Timer {
  at: number
  run: () => void
}

export class Scheduler {
  readonly turnLength = new TurnLength()
  private readonly lanes: Record<Queue, Set<Work>> = {
    command: new Set(),
    motion: new Set(),
    update: new Set(),
    load: new Set(),
    job: new Set(),
    attach: new Set(),
    ahead: new Set(),
  }
  private timers: Timer[] = []
  private readonly task = new Task(() => {
    this.taskAt = Infinity
    this.turnLength.noteGap(Date.now() - this.taskDue)
    this.turn()
  })
  /** When the Task is to run; 0 for at once. */
  private taskAt = Infinity
  private taskDue = 0
  private running = false
  private closed = false
  private began = 0
  private spent = 0
  private interruptible = false
  /** What the attempt under way has read: nothing, only what it must ask again next time, or something that is kept. */
  private progress: 'none' | 'asked' | 'kept' = 'none'
  /** Whether the attempt under way began the turn's work. Put off, it would get no further in the next. */
  private isFirst = false
  private readonly shares = new Shares()
  private present: Lane = 'command'
  private pageIsLoading = false
  private ended = false

  /** `afterTurn` may publish, but not touch Live. */
  constructor(private readonly afterTurn: () => void) {}

  /** Nothing waits but timers, and what no one is looking at yet. */
  get idle(): boolean {
    return Object.entries(this.lanes).every(([lane, queue]) => queue.size === 0 || lane === 'ahead')
  }

  /** Whether anything of this owner's, or of everybody's, waits. Updates do not count: they may never end. */
  isBusyFor(owner: object): boolean {
    const { command, motion, load, job, attach } = this.lanes
    return [...command, ...motion, ...load, ...job, ...attach].some((work) => (work.owner ?? owner) === owner)
  }

  get viewsSettled(): boolean {
    return this.lanes.update.size + this.lanes.load.size === 0
  }

  get loading(): boolean {
    return this.lanes.load.size + this.lanes.attach.size > 0
  }

  /** False inside a callback that Live makes of its own accord. */
  get isInTurn(): boolean {
    return this.running
  }

  /** That of the step under way. */
  get lane(): Lane {
    return this.present
  }

  /** Whether this step is one of many that a page waits for, with room in the turn for a few reads in a row. */
  get isLoadingPage(): boolean {
    return this.pageIsLoading && this.present === 'load' && !this.turnLength.isUnderFinger
  }

  /** Safe inside a callback of Live's, as are `after` and `start`. */
  enqueue(lane: Queue, work: Work): void {
    this.lanes[lane].add(work)
    this.wake(0)
  }

  /** Returns a function that cancels the call. `run` may spend `STEP_OPERATIONS`. */
  after(ms: number, run: () => void): () => void {
    const timer = { at: Date.now() + ms, run }
    const later = this.timers.findIndex((other) => other.at > timer.at)
    this.timers.splice(later < 0 ? this.timers.length : later, 0, timer)
    this.wake(ms)
    return () => {
      this.timers = this.timers.filter((other) => other !== timer)
    }
  }

  /** Runs a job in the background. Returns a function that abandons it. */
  start(job: Job, lane: 'job' | 'motion' | 'attach' | 'ahead' = 'job', owner?: object): () => void {
    this.enqueue(lane, { step: () => !job.next().done, owner })
    return () => void job.return()
  }

  /**
   * Inside a job: runs as a command does, through observers, over as many turns as it takes.
   * With `kept`, the observers stay for the next time.
   */
  *read<T>(read: () => T, kept?: Reader): Job<T> {
    const reader = kept ?? new Reader()
    try {
      for (;;) {
        const result = this.attempt(() => reader.evaluate(read))
        if (result !== INTERRUPTED) return result
        yield
      }
    } finally {
      if (!kept) reader.release()
    }
  }

  /** Inside a job: ends the turn, so that Live can get on with what it was asked. */
  *pause(): Job {
    this.spent = Math.max(this.spent, TURN_OPERATIONS)
    yield
  }

  /** Visits each object of a list that may change meanwhile. A visit sets up no observer, and is one step. */
  *each<T>(list: () => readonly T[], visit: (item: T) => void): Job {
    const reader = new Reader()
    const visited = new Set<T>()
    let [items, next]: [readonly T[], number] = [[], 0]
    const visitNext = (): boolean => {
      const current = list()
      if (current !== items) [items, next] = [current, 0]
      while (next < items.length && visited.has(items[next] as T)) next++
      if (next === items.length) return false
      this.beforeWrite()
      visited.add(items[next] as T)
      untracked(() => visit(items[next] as T))
      return true
    }
    try {
      while (yield* this.read(visitNext, reader)) yield
    } finally {
      reader.release()
    }
  }

  /** Runs code that is safe to run again from the top, up to its first write. */
  attempt<T>(run: () => T): T | typeof INTERRUPTED {
    this.interruptible = true
    this.progress = 'none'
    this.isFirst = this.spent === 0
    try {
      return run()
    } catch (thrown) {
      if (thrown === INTERRUPT) return INTERRUPTED
      throw thrown
    } finally {
      this.interruptible = false
    }
  }

  count(operations = 1): void {
    this.spent += operations
  }

  /**
   * Before a read whose result is kept. The first always goes ahead, however slow Live is, unless it
   * takes `extraMs` and others have had the turn.
   */
  beforeRead(extraMs = 0): void {
    if (!this.interruptible) return
    const hasKept = this.progress === 'kept'
    const isTooLong = extraMs > 0 && (hasKept || !this.isFirst) && this.isLate(this.present, extraMs)
    // Work that was put off at once would otherwise be tried again until the turn's time is up.
    this.ended ||= isTooLong
    if (isTooLong) throw INTERRUPT
    this.interruptIfOver(hasKept)
    this.progress = 'kept'
  }

  /** Before a read that the next attempt may make again. It never holds up the kept read that follows. */
  beforeQuestion(): void {
    if (!this.interruptible) return
    this.interruptIfOver(this.progress !== 'none')
    if (this.progress === 'none') this.progress = 'asked'
  }

  /** Before any change. From here the attempt runs to its end. */
  beforeWrite(): void {
    if (this.interruptible && this.spent > TURN_OPERATIONS - STEP_OPERATIONS) throw INTERRUPT
    this.interruptible = false
  }

  /** One slice of work, beginning with `first`. For Max's messages and our own Task only. */
  turn(first?: () => void): void {
    if (this.closed) return
    if (this.running) return first?.()
    this.running = true
    this.began = Date.now()
    this.spent = 0
    if (first) guarded(first)
    // Only a Task runs timers, so that they stand still when Max's do.
    this.ended = false
    while (!this.ended && this.spent <= TURN_OPERATIONS - STEP_OPERATIONS && this.step(!first));
    if (!this.hasWork && !this.timerDue) this.shares.settle()
    guarded(this.afterTurn)
    this.running = false
    if (this.hasWork) this.wake(0)
    else if (this.timers[0]) this.wake(this.timers[0].at - Date.now())
  }

  close(): void {
    this.closed = true
    this.task.cancel()
    this.task.freepeer()
  }

  private get hasWork(): boolean {
    return !this.idle || this.lanes.ahead.size > 0
  }

  private get timerDue(): boolean {
    return (this.timers[0]?.at ?? Infinity) <= Date.now()
  }

  private interruptIfOver(mindsTime: boolean): void {
    if (this.spent > TURN_OPERATIONS - READ_OPERATIONS || (mindsTime && this.isLate(this.present)))
      throw INTERRUPT
  }

  private isLate(lane: Lane, extraMs = 0): boolean {
    return Date.now() + extraMs - this.began >= this.turnLength.msFor(lane)
  }

  /** False if nothing is ready. */
  private step(withTimers: boolean): boolean {
    const lane = this.shares.next(
      (lane) =>
        (lane === 'timer' ? withTimers && this.timerDue : this.lanes[lane].size > 0) && !this.isLate(lane),
    )
    if (!lane) return false
    const { spent } = this
    this.present = lane
    const views = this.lanes.load.size
    this.pageIsLoading = views >= PAGE_VIEWS || (this.pageIsLoading && views > 0)
    if (lane === 'timer') guarded((this.timers.shift() as Timer).run)
    else this.advance(lane)
    this.shares.charge(lane, this.spent - spent)
    return true
  }

  private advance(lane: Queue): void {
    const work = this.lanes[lane].values().next().value as Work
    this.lanes[lane].delete(work)
    // An update that does not fit in one step has become a load.
    if (guarded(() => work.step())) this.lanes[lane === 'update' ? 'load' : lane].add(work)
  }

  private wake(ms: number): void {
    if (this.running || this.closed || this.taskAt === 0) return
    const at = ms <= 0 ? 0 : Date.now() + ms
    if (at >= this.taskAt) return
    this.taskAt = at
    this.taskDue = Date.now() + Math.max(0, ms)
    this.task.cancel()
    this.task.schedule(Math.max(0, ms))
  }
}

function guarded<T>(run: () => T): T | undefined {
  try {
    return run()
  } catch (fault) {
    report(fault)
    return undefined
  }
}
