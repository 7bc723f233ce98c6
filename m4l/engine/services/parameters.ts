// Moving a parameter for a client: by a finger, to its default, or to a typed value.
import type { Area } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import type { Location } from '../set/location.ts'
import { defaultPositionOf, exactPositionOf, type Parameter } from '../set/parameters.ts'
import { positionForText } from '../set/typed-value.ts'
import { requireArea } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Action, Writer } from '../runtime/writer.ts'
import type { DragHistory } from './drag-history.ts'
import { parameterById } from './lookup.ts'
import { monitorMixOf } from './monitor-mix.ts'
import type { Touches } from './touches.ts'

/** The page on which a parameter lives. */
export const areaAt = ({ device }: Location): Area => (device ? 'device' : 'mixer')

/** Two positions of a parameter, in either order. */
export type Ends = readonly [number, number]
const WHOLE: Ends = [0, 1]

const confined = (position: number, ends: Ends): number =>
  Math.min(Math.max(...ends), Math.max(Math.min(...ends), position))

export class Parameters {
  /** Each says whether something that runs by itself, such as a loop, is moving a parameter. */
  readonly drivers = new Set<(parameter: Parameter) => boolean>()

  /** Each hears of a client's move, with the position that the parameter had. */
  readonly onMove = new Set<(write: Writer, parameter: Parameter, before: number) => void>()

  constructor(
    private readonly live: Live,
    private readonly touches: Touches,
    private readonly drags: DragHistory,
  ) {}

  isDriven(parameter: Parameter): boolean {
    return [...this.drivers].some((drives) => drives(parameter))
  }

  /** For an id from a client that must have the parameter's own page. */
  movable(session: Session, id: number): Parameter {
    if (monitorMixOf(session, id)) return id as Parameter
    const { id: parameter, location } = parameterById(session, id)
    requireArea(session, areaAt(location))
    return parameter
  }

  move(parameter: Parameter, position: number): Action {
    // Read here, where the turn may still end, so that the write itself is short.
    const before = exactPositionOf(this.live, parameter)
    return (write) => {
      this.drags.note(parameter, write.move(parameter, position))
      for (const listener of this.onMove) listener(write, parameter, before)
      this.touches.moved(parameter)
    }
  }

  /** With `within`, to the nearest that lies between those two positions. */
  reset(parameter: Parameter, within = WHOLE): Action {
    return this.move(parameter, confined(defaultPositionOf(this.live, parameter), within))
  }

  /** With `within`, a value beyond those two positions is refused. */
  type(parameter: Parameter, text: string, within = WHOLE): Action {
    return (write) => this.typeInto(write, parameter, text, within)
  }

  private *typeInto(write: Writer, parameter: Parameter, text: string, within: Ends): Job {
    const position = confined(yield* positionForText(this.live, parameter, text, within), within)
    const { session } = write
    yield* write.perform(() =>
      this.move(
        monitorMixOf(session, parameter) ? parameter : parameterById(session, parameter).id,
        position,
      ),
    )
  }
}
