// Recalling, fading and morphing. One runs at a time, and a new one starts from where things are.
import type { CommandValue, Fade } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Engine } from '../../runtime/engine.ts'
import { requireAllTracks } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import type { Parameter } from '../../set/parameters.ts'
import { barLength, beatsIn } from '../../set/time.ts'
import { refuse } from '../../refusal.ts'
import type { Snapshot } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { Store } from '../../services/stored/store.ts'
import { Hands } from '../controls/hands.ts'
import { isCapped } from '../controls/write.ts'
import { Blend, type Settings } from './blend.ts'
import { resolve, sizeOf, snapshotNamed } from './snapshots.ts'

/** The least rest between passes. A long pass is followed by as long a rest, which leaves Live half its time. */
const REST_MS = 30
const BAR_POLL_MS = 50
/** A morph keeps its observers this long after its last move. */
const MORPH_IDLE_MS = 2000
const AS_THEY_ARE: Settings = new Map()

type Recall = CommandValue<'snapshotRecall'>

interface Morph {
  snapshots: Snapshot[]
  capped: boolean
  weights: number[]
  /** Set while no pass is under way or due. */
  resume?: () => void
}

class Recaller {
  readonly fade = new Value<Fade | null>(null)
  readonly before = new Value<Settings | null>(null)
  private blend: Blend | undefined
  private morph: Morph | undefined
  /** Fingers that came while the parameters were being looked up. */
  private touched = new Set<Parameter>()
  private cancel = (): void => {}

  constructor(private readonly engine: Engine) {
    engine.own(Hands).onTouch.add((parameter) => {
      if (this.fade.peek() === null) return
      this.touched.add(parameter)
      this.blend?.drop(parameter)
    })
  }

  recall(session: Session, snapshot: Snapshot, how: Recall): void {
    this.stop()
    this.run(this.prepareFade(session, snapshot, how))
  }

  revert(session: Session): void {
    const before = this.before.peek() ?? refuse('there is no recall to take back')
    this.stop()
    this.before.set(null)
    this.blend = new Blend(this.engine, [before], isCapped(session))
    this.run(
      this.passThen(
        session,
        () => [1],
        () => this.stop(),
      ),
    )
  }

  morphTo(session: Session, snapshots: Snapshot[], weights: number[]): void {
    const capped = isCapped(session)
    const { morph } = this
    const same = morph?.capped === capped && morph.snapshots.length === snapshots.length
    if (same && morph.snapshots.every((snapshot, i) => snapshot === snapshots[i])) {
      morph.weights = weights
      return morph.resume?.()
    }
    this.stop()
    this.morph = { snapshots, capped, weights }
    this.run(this.prepareMorph(session, this.morph))
  }

  private stop(): void {
    this.cancel()
    this.blend?.rest()
    this.blend = this.morph = undefined
    this.touched = new Set()
    this.fade.set(null)
  }

  /** A job cannot abandon itself, so what follows it is called once it has ended. */
  private run(job: Job<() => void>): void {
    const { scheduler } = this.engine
    const finish = (next: () => void): void => {
      this.cancel = () => {}
      next()
    }
    this.cancel = scheduler.start(
      (function* (): Job {
        finish(yield* job)
      })(),
    )
  }

  private wait(ms: number, next: () => void): void {
    this.cancel = this.engine.scheduler.after(ms, next)
  }

  private *passThen(
    session: Session,
    weights: () => number[],
    next: (restMs: number) => void,
  ): Job<() => void> {
    const began = Date.now()
    const skipped = yield* (this.blend as Blend).pass(weights)
    if (skipped.length > 0) session.emit('skipped', [], skipped)
    return () => next(Math.max(REST_MS, Date.now() - began))
  }

  private *resolveAll(session: Session, snapshots: Snapshot[]): Job<Settings[]> {
    const corners: Settings[] = []
    const missing = new Set<string>()
    for (const snapshot of snapshots) {
      const resolved = yield* resolve(this.engine, snapshot)
      corners.push(resolved.settings)
      for (const name of resolved.missing) missing.add(name)
    }
    if (missing.size > 0) session.emit('skipped', [], [...missing])
    return corners
  }

