// Which parameters are under a finger. Fades and gesture loops give way to them.
import type { Engine } from '../../runtime/engine.ts'
import type { Session } from '../../runtime/session.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { withEntry } from '../../set/lists.ts'
import { locate } from '../../set/location.ts'
import { defaultPositionOf, exactPositionOf, type Parameter } from '../../set/parameters.ts'
import { refuse, unlessRefused } from '../../refusal.ts'
import { Journal } from './journal.ts'
import { isCapped, writePosition } from './write.ts'

/** Most clients never say that a finger has lifted, so a pause this long stands for it. */
const LIFT_MS = 500
const MAX_FINGERS = 64

interface Grip {
  fingers: number
  /** Where a momentary control springs back to. */
  rest: number | undefined
}

export class Hands {
  readonly onTouch = new Set<(parameter: Parameter) => void>()
  readonly onMove = new Set<(parameter: Parameter) => void>()
  private readonly grips = new Map<Parameter, Grip>()
  /** Oldest first. */
  private readonly movedAt = new Map<Parameter, number>()

  constructor(private readonly engine: Engine) {}

  isHeld(parameter: Parameter): boolean {
    return this.grips.has(parameter)
  }

  /** Held, or moved a moment ago. */
  has(parameter: Parameter): boolean {
    return this.isHeld(parameter) || Date.now() - (this.movedAt.get(parameter) ?? -Infinity) < LIFT_MS
  }

  moved(parameter: Parameter): void {
    const now = Date.now()
    this.engine.scheduler.hurry()
    for (const [other, at] of this.movedAt) {
      if (now - at < LIFT_MS) break
      this.movedAt.delete(other)
    }
    this.movedAt.delete(parameter)
    this.movedAt.set(parameter, now)
    for (const listener of [...this.onTouch, ...this.onMove]) listener(parameter)
  }

  land(parameter: Parameter, rest: number | undefined): void {
    if (this.grips.size === 0) this.engine.own(Journal).begin()
    const grip = this.grips.get(parameter)
    this.grips.set(parameter, { fingers: (grip?.fingers ?? 0) + 1, rest: grip?.rest ?? rest })
    for (const listener of this.onTouch) listener(parameter)
  }

  lift(parameter: Parameter): void {
    const { live } = this.engine
    const grip = this.grips.get(parameter) as Grip
    const { rest } = grip
    if (grip.fingers === 1 && rest !== undefined && locate(live, parameter)) {
      unlessRefused(() =>
        this.engine.own(Journal).note(parameter, writePosition(live, parameter, rest, false)),
      )
    }
    if (--grip.fingers > 0) return
    this.grips.delete(parameter)
    this.movedAt.delete(parameter)
    if (this.grips.size === 0) this.engine.own(Journal).end()
  }
}

/** One client's fingers, each by the control that it is on. */
export class Fingers {
  readonly held = new Value<ReadonlyMap<string, Parameter>>(new Map())

  constructor(private readonly session: Session) {}

  land(control: string, parameter: Parameter, momentary: boolean): void {
    const held = this.held.peek()
    if (held.has(control)) return
    if (held.size >= MAX_FINGERS) refuse(`more than ${MAX_FINGERS} controls are held`)
    const rest = momentary ? exactPositionOf(this.session.live, parameter) : undefined
    this.session.engine.own(Hands).land(parameter, rest)
    this.held.set(withEntry(held, control, parameter))
  }

  lift(control: string): void {
    const parameter = this.held.peek().get(control)
    if (!parameter) return
    this.session.engine.own(Hands).lift(parameter)
    this.held.set(withEntry(this.held.peek(), control, undefined))
  }

  close(): void {
    this.session.live.scheduler.start(this.liftAll())
  }

  private *liftAll(): Job {
    for (const control of this.held.peek().keys()) {
      yield* this.session.live.scheduler.read(() => this.lift(control))
      yield
    }
  }
}

/** A client moves a parameter that it may reach. */
export function move(session: Session, parameter: Parameter, position: number): void {
  const change = writePosition(session.live, parameter, position, isCapped(session))
  session.engine.own(Journal).note(parameter, change)
  session.engine.own(Hands).moved(parameter)
}

export function reset(session: Session, parameter: Parameter): void {
  move(session, parameter, defaultPositionOf(session.live, parameter))
}
