// Recalling, fading and morphing. One runs at a time, and a new one starts from where things are.
import type { CommandValue, Fade } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import type { Parameter } from '../../set/parameters.ts'
import { barLength, beatsIn } from '../../set/time.ts'
import { requireArea } from '../../runtime/rules.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Snapshot } from '../../services/stored/format.ts'
import { Blend, type Settings } from './blend.ts'
import { holdsMixer, resolve } from './capture.ts'

/** The least rest between passes. A long pass is followed by as long a rest, which leaves Live half its time. */
const REST_MS = 30
const BAR_POLL_MS = 50
/** A morph keeps its observers this long after its last move. */
const MORPH_IDLE_MS = 2000
const AS_THEY_ARE: Settings = new Map()

export type RecallServices = Pick<
  Services,
  'live' | 'store' | 'references' | 'slots' | 'touches' | 'parameters'
>
type Recall = CommandValue<'snapshotRecall'>

interface Morph {
  snapshots: Snapshot[]
  holder: string
  weights: number[]
  /** Set while no pass is under way or due. */
  resume?: () => void
}

export class Recaller {
  readonly fade = new Value<Fade | null>(null)
  readonly before = new Value<Settings | null>(null)
  /** Whether the way back leads through the mixer. */
  private movedMixer = false
  private blend: Blend | undefined
  private morph: Morph | undefined
  /** Fingers that came while the parameters were being looked up. */
  private touched = new Set<Parameter>()
  private cancel = (): void => {}

  constructor(private readonly services: RecallServices) {
    services.touches.onTouch.add((parameter) => {
      if (this.fade.peek() === null) return
      this.touched.add(parameter)
      this.blend?.drop(parameter)
    })
  }

  recall(write: Writer, snapshot: Snapshot, how: Recall): void {
    this.stop()
    this.run(write, this.prepareFade(write, snapshot, how))
  }

  revert(write: Writer): void {
    const before = this.before.peek() ?? refuse('there is no recall to take back')
    if (this.movedMixer) requireArea(write.session, 'mixer')
    this.stop()
    this.before.set(null)
    this.blend = new Blend(this.services, write, [before])
    this.run(
      write,
      this.passThen(
        write,
        () => [1],
        () => this.stop(),
      ),
    )
  }

  morphTo(write: Writer, snapshots: Snapshot[], weights: number[]): void {
    const { holder } = write
    const { morph } = this
    const same = morph?.holder === holder && morph.snapshots.length === snapshots.length
    if (same && morph.snapshots.every((snapshot, i) => snapshot === snapshots[i])) {
      morph.weights = weights
      return morph.resume?.()
    }
    this.stop()
    this.morph = { snapshots, holder, weights }
    this.run(write, this.prepareMorph(write, this.morph))
  }

  private stop(): void {
    this.cancel()
    this.blend?.rest()
    this.blend = this.morph = undefined
    this.touched = new Set()
    this.fade.set(null)
  }

  /** A job cannot abandon itself, so what follows it is called once it has ended. */
  private run(write: Writer, job: Job<() => void>): void {
    const { scheduler } = this.services.live
    const finish = (next: () => void): void => {
      this.cancel = () => {}
      next()
    }
    this.cancel = scheduler.start(
      (function* (): Job {
        finish(yield* job)
      })(),
      'motion',
      write.session,
    )
  }

  private wait(ms: number, next: () => void): void {
    this.cancel = this.services.live.scheduler.after(ms, next)
  }

  private *passThen(write: Writer, weights: () => number[], next: (restMs: number) => void): Job<() => void> {
    const began = Date.now()
    const skipped = yield* (this.blend as Blend).pass(weights)
    if (skipped.length > 0) write.reply.emit('skipped', [], skipped)
    return () => next(Math.max(REST_MS, Date.now() - began))
  }

  private *resolveAll(write: Writer, snapshots: Snapshot[]): Job<Settings[]> {
    const corners: Settings[] = []
    const missing = new Set<string>()
    for (const snapshot of snapshots) {
      const resolved = yield* resolve(this.services, snapshot)
      corners.push(resolved.settings)
      for (const name of resolved.missing) missing.add(name)
    }
    if (missing.size > 0) write.reply.emit('skipped', [], [...missing])
    return corners
  }

  private *prepareFade(write: Writer, snapshot: Snapshot, how: Recall): Job<() => void> {
    const { name } = snapshot
    const timed = Boolean(how.seconds || how.bars || how.start === 'bar')
    if (timed) this.fade.set({ name, progress: how.start === 'bar' ? -1 : 0 })
    const corners = [AS_THEY_ARE, ...(yield* this.resolveAll(write, [snapshot]))]
    const blend = (this.blend = new Blend(this.services, write, corners))
    const { touches } = this.services
    for (const parameter of corners[1]?.keys() ?? []) {
      if (this.touched.has(parameter) || touches.isHeld(parameter)) blend.drop(parameter)
    }
    const begin = (): void => {
      this.before.set(blend.before)
      this.movedMixer = holdsMixer(snapshot)
      this.advance(write, how, how.seconds || how.bars ? 0 : 1, Date.now())
    }
    return how.start === 'bar' ? () => this.wait(0, () => this.awaitBar(begin)) : begin
  }

  /** With Live stopped there is no bar to wait for. */
  private awaitBar(begin: () => void, previous?: number): void {
    const { live } = this.services
    const [beat, bar] = [live.fresh(live.song, 'current_song_time'), barLength(live)]
    const crossed =
      previous !== undefined && (beat < previous || Math.floor(beat / bar) > Math.floor(previous / bar))
    if (crossed || !live.get(live.song, 'is_playing')) return begin()
    const ms = (bar - (beat % bar)) / beatsIn(live, 1)
    this.wait(Math.min(BAR_POLL_MS, Math.ceil(ms)), () => this.awaitBar(begin, beat))
  }

  private advance(write: Writer, how: Recall, progress: number, at: number): void {
    const { live } = this.services
    if (progress < 1) this.fade.set({ name: how.name, progress: Math.round(progress * 100) / 100 })
    const next = (): void => {
      const now = Date.now()
      const step = how.bars
        ? beatsIn(live, now - at) / (how.bars * barLength(live))
        : (now - at) / ((how.seconds ?? 0) * 1000)
      this.advance(write, how, Math.min(1, progress + step), now)
    }
    const then = (restMs: number): void => (progress < 1 ? this.wait(restMs, next) : this.stop())
    this.run(
      write,
      this.passThen(write, () => [1 - progress, progress], then),
    )
  }

  private *prepareMorph(write: Writer, morph: Morph): Job<() => void> {
    this.blend = new Blend(this.services, write, yield* this.resolveAll(write, morph.snapshots))
    this.before.set(this.blend.before)
    this.movedMixer = morph.snapshots.some(holdsMixer)
    return () => this.follow(write, morph)
  }

  private follow(write: Writer, morph: Morph): void {
    const { weights } = morph
    morph.resume = undefined
    const then = (restMs: number): void => {
      const restUntil = Date.now() + restMs
      morph.resume = () => {
        morph.resume = undefined
        this.cancel()
        this.wait(Math.max(0, restUntil - Date.now()), () => this.follow(write, morph))
      }
      if (morph.weights !== weights) morph.resume()
      else this.wait(MORPH_IDLE_MS, () => this.blend?.rest())
    }
    this.run(
      write,
      this.passThen(write, () => morph.weights, then),
    )
  }
}
