// Where Return leads: to how things stood before the last recall or morph that changed anything.
import type { Live } from '../../live/live.ts'
import { Value } from '../../live/signals.ts'
import { exactPositionOf, slackOf, type Parameter } from '../../set/parameters.ts'
import type { Setting } from './capture.ts'

export interface Way {
  settings: Map<Parameter, Setting>
  throughMixer: boolean
}

const noWay = (): Way => ({ settings: new Map(), throughMixer: false })

export class WayBack {
  readonly exists = new Value(false)
  /** As it was when this gesture began. */
  private earlier: Way | undefined
  private gesture = noWay()
  private changedAny = false
  private joined = false
  /** Where each parameter was left, to tell a change by hand. */
  private readonly left = new Map<Parameter, number>()

  constructor(private readonly live: Live) {}

  get way(): Way {
    const { earlier, gesture } = this
    if (!earlier) return gesture
    if (!this.changedAny) return earlier
    if (!this.joined) return gesture
    return {
      settings: new Map([...gesture.settings, ...earlier.settings]),
      throughMixer: gesture.throughMixer || earlier.throughMixer,
    }
  }

  /** With `joins`, it counts as one with the last, unless a parameter turns out to have been moved since. */
  begin(joins: boolean): void {
    this.earlier = this.exists.peek() ? this.way : undefined
    this.joined = joins && (this.changedAny || this.joined)
    this.gesture = noWay()
    this.changedAny = false
    for (const parameter of this.left.keys()) {
      if (!this.earlier?.settings.has(parameter)) this.left.delete(parameter)
    }
  }

  /** From here, nothing that is noted changes where a parameter returns to. */
  fix(): void {
    this.gesture = this.way
    this.earlier = undefined
  }

  clear(): void {
    this.exists.set(false)
    this.begin(false)
  }

  passesMixer(): void {
    this.gesture.throughMixer = true
  }

  wasMoved(parameter: Parameter): boolean {
    const { live } = this
    return !this.isAsLeft(parameter, exactPositionOf(live, parameter), slackOf(live, parameter))
  }

  isAsLeft(parameter: Parameter, position: number, slack: number): boolean {
    return Math.abs((this.left.get(parameter) ?? position) - position) < slack
  }

  /** `stood` is where it was found, and `moved` what `wasMoved` said of that. */
  note(parameter: Parameter, stood: Setting, left: number, moved: boolean): void {
    if (!this.gesture.settings.has(parameter)) {
      this.gesture.settings.set(parameter, stood)
      if (moved) this.joined = false
    }
    if (left !== stood.position) this.changedAny = true
    this.left.set(parameter, left)
    this.exists.set(true)
  }
}
