// What a recall, a morph and a return share: a chain of jobs and waits that can be cut at any point.
import type { Skip } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import type { Value } from '../../live/signals.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Snapshot } from '../../services/stored/contents.ts'
import { MISSING, type Blend, type BlendServices, type Settings } from './blend.ts'
import { resolve } from './capture.ts'

/** The least rest between passes. A long pass is followed by as long a rest, which leaves Live half its time. */
const REST_MS = 30

export type SnapshotServices = Pick<
  Services,
  'live' | 'store' | 'references' | 'slots' | 'touches' | 'parameters'
>
export type MotionServices = SnapshotServices &
  BlendServices & {
    /** During a pass, when only some parameters have arrived. */
    writing: Value<boolean>
  }

export class Motion {
  blend: Blend | undefined
  /** Whether any parameter was missing, and may be back by the next time. */
  missedAny = false
  private cancel = (): void => {}

  constructor(
    private readonly services: MotionServices,
    readonly write: Writer,
  ) {}

  stop(): void {
    this.cancel()
    this.blend?.rest()
    this.services.writing.set(false)
  }

  /** A job cannot abandon itself, so `next` is called once it has ended. */
  run<Result>(job: Job<Result>, next: (result: Result) => void): void {
    const finish = (result: Result): void => {
      this.cancel = () => {}
      next(result)
    }
    this.cancel = this.services.live.scheduler.start(
      (function* (): Job {
        finish(yield* job)
      })(),
      'motion',
      this.write.session,
    )
  }

  /** In place of any other wait. */
  wait(ms: number, next: () => void): void {
    this.cancel()
    this.cancel = this.services.live.scheduler.after(ms, next)
  }

  resolve(snapshots: Snapshot[], next: (corners: Settings[]) => void): void {
    this.run(resolveAll(this.services, snapshots), ({ corners, missing }) => {
      this.tell(missing.map((name) => ({ name, why: MISSING })))
      next(corners)
    })
  }

  pass(weights: () => number[], next: (restMs: number) => void): void {
    const began = Date.now()
    this.services.writing.set(true)
    this.run((this.blend as Blend).pass(weights), (skipped) => {
      this.services.writing.set(false)
      this.tell(skipped)
      next(Math.max(REST_MS, Date.now() - began))
    })
  }

  private tell(skipped: Skip[]): void {
    if (skipped.length === 0) return
    const { reply } = this.write
    this.missedAny ||= skipped.some(({ why }) => why === MISSING)
    reply.emit(
      'skipped',
      [],
      skipped.map(({ name }) => name),
    )
    reply.emit('skippedWhy', [], skipped)
  }
}

export function* resolveAll(
  services: SnapshotServices,
  snapshots: Snapshot[],
): Job<{ corners: Settings[]; missing: string[] }> {
  const corners: Settings[] = []
  const missing = new Set<string>()
  for (const snapshot of snapshots) {
    const resolved = yield* resolve(services, snapshot)
    corners.push(resolved.settings)
    for (const name of resolved.missing) missing.add(name)
  }
  return { corners, missing: [...missing] }
}
