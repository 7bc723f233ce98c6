// Keeps a fader's own value from it while it moves, since a late echo would pull it back.
import { commandEntry, commands, states } from '../../../protocol/table.ts'
import type { Command, DeclaredCommand, Update } from '../../../protocol/table.ts'
import type { Cancel, Clock } from '../clients/clock.ts'

/** Less than this is rounding, not a different value. */
const TOLERANCE = 1e-4

/** A command that holds its echo has the name of its state. */
const HELD = new Set(
  Object.entries<DeclaredCommand>(commands).flatMap(([name, { echo }]) =>
    echo && name in states ? name : [],
  ),
)

interface Hold {
  /** Where the client's fader stands. */
  shown: number
  /** The client has asked for a value that is not its own, so they pass. */
  open: boolean
  cancel: Cancel
}

const WHOLE_VIEW = { knobbler: true, current: true, left: 0, count: Infinity }

const keyOf = (name: string, at: readonly number[]): string => [name, ...at].join()

export class Echoes {
  private readonly holds = new Map<string, Hold>()
  /** Live's last word, for when a move changes nothing in it: a switch, a refusal, an empty slot. */
  private readonly latest = new Map<string, Update>()

  /** Live's last word on a fader that has left the client's view is soon out of date. */
  private view = WHOLE_VIEW

  constructor(
    private readonly clock: Clock,
    private readonly correct: (update: Update) => void,
  ) {}

  noteCommand(command: Command): void {
    this.noteView(command)
    const { name, at, value } = command
    const { echo } = commandEntry(name)
    if (echo) {
      const key = keyOf(name, at)
      this.holds.get(key)?.cancel()
      // Unless Main is selected, this address tells a track's side, which no move is to be answered with.
      if (name === 'crossfader' && !this.holds.has(key)) this.latest.delete(key)
      const cancel = this.clock.after(echo, () => {
        this.compare(key)
        this.holds.delete(key)
      })
      this.holds.set(key, { shown: value as number, open: false, cancel })
    } else if (name === 'refresh') {
      for (const hold of this.holds.values()) hold.open = true
    } else if (name.endsWith('Default')) {
      const control = name.slice(0, -'Default'.length)
      const hold = this.holds.get(keyOf(HELD.has(control) ? control : `${control}Value`, at))
      if (hold) hold.open = true
    }
  }

  /** Whether the client is to have this update now. */
  passes(update: Update): boolean {
    if (!HELD.has(update[0])) return true
    const key = keyOf(update[0], update[1])
    this.latest.set(key, update)
    const hold = this.holds.get(key)
    if (hold?.open) hold.shown = update[2] as number
    return !hold || hold.open
  }

  /** Sends what is held and differs, without waiting for the holds to end. */
  compareAll(): void {
    for (const key of this.holds.keys()) this.compare(key)
  }

  clear(): void {
    for (const hold of this.holds.values()) hold.cancel()
    this.holds.clear()
    this.latest.clear()
    this.view = WHOLE_VIEW
  }

  private noteView({ name, value }: Command): void {
    if (name === 'watch') this.view = { ...this.view, knobbler: false }
    else if (name === 'mixerView') this.view = { ...this.view, left: value[0], count: value[1] }
    else if (name === 'currentShow' || name === 'currentHide') {
      this.view = { ...this.view, current: name === 'currentShow' }
    }
  }

  private inView([name, [place = 0]]: Update): boolean {
    const { knobbler, current, left, count } = this.view
    if (name.startsWith('strip')) return knobbler && place >= left && place < left + count
    return knobbler && (current || name !== 'currentValue')
  }

  private compare(key: string): void {
    const hold = this.holds.get(key)
    const update = this.latest.get(key)
    if (!hold || !update || !this.inView(update)) return
    if (Math.abs((update[2] as number) - hold.shown) < TOLERANCE) return
    hold.shown = update[2] as number
    this.correct(update)
  }
}
