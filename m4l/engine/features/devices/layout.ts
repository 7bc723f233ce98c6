// How the app's Device page divides a device. Reading a large device's names costs Live two
// operations each, so it is done in the background, once, and only for a device that stays on show.
import { LIMITS } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { chunks, controlsOf, ownBanksOf, type Bank, type Device } from '../../set/banks.ts'
import { groupByName, isUnnamed } from '../../set/grouping.ts'
import { folded } from '../../set/letters.ts'
import { parametersOf, readNames, searchWords } from '../../set/names.ts'
import type { Parameter } from '../../set/parameters.ts'

const DWELL_MS = 300
const KEPT_DEVICES = 64
const SEARCH_RESULTS = 64

export type NamedBank = Bank & { name: string }

interface Entry {
  names: Value<ReadonlyMap<Parameter, string>>
  reading: boolean
}

const paged = (parameters: readonly Parameter[], name: (page: number) => string): NamedBank[] =>
  chunks(parameters).map((page, i) => ({ name: name(i + 1), parameters: page }))

export class Layouts {
  private readonly entries = new Map<Device, Entry>()

  constructor(private readonly live: Live) {}

  /** The first bank is the same before and after the names are read, so nothing moves under a finger. */
  banksOf(device: Device): NamedBank[] {
    const { live } = this
    const controls = controlsOf(live, device)
    const own = ownBanksOf(live, device) as NamedBank[]
    if (own.length > 0) {
      const placed = new Set(own.flatMap(({ parameters }) => parameters))
      const rest = controls.filter((parameter) => !placed.has(parameter))
      return [...own, ...paged(rest, (page) => (page > 1 ? `More ${page}` : 'More'))]
    }
    const pages = paged(controls, (page) => (page > 1 ? `Page ${page}` : 'Main'))
    const main = pages[0] ?? { name: 'Main', parameters: [] }
    if (pages.length <= 1) return [main]
    const first = controls.slice(0, LIMITS.bankSize)
    if (first.every((id, i) => isUnnamed(live.get(id, 'name'), i + 1))) return pages
    const names = this.namesOf(device, controls, DWELL_MS)
    if (!names) return [main]
    const sections = live.memo(`sections ${device}`, () => groupByName(this.cachedNames(device)))
    if (!sections) return pages
    return [
      main,
      ...sections.map(({ name, members }) => ({ name, parameters: members.map((i) => controls[i] ?? 0) })),
    ]
  }

  /** A parameter with just that name comes first, so that a jump to it lands on screen. */
  search(device: Device, query: string): Parameter[] {
    const controls = controlsOf(this.live, device)
    const names = this.namesOf(device, controls, 0)
    const words = searchWords(query)
    const nameOf = (id: Parameter): string => folded(names?.get(id) ?? '')
    const found = controls.filter((id) => names && words.every((word) => nameOf(id).includes(word)))
    const exact = found.filter((id) => nameOf(id).trim() === folded(query))
    return [...new Set([...exact, ...found])].slice(0, SEARCH_RESULTS)
  }

  /** A preset can rename parameters. Those on show are observed, and tell us to read all again. */
  check(device: Device, shown: readonly (Parameter | 0)[]): void {
    const names = this.entries.get(device)?.names.get()
    if (shown.some((id) => id && names?.has(id) && names.get(id) !== this.live.get(id, 'name'))) {
      this.read(device, DWELL_MS)
    }
  }

  private cachedNames(device: Device): string[] {
    const names = this.entry(device).names.get()
    return controlsOf(this.live, device).map((id) => names.get(id) ?? '')
  }

  /** Null until they have first been read. Parameters that are new since then have none for a moment. */
  private namesOf(
    device: Device,
    controls: Parameter[],
    wait: number,
  ): ReadonlyMap<Parameter, string> | null {
    const names = this.entry(device).names.get()
    if (!controls.every((id) => names.has(id))) this.read(device, wait)
    return controls.some((id) => names.has(id)) ? names : null
  }

  private entry(device: Device): Entry {
    let entry = this.entries.get(device)
    if (!entry) {
      entry = { names: new Value<ReadonlyMap<Parameter, string>>(new Map()), reading: false }
      const unused = [...this.entries].find(([, { names }]) => !names.used)
      if (unused && this.entries.size >= KEPT_DEVICES) this.entries.delete(unused[0])
      this.entries.set(device, entry)
    }
    return entry
  }

  private read(device: Device, wait: number): void {
    const entry = this.entry(device)
    if (entry.reading) return
    entry.reading = true
    const { scheduler } = this.live
    if (wait === 0) scheduler.start(this.load(device, entry))
    else scheduler.after(wait, () => scheduler.start(this.load(device, entry)))
  }

  private *load(device: Device, entry: Entry): Job {
    let abandoned = false
    const names = yield* readNames(this.live, () => {
      abandoned ||= !entry.names.used
      return abandoned ? [] : parametersOf(this.live, device)
    })
    entry.reading = false
    if (!abandoned) entry.names.set(names)
    else if (entry.names.used) this.read(device, 0)
  }
}
