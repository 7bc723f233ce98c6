// The only way to change Live. Each write is checked against the rules of the client that the writer
// is bound to, as they are at that moment, so neither a side effect nor a running loop can pass them.
import { UNITY, whyRefused, type Access, type Areas, type Effect } from '../../../protocol/table.ts'
import type { Adapter, CallArguments, Live } from '../live/live.ts'
import type { Id, LiveClass, ValueOf } from '../live/lom.ts'
import type { Job } from '../live/scheduler.ts'
import type { Reader } from '../live/signals.ts'
import { Refusal, refuse } from '../refusal.ts'
import { isVolume, rangeOf, toPosition, toValue, whyStuck, type Parameter } from '../set/parameters.ts'
import type { Track } from '../set/tracks.ts'
import type { Reply } from './reply.ts'
import { BARRED_TRACK, mayUseTrack } from './rules.ts'
import type { Session } from './session.ts'
import { IN_TRACK_RULES, WRITE_RULES, type Callable, type Settable, type WriteName } from './write-rules.ts'

/**
 * The second half of a command. The first only reads, and may be interrupted and run again; this
 * runs once, to its end. Long work is returned as a job.
 */
export type Action = (write: Writer) => Job | void

/** In Live's own values. */
export interface Change {
  before: number
  after: number
}

export interface WriterTerms {
  adapter: Adapter
  /** The areas from which a parameter may be moved, and the track that it counts as part of. */
  placeOf(session: Session, parameter: Parameter): { areas: Areas; on: Id }
  /** All that it may do, whatever the client's rules. */
  only?: readonly Effect[]
  /** The client has held the key down, as stage lock asks of a stop. */
  deliberate?: true
  /** It only ends what this client began, such as a held clip or note, which no rule may keep going. */
  ending?: true
}

export class Writer {
  readonly session: Session
  readonly live: Live

  constructor(
    readonly reply: Reply,
    private readonly terms: WriterTerms,
  ) {
    this.session = reply.session
    this.live = reply.session.live
  }

  /** Who is making the change. It stays the same across reconnects. */
  get holder(): string {
    return this.session.holder.key
  }

  with(terms: Pick<WriterTerms, 'only' | 'deliberate' | 'ending'>): Writer {
    return new Writer(this.reply, { ...this.terms, ...terms })
  }

  /** For a side effect that is simply left out where it is barred. */
  may(id: Id, name: WriteName): boolean {
    return this.whyNot(WRITE_RULES[name], id) === null
  }

  mayMove(parameter: Parameter): boolean {
    return this.whyNot(...this.moving(parameter)) === null
  }

  /** For a change to something of our own. With the scope `track`, `id` says on which. */
  require(access: Access, id?: Id): void {
    const cause = this.whyNot(access, id)
    if (cause) refuse(cause)
  }

  set<Class extends LiveClass, Name extends Settable<Class>>(
    id: Id<Class>,
    name: Name,
    value: ValueOf<Class, Name>,
  ): void {
    this.require(this.ruleFor(id, name as WriteName), id)
    this.terms.adapter.set(id, name, value)
  }

  call<Class extends LiveClass, Name extends Callable<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): void {
    // The song moves a device, but it is the device's track that changes.
    const subject = name === 'move_device' ? (args as unknown as [['id', Id]])[0][1] : id
    this.require(this.ruleFor(id, name as WriteName), subject)
    this.terms.adapter.call(id, name, ...args)
  }

  /** Null if it is there already. The parameter must have been located in this same step. */
  move(parameter: Parameter, position: number): Change | null {
    const { live } = this
    const { locked, capVolume } = this.session.rules
    this.require(...this.moving(parameter))
    const range = rangeOf(live, parameter)
    const before = live.get(parameter, 'value')
    // A volume that is already above 0 dB comes down under the finger, not in a jump.
    const ceiling =
      locked && capVolume && isVolume(live, parameter) ? Math.max(UNITY, toPosition(range, before)) : 1
    const after = toValue(range, Math.min(position, ceiling))
    if (Math.fround(after) === Math.fround(before)) return null
    live.scheduler.beforeWrite()
    if (!live.get(parameter, 'is_enabled')) refuse(whyStuck(live, parameter))
    this.terms.adapter.set(parameter, 'value', after)
    return { before, after }
  }

  /** Runs an action, after which the attempt that planned it can no longer be interrupted. */
  run(action: Action): Job | void {
    this.live.scheduler.beforeWrite()
    return action(this)
  }

  /** Inside a job: reads and then acts, as a command does. With `kept`, the observers stay for the next time. */
  *perform(plan: () => Action, kept?: Reader): Job {
    const job = yield* this.live.scheduler.read(() => this.run(plan()), kept)
    yield
    if (job) yield* job
  }

  private ruleFor(id: Id, name: WriteName): Access {
    return (id !== this.live.song && IN_TRACK_RULES[name]) || WRITE_RULES[name]
  }

  private moving(parameter: Parameter): [Access, Id] {
    const { session, terms } = this
    const { areas, on } = session.rules.areas
      ? terms.placeOf(session, parameter)
      : { areas: 'any' as const, on: parameter }
    return [{ areas, effect: 'play', scope: 'track' }, on]
  }

  private whyNot({ areas, effect, scope }: Access, id: Id | undefined): string | null {
    const { session, terms } = this
    const { rules } = session
    if (terms.ending) return null
    if (terms.only && !terms.only.includes(effect)) return 'a pattern only plays'
    const track = scope === 'track' && rules.tracks && id ? trackHolding(this.live, id) : 0
    const cause = whyRefused(rules, {
      areas,
      effect: effect === 'stop' && terms.deliberate ? 'play' : effect,
      scope: scope === 'track' && !track ? 'set' : scope,
    })
    return cause ?? (track && !mayUseTrack(session, track) ? BARRED_TRACK : null)
  }
}

/** 0 for what is on no track, or has never been seen on one. */
function trackHolding(live: Live, id: Id): Track | 0 {
  const origin = live.origin(id)
  if (!origin) return 0
  if (origin.parent !== live.song) return trackHolding(live, origin.parent)
  return /tracks?$/.test(origin.member) ? (id as Track) : 0
}

/** The action that is one write. */
export const setting =
  <Class extends LiveClass, Name extends Settable<Class>>(
    id: Id<Class>,
    name: Name,
    value: ValueOf<Class, Name>,
  ): Action =>
  (write) =>
    write.set(id, name, value)

/** The action that is one call. */
export const calling =
  <Class extends LiveClass, Name extends Callable<Class>>(
    id: Id<Class>,
    name: Name,
    ...args: CallArguments<Class, Name>
  ): Action =>
  (write) =>
    write.call(id, name, ...args)

export const NOTHING: Action = () => {}

/** One action after another. The jobs of any that return one run afterwards, in order. */
export const inTurn =
  (...actions: Action[]): Action =>
  (write) => {
    const jobs = actions.flatMap((action) => action(write) ?? [])
    if (jobs.length > 0) return chain(jobs)
  }

function* chain(jobs: Job[]): Job {
  for (const job of jobs) yield* job
}

/** For a refusal that must come after an earlier action, such as putting the sender's fader back. */
export function refusedLater(plan: () => Action): Action {
  try {
    return plan()
  } catch (thrown) {
    if (thrown instanceof Refusal) return () => refuse(thrown.message)
    throw thrown
  }
}