  private *prepareFade(session: Session, snapshot: Snapshot, how: Recall): Job<() => void> {
    const { name } = snapshot
    const timed = Boolean(how.seconds || how.bars || how.start === 'bar')
    if (timed) this.fade.set({ name, progress: how.start === 'bar' ? -1 : 0 })
    const corners = [AS_THEY_ARE, ...(yield* this.resolveAll(session, [snapshot]))]
    const blend = (this.blend = new Blend(this.engine, corners, isCapped(session)))
    const hands = this.engine.own(Hands)
    for (const parameter of corners[1]?.keys() ?? []) {
      if (this.touched.has(parameter) || hands.isHeld(parameter)) blend.drop(parameter)
    }
    const begin = (): void => {
      this.before.set(blend.before)
      this.advance(session, how, how.seconds || how.bars ? 0 : 1, Date.now())
    }
    return how.start === 'bar' ? () => this.wait(0, () => this.awaitBar(begin)) : begin
  }

  /** With Live stopped there is no bar to wait for. */
  private awaitBar(begin: () => void, previous?: number): void {
    const { live } = this.engine
    const [beat, bar] = [live.fresh(live.song, 'current_song_time'), barLength(live)]
    const crossed =
      previous !== undefined && (beat < previous || Math.floor(beat / bar) > Math.floor(previous / bar))
    if (crossed || !live.get(live.song, 'is_playing')) return begin()
    const ms = (bar - (beat % bar)) / beatsIn(live, 1)
    this.wait(Math.min(BAR_POLL_MS, Math.ceil(ms)), () => this.awaitBar(begin, beat))
  }

  private advance(session: Session, how: Recall, progress: number, at: number): void {
    const { live } = this.engine
    if (progress < 1) this.fade.set({ name: how.name, progress: Math.round(progress * 100) / 100 })
    const next = (): void => {
      const now = Date.now()
      const step = how.bars
        ? beatsIn(live, now - at) / (how.bars * barLength(live))
        : (now - at) / ((how.seconds ?? 0) * 1000)
      this.advance(session, how, Math.min(1, progress + step), now)
    }
    const then = (restMs: number): void => (progress < 1 ? this.wait(restMs, next) : this.stop())
    this.run(this.passThen(session, () => [1 - progress, progress], then))
  }

  private *prepareMorph(session: Session, morph: Morph): Job<() => void> {
    this.blend = new Blend(this.engine, yield* this.resolveAll(session, morph.snapshots), morph.capped)
    this.before.set(this.blend.before)
    return () => this.follow(session, morph)
  }

  private follow(session: Session, morph: Morph): void {
    const { weights } = morph
    morph.resume = undefined
    const then = (restMs: number): void => {
      const restUntil = Date.now() + restMs
      morph.resume = () => {
        morph.resume = undefined
        this.cancel()
        this.wait(Math.max(0, restUntil - Date.now()), () => this.follow(session, morph))
      }
      if (morph.weights !== weights) morph.resume()
      else this.wait(MORPH_IDLE_MS, () => this.blend?.rest())
    }
    this.run(this.passThen(session, () => morph.weights, then))
  }
}

export function performView(view: View): void {
  const { engine } = view.session
  const recaller = engine.own(Recaller)
  const fade = recaller.fade.get()
  const { snapshots } = engine.own(Store).contents
  view.show(
    'snapshots',
    [],
    snapshots.map((snapshot) => ({ name: snapshot.name, scope: snapshot.scope, size: sizeOf(snapshot) })),
  )
  view.show('canRevert', [], recaller.before.get() !== null)
  if (fade) view.show('fade', [], fade)
}

function recallerOf(session: Session): Recaller {
  requireAllTracks(session)
  return session.engine.own(Recaller)
}

function named({ engine }: Session, name: string): Snapshot {
  const snapshot = snapshotNamed(engine.own(Store).contents, name)
  const references = engine.own(References)
  const keys = [...snapshot.parameters.map(([key]) => key), ...snapshot.strips.map(({ track }) => track)]
  if (keys.some((key) => references.isSearching(key))) refuse('its parameters are still being looked for')
  return snapshot
}

export const recallHandlers = {
  snapshotRecall: (session, how) => recallerOf(session).recall(session, named(session, how.name), how),
  snapshotRevert: (session) => recallerOf(session).revert(session),
  morph(session, { names, x, y = 0 }) {
    const row = [1 - x, x]
    const weights =
      names.length === 2 ? row : [1 - y, y].flatMap((height) => row.map((width) => width * height))
    recallerOf(session).morphTo(
      session,
      names.map((name) => named(session, name)),
      weights,
    )
  },
} satisfies SomeHandlers
