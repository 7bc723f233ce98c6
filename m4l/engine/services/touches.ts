// Which parameters are under a finger. Fades and gesture loops give way to them.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import { refuse, unlessRefused } from '../refusal.ts'
import { withEntry } from '../set/lists.ts'
import { locate } from '../set/location.ts'
import { exactPositionOf, type Parameter } from '../set/parameters.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Reply } from '../runtime/reply.ts'
import type { Session } from '../runtime/session.ts'
import { NOTHING, type Action, type Writer } from '../runtime/writer.ts'
import type { DragHistory } from './drag-history.ts'

/** Most clients never say that a finger has lifted, so a pause this long stands for it. */
const LIFT_MS = 500
const MAX_FINGERS = 128

interface Grip {
  fingers: number
  /** Where a momentary control springs back to. */
  rest: number | undefined
}

export class Touches {
  readonly onTouch = new Set<(parameter: Parameter) => void>()
  readonly onMove = new Set<(parameter: Parameter) => void>()
  /** One client's fingers, each by the control that it is on. */
  readonly held = new ClientValue<ReadonlyMap<string, Parameter>>(new Map())
  private readonly grips = new Map<Parameter, Grip>()
  /** Oldest first. */
  private readonly movedAt = new Map<Parameter, number>()
  private readonly watched = new WeakSet<Reply>()

  constructor(
    private readonly live: Live,
    private readonly drags: DragHistory,
  ) {}

  isHeld(parameter: Parameter): boolean {
    return this.grips.has(parameter)
  }

  /** Held, or moved a moment ago. */
  has(parameter: Parameter): boolean {
    return this.isHeld(parameter) || Date.now() - (this.movedAt.get(parameter) ?? -Infinity) < LIFT_MS
  }

  moved(parameter: Parameter): void {
    const now = Date.now()
    this.live.scheduler.turnLength.noteMove()
    for (const [other, at] of this.movedAt) {
      if (now - at < LIFT_MS) break
      this.movedAt.delete(other)
    }
    this.movedAt.delete(parameter)
    this.movedAt.set(parameter, now)
    for (const listener of [...this.onTouch, ...this.onMove]) listener(parameter)
  }

  land(session: Session, control: string, parameter: Parameter, momentary: boolean): Action {
    const held = this.held.peek(session)
    if (held.has(control)) return NOTHING
    if (held.size >= MAX_FINGERS) refuse(`more than ${MAX_FINGERS} controls are held`)
    const rest = momentary ? exactPositionOf(this.live, parameter) : undefined
    return (write) => {
      this.liftOnLoss(write)
      if (this.grips.size === 0) this.setHeld(true)
      const grip = this.grips.get(parameter)
      this.grips.set(parameter, { fingers: (grip?.fingers ?? 0) + 1, rest: grip?.rest ?? rest })
      for (const listener of this.onTouch) listener(parameter)
      this.held.set(write.reply, withEntry(this.held.peek(session), control, parameter))
    }
  }

  lift(session: Session, control: string): Action {
    const held = this.held.peek(session)
    const parameter = held.get(control)
    if (!parameter) return NOTHING
    const grip = this.grips.get(parameter) as Grip
    const rest =
      grip.fingers === 1 && grip.rest !== undefined && locate(this.live, parameter) ? grip.rest : undefined
    if (rest !== undefined) exactPositionOf(this.live, parameter)
    return (write) => {
      if (rest !== undefined) unlessRefused(() => this.drags.note(parameter, write.move(parameter, rest)))
      this.held.set(write.reply, withEntry(this.held.peek(session), control, undefined))
      if (--grip.fingers > 0) return
      this.grips.delete(parameter)
      this.movedAt.delete(parameter)
      if (this.grips.size === 0) this.setHeld(false)
    }
  }

  private setHeld(held: boolean): void {
    this.live.scheduler.turnLength.held = held
    if (held) this.drags.begin()
    else this.drags.end()
  }

  private liftOnLoss(write: Writer): void {
    if (this.watched.has(write.reply)) return
    this.watched.add(write.reply)
    write.reply.onClose(() => this.live.scheduler.start(this.liftAll(write), 'motion'))
  }

  private *liftAll(write: Writer): Job {
    const { session } = write
    for (const control of this.held.peek(session).keys())
      yield* write.perform(() => this.lift(session, control))
  }
}
