// Moves many parameters to a weighted mean of several settings, a few writes in each turn.
import type { Skip } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { Reader } from '../../live/signals.ts'
import { Refusal } from '../../refusal.ts'
import { locate } from '../../set/location.ts'
import { exactPositionOf, rangeOf, toPosition, type Parameter } from '../../set/parameters.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Setting } from './capture.ts'
import type { WayBack } from './way-back.ts'
import { allAlike, blended } from './weights.ts'

export type Settings = ReadonlyMap<Parameter, Setting>
export type BlendServices = Pick<Services, 'touches' | 'parameters'> & { wayBack: WayBack }

export const MISSING = 'missing from the set'
/** A morph observes no more parameters than this, beyond those that it moves. */
export const MOST_WATCHED = 256

interface Leg {
  name: string
  /** Keeps the parameter's observers from one pass to the next. */
  reader: Reader
  told?: true
}

/** With their names. Those on which the corners differ come first, since they are what is heard to move. */
export function parametersIn(corners: Settings[]): [Parameter, string][] {
  const all = [...new Map(corners.flatMap((corner) => [...corner]))].map(
    ([parameter, { name }]): [Parameter, string] => [parameter, name],
  )
  const shared = ([parameter]: [Parameter, string]): boolean =>
    allAlike(corners.map((corner) => corner.get(parameter)?.position))
  return [...all.filter((each) => !shared(each)), ...all.filter(shared)]
}

/** Without the parameters on which they all agree. */
export function differingIn(corners: Settings[]): Settings[] {
  const differs = ([parameter]: [Parameter, Setting]): boolean =>
    !allAlike(corners.map((corner) => corner.get(parameter)?.position))
  return corners.map((corner) => new Map([...corner].filter(differs)))
}

export class Blend {
  private readonly legs = new Map<Parameter, Leg>()
  private readonly starts: Map<Parameter, number>
  private readonly morphs: boolean

  /**
   * A parameter that a corner does not hold stays, for that corner, where it stood. A morph keeps those
   * positions in `morphStarts` from one gesture to the next, and takes up any that is changed by hand.
   */
  constructor(
    private readonly services: BlendServices,
    private readonly writer: Writer,
    private readonly corners: Settings[],
    morphStarts?: Map<Parameter, number>,
  ) {
    this.starts = morphStarts ?? new Map()
    this.morphs = morphStarts !== undefined
    for (const [parameter, name] of parametersIn(corners))
      this.legs.set(parameter, { name, reader: new Reader() })
  }

  drop(parameter: Parameter): void {
    this.legs.get(parameter)?.reader.release()
    this.legs.delete(parameter)
  }

  /** Lets go of the observers. Another pass takes them up again. */
  rest(): void {
    for (const { reader } of this.legs.values()) reader.release()
  }

  /** `weights` gives one for each corner, summing to 1. Returns what it could not write, each only once. */
  *pass(weights: () => number[]): Job<Skip[]> {
    const skipped: Skip[] = []
    for (const [parameter, leg] of this.legs) {
      const { stays, why } = yield* this.writer.live.scheduler.read(
        () => this.write(parameter, leg.name, weights()),
        leg.reader,
      )
      if (why && !leg.told) skipped.push({ name: leg.name, why })
      if (why) leg.told = true
      if (!stays || !this.legs.has(parameter)) {
        leg.reader.release()
        this.legs.delete(parameter)
      }
      yield
    }
    return skipped
  }

  private write(parameter: Parameter, name: string, weights: number[]): { stays: boolean; why?: string } {
    const { touches, parameters, wayBack } = this.services
    const { live } = this.writer
    if (!this.legs.has(parameter)) return { stays: false }
    if (!locate(live, parameter)) return { stays: false, why: MISSING }
    if (parameters.isDriven(parameter)) return { stays: true, why: 'a loop is running there' }
    if (touches.isHeld(parameter)) return { stays: this.morphs, why: 'a finger is there' }
    const range = rangeOf(live, parameter)
    const stood = exactPositionOf(live, parameter)
    const moved = wayBack.wasMoved(parameter)
    const start = this.morphs && moved ? stood : (this.starts.get(parameter) ?? stood)
    const positions = this.corners.map((corner) => corner.get(parameter)?.position ?? start)
    try {
      const change = this.writer.move(parameter, blended(positions, weights, range.stepped))
      wayBack.note(
        parameter,
        { name, position: stood },
        change ? toPosition(range, change.after) : stood,
        moved,
      )
    } catch (thrown) {
      if (thrown instanceof Refusal) return { stays: false, why: thrown.message }
      throw thrown
    }
    this.starts.set(parameter, start)
    return { stays: !allAlike(positions) || (this.morphs && this.legs.size <= MOST_WATCHED) }
  }
}
