// The banks of a device that has a layout. Live's usual order of parameters is trusted as far as it proves
// right for what is on show; at any surprise all names are read, and matched.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import { Value } from '../live/signals.ts'
import { controlsOf, type Device } from '../set/banks.ts'
import { arrange, type Arranged } from '../set/layouts/arrange.ts'
import { layoutOf, matching, type Layout } from '../set/layouts/parse.ts'
import type { Parameter } from '../set/parameters.ts'

const KEPT_DEVICES = 64

export interface Design {
  layout: Layout
  controls: readonly Parameter[]
  names: readonly string[]
  banks: Arranged[]
}

interface Reading {
  /** The list of parameters that the names are of. */
  of: string
  names: string[] | null
}

export class Designs {
  private readonly readings = new Map<Device, Value<Reading | null>>()

  constructor(private readonly live: Live) {}

  /** Undefined for a device with no layout, and null while its names are being read. */
  of(device: Device): Design | undefined | null {
    const { live } = this
    const layout = layoutOf(live.get(device, 'class_name'))
    if (!layout || live.isUnreadable(device)) return undefined
    const controls = controlsOf(live, device)
    const names = this.namesOf(device, controls.length === layout.order.length ? layout.order : undefined)
    return (
      names && {
        layout,
        controls,
        names,
        banks: live.memo(`design ${device} ${names.join()}`, () => arrange(layout, names)),
      }
    )
  }

  /** The original names of all but the on switch. `guess` stands until something proves it wrong. */
  namesOf(device: Device, guess?: readonly string[]): readonly string[] | null {
    const controls = controlsOf(this.live, device)
    const reading = this.readingOf(device).get()
    if (reading?.of === controls.join()) return reading.names
    if (!guess) this.read(device, controls)
    return guess ?? null
  }

  /** Whether these have the names that they were taken to have. If not, all are read again. */
  confirms(
    device: Device,
    { controls, names }: Pick<Design, 'controls' | 'names'>,
    indexes: number[],
    observed: boolean,
  ): boolean {
    const { live } = this
    const isNamed = (id: Parameter, name?: string): boolean =>
      observed
        ? // The name comes with its observer, and is nearly always the original one.
          live.get(id, 'name').trim() === name || live.get(id, 'original_name').trim() === name
        : live.once(`${id} first name`, () => live.peek(id, 'original_name')).trim() === name
    const right = indexes.every((i) => isNamed(controls[i] as Parameter, names[i]))
    // A name that is not observed was right when it was read.
    if (right || (!observed && this.readingOf(device).peek()?.names)) return true
    this.read(device, controls)
    return false
  }

  /** Those of `indexes` that another setting of the device makes idle, such as a rate in hertz while it is synced. */
  idle(device: Device, design: Design, indexes: number[]): number[] {
    const { live } = this
    const { layout, names, controls } = design
    return indexes.filter((index) =>
      layout.alternatives.some(({ switchName, pattern, choices }) => {
        const at = matching(pattern, names[index] as string) === undefined ? -1 : names.indexOf(switchName)
        const id = controls[at]
        return (
          id &&
          this.confirms(device, design, [at], true) &&
          !choices.includes(Math.round(live.get(id, 'value') - live.get(id, 'min')))
        )
      }),
    )
  }

  private readingOf(device: Device): Value<Reading | null> {
    const { readings } = this
    const unused =
      readings.size > KEPT_DEVICES && [...readings].find(([other, value]) => other !== device && !value.used)
    if (unused) readings.delete(unused[0])
    if (!readings.has(device)) readings.set(device, new Value(null))
    return readings.get(device) as Value<Reading | null>
  }

  private read(device: Device, controls: readonly Parameter[]): void {
    const { live } = this
    const [reading, of] = [this.readingOf(device), controls.join()]
    function* job(): Job {
      if (reading.peek()?.of === of && !reading.peek()?.names) return
      const own: Reading = { of, names: null }
      reading.set(own)
      const names: string[] = []
      try {
        for (const id of controls) {
          names.push(
            yield* live.scheduler.read(() =>
              live.exists(id) ? (live.scheduler.beforeRead(), live.fresh(id, 'original_name').trim()) : '',
            ),
          )
          yield
        }
      } finally {
        if (reading.peek() === own) reading.set(names.length === controls.length ? { of, names } : null)
      }
    }
    live.scheduler.start(job())
  }
}
