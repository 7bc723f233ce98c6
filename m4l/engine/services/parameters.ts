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
import type { Touches } from './touches.ts'

/** The page on which a parameter lives. */
export const areaAt = ({ device }: Location): Area => (device ? 'device' : 'mixer')

export class Parameters {
  /** Each says whether something that runs by itself, such as a loop, is moving a parameter. */
  readonly drivers = new Set<(parameter: Parameter) => boolean>()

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
    const { id: parameter, location } = parameterById(session, id)
    requireArea(session, areaAt(location))
    return parameter
  }

  move(parameter: Parameter, position: number): Action {
    // Read here, where the turn may still end, so that the write itself is short.
    exactPositionOf(this.live, parameter)
    return (write) => {
      this.drags.note(parameter, write.move(parameter, position))
      this.touches.moved(parameter)
    }
  }

  reset(parameter: Parameter): Action {
    return this.move(parameter, defaultPositionOf(this.live, parameter))
  }

  type(parameter: Parameter, text: string): Action {
    return (write) => this.typeInto(write, parameter, text)
  }

  private *typeInto(write: Writer, parameter: Parameter, text: string): Job {
    const position = yield* positionForText(this.live, parameter, text)
    yield* write.perform(() => this.move(parameterById(write.session, parameter).id, position))
  }
}
