// One client's commands. What may pass what, be replaced or expire follows from each declaration.
import {
  commandEntry,
  fillAddress,
  neverExpires,
  PATTERN_EFFECTS,
  targetOf,
  type Command,
  type DeclaredCommand,
  type EngineCommandName,
} from '../../../protocol/table.ts'
import { isPattern } from '../../../protocol/wire/patterns.ts'
import type { ToEngine } from '../../link/messages.ts'
import { INTERRUPTED, type Job, type Scheduler, type Work } from '../live/scheduler.ts'
import { Reader } from '../live/signals.ts'
import { Refusal, report } from '../refusal.ts'
import type { Handlers } from './feature.ts'
import { requireAccess } from './rules.ts'
import type { Session } from './session.ts'
import type { Action, Writer } from './writer.ts'

/** Twice what one pattern can make. */
export const MOST_WAITING = 1024
/** Playing that could not begin within this time is no longer wanted. */
export const STALE_MS = 4000

interface Waiting {
  command: Command<EngineCommandName>
  entry: DeclaredCommand
  /** As the sender spelled it. */
  address: string
  target: string
  expires: number
  /** From its first attempt on, it keeps what has been read. */
  reader?: Reader
}

const rewrites = ({ effect }: DeclaredCommand): boolean => effect === 'edit' || effect === 'erase'

/** Whether it means the same, whatever an earlier command that still waits will do. */
function standsAlone(entry: DeclaredCommand): boolean {
  if (entry.delivery === 'ordered' || rewrites(entry)) return false
  return (
    entry.delivery === 'always' || entry.delivery === 'release' || /\{(id|track|scene)\}/.test(entry.address)
  )
}

export class CommandQueue implements Work {
  readonly owner: Session
  private readonly scheduler: Scheduler
  private readonly waiting: Waiting[] = []
  /** Commands whose long work is under way. */
  private readonly working = new Set<Waiting>()

  constructor(
    private readonly writer: Writer,
    private readonly handlers: Handlers,
  ) {
    this.owner = writer.session
    this.scheduler = writer.live.scheduler
  }

  get done(): boolean {
    return this.waiting.length + this.working.size === 0
  }

  add({ command, address: spelling, expires = Infinity }: Extract<ToEngine, { type: 'command' }>): void {
    const { waiting } = this
    const { reply } = this.writer
    const entry = commandEntry(command.name)
    const address = spelling ?? fillAddress(entry.address, command.at)
    const target = targetOf(command)
    const now = Date.now()
    if (now > expires) return reply.fail(address, 'Live was not answering')
    if (entry.delivery === 'newest' && this.replace(target, { command, address, expires: now + STALE_MS }))
      return
    const mustArrive = neverExpires(command) && entry.delivery !== 'ordered'
    if (waiting.length >= MOST_WAITING && !mustArrive)
      return reply.fail(address, 'too many commands are waiting')
    const keeps =
      neverExpires(command) || rewrites(entry) || (entry.effect === 'look' && entry.scope === 'set')
    waiting.push({ command, entry, address, target, expires: keeps ? Infinity : now + STALE_MS })
    this.scheduler.enqueue('command', this)
  }

  step(): boolean {
    const next = this.next()
    if (!next) return false
    if (!next.reader && Date.now() > next.expires) this.writer.reply.fail(next.address, 'Live was too busy')
    else {
      const result = this.guarded(next, () => this.attempt(next))
      if (result === INTERRUPTED) return true
      if (result) this.scheduler.start(this.work(next, result), 'job', this.owner)
      if (result) this.working.add(next)
    }
    this.remove(next)
    return this.waiting.length > 0
  }

  /**
   * A newer value takes the older one's place, or the last of ten fingers would never reach the front.
   * False if it must also go at the end: a command of another kind in between may mean the same control.
   */
  private replace(target: string, newer: Pick<Waiting, 'command' | 'address' | 'expires'>): boolean {
    // Any other sort of command may change what a value means.
    const from = this.waiting.map(({ entry }) => entry.delivery === 'newest').lastIndexOf(false) + 1
    const [first, ...repeats] = this.waiting.slice(from).filter((older) => older.target === target)
    if (!first) return false
    Object.assign(first, newer)
    for (const repeat of repeats) this.remove(repeat)
    return this.waiting
      .slice(this.waiting.indexOf(first))
      .every(({ command }) => command.name === newer.command.name)
  }

  /** The first that need not wait for long work; or, before an edit that is still reading, one that stands alone. */
  private next(): Waiting | undefined {
    const busy = new Set([...this.working].map(({ target }) => target))
    let reading: Waiting | undefined
    let [passed, passedChange] = [false, false]
    for (const candidate of this.waiting) {
      const { entry, target } = candidate
      const waits =
        (entry.delivery === 'ordered' && (passed || this.working.size > 0)) ||
        (entry.delivery === 'newest' && busy.has(target)) ||
        (passedChange && !standsAlone(entry)) ||
        (passed && rewrites(entry))
      const slow = candidate.reader !== undefined && (rewrites(entry) || entry.delivery === 'ordered')
      if (!waits && !slow) return reading && !standsAlone(entry) ? reading : candidate
      if (!waits) reading ??= candidate
      passed = true
      passedChange ||= entry.effect !== 'look' || entry.delivery !== 'ordered'
    }
    return reading
  }

  private attempt(next: Waiting): Job | void | typeof INTERRUPTED {
    const { name, value, at } = next.command
    const handler = this.handlers[name] as (...args: unknown[]) => Action
    const writer = isPattern(next.address) ? this.writer.with({ only: PATTERN_EFFECTS }) : this.writer
    const reader = (next.reader ??= new Reader())
    return this.scheduler.attempt(() =>
      reader.evaluate(() => {
        requireAccess(this.owner, next.entry)
        return writer.run(handler(this.owner, value, ...at))
      }),
    )
  }

  private *work(begun: Waiting, job: Job): Job {
    while (this.guarded(begun, () => job.next().done) === false) yield
    this.working.delete(begun)
    if (this.waiting.length > 0) this.scheduler.enqueue('command', this)
  }

  private remove(command: Waiting): void {
    command.reader?.release()
    this.waiting.splice(this.waiting.indexOf(command), 1)
  }

  private guarded<T>({ address }: Waiting, run: () => T): T | undefined {
    try {
      return run()
    } catch (fault) {
      if (!(fault instanceof Refusal)) report(fault)
      this.writer.reply.fail(address, fault instanceof Refusal ? fault.message : 'Handspan failed to do this')
      return undefined
    }
  }
}
