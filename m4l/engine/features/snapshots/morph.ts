// One gesture on the morph fader or pad: Live follows the newest place as fast as it can.
import type { Parameter } from '../../set/parameters.ts'
import type { Snapshot } from '../../services/stored/contents.ts'
import { Blend, differingIn, type Settings } from './blend.ts'
import type { Motion, MotionServices } from './motion.ts'
import { weightsAt, type Point } from './weights.ts'

/** It keeps its observers this long after its last move. */
const IDLE_MS = 2000

export class Morphing {
  /** See `Blend`. */
  readonly starts: Map<Parameter, number>
  private corners: Settings[] | undefined
  /** Set while no pass is under way or due. */
  private resume: (() => void) | undefined

  /** `last` is the gesture before it, if that was between the same snapshots. */
  constructor(
    private readonly services: MotionServices,
    private readonly motion: Motion,
    private readonly snapshots: Snapshot[],
    public point: Point,
    readonly differing: boolean,
    private readonly beforePass: () => void,
    last?: Morphing,
  ) {
    this.starts = last?.starts ?? new Map()
    if (!last?.motion.missedAny) this.corners = last?.corners
  }

  get resting(): boolean {
    return this.resume !== undefined
  }

  isBetween(snapshots: Snapshot[]): boolean {
    return (
      snapshots.length === this.snapshots.length && snapshots.every((each, i) => each === this.snapshots[i])
    )
  }

  start(): void {
    const { services, motion } = this
    const begin = (corners: Settings[]): void => {
      this.corners = corners
      motion.blend = new Blend(
        services,
        motion.write,
        this.differing ? differingIn(corners) : corners,
        this.starts,
      )
      this.follow()
    }
    if (this.corners) begin(this.corners)
    else motion.resolve(this.snapshots, begin)
  }

  moveTo(point: Point): void {
    this.point = point
    this.resume?.()
  }

  private follow(): void {
    const { motion, point } = this
    const then = (restMs: number): void => {
      const restUntil = Date.now() + restMs
      this.resume = () => {
        this.resume = undefined
        motion.wait(Math.max(0, restUntil - Date.now()), () => {
          this.beforePass()
          this.follow()
        })
      }
      if (this.point !== point) this.resume()
      else motion.wait(IDLE_MS, () => motion.blend?.rest())
    }
    motion.pass(() => weightsAt(this.snapshots.length, this.point), then)
  }
}
