// One session's commands, run in order.
import { commandEntry, fillAddress } from '../../../protocol/table.ts'
import type { Command, CommandPlaces, CommandValue, EngineCommandName } from '../../../protocol/table.ts'
import type { ToEngine } from '../../link/messages.ts'
import { INTERRUPTED, type Job, type Work } from '../live/scheduler.ts'
import { Reader } from '../live/signals.ts'
import { Refusal, report } from '../refusal.ts'
import { requireCommand } from './rules.ts'
import type { Session } from './session.ts'

/**
 * A handler reads, then writes. It can be interrupted at any read before its first write to Live
 * and run again, so a change to our own state comes last. Long work is returned as a job.
 */
export type Handler<Name extends EngineCommandName> = (
  session: Session,
  value: CommandValue<Name>,
  ...at: CommandPlaces<Name>
) => Job | void

export type Handlers = { [Name in EngineCommandName]: Handler<Name> }
export type SomeHandlers = Partial<Handlers>

interface Waiting {
  command: Command<EngineCommandName>
  address: string
  /** For a moving control: what a newer value must match to replace it. */
  stream: string | undefined
}

export class CommandQueue implements Work {
  private waiting: Waiting[] = []
  private jobs: { job: Job; address: string }[] = []
  private readonly reader = new Reader()
  private readonly jobRunner: Work = { step: () => this.stepJob() }

  constructor(private readonly session: Session) {}

  add({ command, address: spelling, expires = Infinity }: Extract<ToEngine, { type: 'command' }>): void {
    const entry = commandEntry(command.name)
    const address = fillAddress(entry.address, command.at)
    if (Date.now() > expires) return this.session.fail(spelling ?? address, 'Live was not answering')
    const stream = entry.stream && address
    for (let i = this.waiting.length - 1; stream && this.waiting[i]?.stream; i--) {
      if (this.waiting[i]?.stream === stream) this.waiting.splice(i, 1)
    }
    this.waiting.push({ command, address: spelling ?? address, stream })
    this.session.live.scheduler.enqueue('finger', this)
  }

  step(): boolean {
    const next = this.waiting[0]
    // A fader does not wait for a job; any other command does.
    if (!next || (this.jobs.length > 0 && !next.stream)) return false
    const { scheduler } = this.session.live
    const { name, value, at } = next.command
    const handler = this.session.engine.handlers[name] as (...args: unknown[]) => Job | void
    const result = this.guarded(next.address, () =>
      scheduler.attempt(() =>
        this.reader.evaluate(() => {
          requireCommand(this.session, commandEntry(name))
          return handler(this.session, value, ...at)
        }),
      ),
    )
    if (result === INTERRUPTED) return true
    this.reader.release()
    this.waiting.shift()
    if (result) {
      this.jobs.push({ job: result, address: next.address })
      scheduler.enqueue('job', this.jobRunner)
    }
    return this.waiting.length > 0
  }

  get done(): boolean {
    return this.waiting.length + this.jobs.length === 0
  }

  private stepJob(): boolean {
    const running = this.jobs[0]
    if (running && (this.guarded(running.address, () => running.job.next().done) ?? true)) this.jobs.shift()
    if (this.jobs.length > 0) return true
    this.session.live.scheduler.enqueue('finger', this)
    return false
  }

  private guarded<T>(address: string, run: () => T): T | undefined {
    try {
      return run()
    } catch (fault) {
      if (!(fault instanceof Refusal)) report(fault)
      this.session.fail(address, fault instanceof Refusal ? fault.message : 'Handspan failed to do this')
      return undefined
    }
  }
}
