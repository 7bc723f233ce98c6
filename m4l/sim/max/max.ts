// What all devices share: Live's main thread, the symbol table, the console and the names of dicts.
import type { Clock, MaxHost } from '../contract.ts'
import type { Quirks } from '../quirks.ts'
import type { SharedDict } from './dict.ts'

export type Atom = string | number
/** A selector and its arguments, or a list that begins with a number. */
export type Message = readonly Atom[]

/** `timers` is Live with its audio engine off; `everything` is Live busy or hung. */
export type Stall = 'timers' | 'everything'

/** How slow Live is, in milliseconds. */
export interface Costs {
  /** For which each operation of the Live API blocks. */
  opCost?: number
  /** For which making a LiveAPI blocks, if not as long as any operation. */
  constructCost?: number
  /** By which every Task runs late. */
  taskGap?: number
}

export interface MaxOptions extends Costs {
  clock: Clock
  quirks: Quirks
  /** The clock adds `worked` to its time, so nothing really blocks. */
  simulatedWork?: boolean
  onConsole?: (line: ConsoleLine) => void
}

export interface ConsoleLine {
  level: 'post' | 'error'
  text: string
}

const SYMBOL_LENGTH = 32_767
const CONSOLE_LINES = 1000

export class Max implements Omit<MaxHost, 'toScript'> {
  readonly clock: Clock
  readonly quirks: Quirks
  readonly dicts = new Map<string, SharedDict>()
  /** Never shrinks, not even when another set opens. */
  readonly symbols = new Set<string>()
  /** The first lines only, so that a fault that repeats cannot fill the memory. */
  readonly console: ConsoleLine[] = []
  readonly openedUrls: string[] = []
  readonly counts = { operations: 0, longestTurn: 0, consoleErrors: 0, tasks: 0, atomsToNode: 0 }
  opCost: number
  /** The milliseconds that all operations have cost. */
  worked = 0
  /** Told the milliseconds that each turn's operations cost. */
  onTurn: ((ms: number) => void) | undefined
  /** Called before each operation. */
  onOperation: (() => void) | undefined
  /** No set follows, so no process need linger in its way. */
  quitting = false
  private devices = 0
  private turnBegan: number | undefined
  private highPriority = false
  private stalled: Stall | undefined
  private held: (() => void)[] = []
  private scheduled = 0

  constructor(private readonly options: MaxOptions) {
    this.clock = options.clock
    this.quirks = options.quirks
    this.opCost = options.opCost ?? 0
  }

  /** What a leading `---` becomes in the next device. */
  nextPrefix(): string {
    return String(++this.devices).padStart(3, '0')
  }

  post(text: string): void {
    this.print({ level: 'post', text })
  }

  error(text: string): void {
    this.counts.consoleErrors++
    this.print({ level: 'error', text })
  }

  intern(symbol: string): void {
    if (symbol.length > SYMBOL_LENGTH) this.error(`a symbol holds at most ${SYMBOL_LENGTH} characters`)
    else this.symbols.add(symbol)
  }

  operation(constructs = false): void {
    if (this.highPriority) this.error('the Live API was used on the scheduler thread')
    this.onOperation?.()
    const operations = ++this.counts.operations
    this.counts.longestTurn = Math.max(
      this.counts.longestTurn,
      operations - (this.turnBegan ?? operations - 1),
    )
    const cost = (constructs ? this.options.constructCost : undefined) ?? this.opCost
    this.worked += cost
    if (cost <= 0 || this.options.simulatedWork) return
    // Live's main thread is busy, not asleep; and no sleep is exact below a millisecond.
    const end = performance.now() + cost
    while (performance.now() < end);
  }

  turn(run: () => void): void {
    const { turnBegan: outer, worked } = this
    this.turnBegan ??= this.counts.operations
    try {
      run()
    } catch (thrown) {
      this.error(String((thrown as Error | undefined)?.stack ?? thrown))
    } finally {
      this.turnBegan = outer
      if (outer === undefined) this.onTurn?.(this.worked - worked)
    }
  }

  /** A turn that comes from outside, as soon as the main thread is free. */
  event(run: () => void, highPriority = false): void {
    if (this.stalled === 'everything') return void this.held.push(() => this.event(run, highPriority))
    this.highPriority = highPriority
    this.turn(run)
    this.highPriority = false
  }

  /** As a Task is timed: never early, sometimes late, and not at all during a stall. Returns how to cancel. */
  schedule(ms: number, run: () => void): () => void {
    let cancelled = false
    const due = (): void => {
      if (cancelled) return
      if (this.stalled) this.held.push(due)
      else this.turn(run)
    }
    // Steps of the golden ratio spread evenly, and are the same in every run.
    const late = Math.round(((++this.scheduled * 0.618034) % 1) * this.quirks.taskJitterMs)
    const cancel = this.clock.after(ms + late + (this.options.taskGap ?? 0), due)
    return () => {
      cancelled = true
      cancel()
    }
  }

  stall(what: Stall): void {
    this.stalled = what
  }

  resume(): void {
    this.stalled = undefined
    for (const run of this.held.splice(0)) run()
  }

  private print(line: ConsoleLine): void {
    if (this.console.length < CONSOLE_LINES) this.console.push(line)
    this.options.onConsole?.(line)
  }
}
