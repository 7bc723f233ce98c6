// Moves many parameters to a weighted mean of several settings, a few writes in each turn.
import type { Job } from '../../live/scheduler.ts'
import { Reader } from '../../live/signals.ts'
import { unlessRefused } from '../../refusal.ts'
import { locate } from '../../set/location.ts'
import { exactPositionOf, rangeOf, type Parameter } from '../../set/parameters.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Setting } from './capture.ts'

export type Settings = ReadonlyMap<Parameter, Setting>

interface Leg {
  name: string
  /** Keeps the parameter's observers from one pass to the next. */
  reader: Reader
}

export class Blend {
  /** Where each parameter stood when the first pass reached it. */
  readonly before = new Map<Parameter, Setting>()
  private readonly legs = new Map<Parameter, Leg>()

  /** A parameter that a corner does not hold stays, for that corner, where it stood. */
  constructor(
    private readonly services: Pick<Services, 'touches' | 'parameters'>,
    private readonly writer: Writer,
    private readonly corners: Settings[],
  ) {
    for (const corner of corners) {
      for (const [parameter, { name }] of corner) this.legs.set(parameter, { name, reader: new Reader() })
    }
  }

  drop(parameter: Parameter): void {
    this.legs.get(parameter)?.reader.release()
    this.legs.delete(parameter)
  }

  /** Lets go of the observers. Another pass takes them up again. */
  rest(): void {
    for (const { reader } of this.legs.values()) reader.release()
  }

  /** `weights` gives one for each corner, summing to 1. Returns the names of what it could not write. */
  *pass(weights: () => number[]): Job<string[]> {
    const skipped: string[] = []
    for (const [parameter, { name, reader }] of this.legs) {
      const outcome = yield* this.writer.live.scheduler.read(
        () => this.write(parameter, name, weights()),
        reader,
      )
      if (outcome === 'skipped') skipped.push(name)
      if (outcome !== 'moving' || !this.legs.has(parameter)) {
        reader.release()
        this.legs.delete(parameter)
      }
      yield
    }
    return skipped
  }

  private write(parameter: Parameter, name: string, weights: number[]): 'moving' | 'still' | 'skipped' {
    const { touches, parameters } = this.services
    const { live } = this.writer
    if (!this.legs.has(parameter)) return 'still'
    if (!locate(live, parameter)) return 'skipped'
    const start = this.before.get(parameter) ?? { name, position: exactPositionOf(live, parameter) }
    const positions = this.corners.map((corner) => (corner.get(parameter) ?? start).position)
    const heaviest = weights.lastIndexOf(Math.max(...weights))
    const still = positions.every((position) => position === positions[0])
    const position =
      still || rangeOf(live, parameter).stepped
        ? (positions[heaviest] as number)
        : positions.reduce((sum, corner, i) => sum + corner * (weights[i] as number), 0)
    if (touches.isHeld(parameter) || parameters.isDriven(parameter)) return 'moving'
    if (!unlessRefused(() => this.writer.move(parameter, position))) return 'skipped'
    this.before.set(parameter, start)
    return still ? 'still' : 'moving'
  }
}
