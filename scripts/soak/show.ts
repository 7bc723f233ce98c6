// A show in acts. In each interval every picture is held against Live, and what could leak is measured.
import type { Connection } from '../../m4l/server/clients/contract.ts'
import { LIMITS } from '../../protocol/index.ts'
import { OPERATION_MS } from '../bench/counted/index.ts'
import { engineMegabytes } from '../bench/memory.ts'
import { clipsPage, fullMixerPage, SCREENFUL } from '../bench/pages.ts'
import { setOf, type Size } from '../bench/rows.ts'
import { withInProcessRig, type InProcessRig } from '../simulation/in-process.ts'
import { Dice } from './dice.ts'
import { Editor } from './editor.ts'
import { Model, SONG } from './model.ts'
import { Player, type Gesture } from './player.ts'
import { compare, type Mappings } from './truth.ts'

export interface Programme {
  size: Size
  players: number
  minutes: number
  acts: number
  seed: number
  /** What a player does next, and the longest pause before it. */
  gesture(player: Player): Gesture
  pauseMs: number
  /** Whether Live plays and is edited meanwhile. */
  busy: boolean
}

export interface Interval {
  minute: number
  /** Addresses compared with Live. */
  compared: number
  wrong: string[]
  /** With every tablet on the Setup page. */
  observers: number
  /** Less those that Max makes on first contact with an object, and less those of the saves. */
  symbols: number
  /** Symbols that hold a version of the mappings. */
  saves: number
  tasks: number
  engineMegabytes: number
  /** Clients that have left, and that the server still holds in memory. */
  ghosts: number
  /** From asking for the top left of the grid until all its cells have come. */
  gridMs: number
}

export interface Report {
  intervals: Interval[]
  done: Record<string, number>
  longestTurn: number
  hangingNotes: number
  discardedObservers: number
  atomsPerSecond: number
}

const EDIT_PAUSE_MS = 8000
/** Slower than the app's, or heartbeats would take most of the run. They never reach the engine. */
const BEAT_MS = 1000
const SETUP_PAGE = { transport: true }

class Show {
  readonly players: Player[]
  readonly editor: Editor
  private readonly dice: Dice
  private readonly model: Model
  private readonly mappings: Mappings = new Map()
  private readonly clients = new Set<WeakRef<Connection>>()

  constructor(
    private readonly rig: InProcessRig,
    private readonly programme: Programme,
  ) {
    const { seed, size, players } = programme
    const { mappings } = this
    const [dice, model] = [(this.dice = new Dice(seed)), (this.model = new Model(rig))]
    const met = new WeakSet<Connection>()
    rig.hub.onChange(() => {
      for (const client of rig.hub.connections) {
        if (!met.has(client)) this.clients.add(new WeakRef(client))
        met.add(client)
      }
    })
    this.editor = new Editor(rig, dice, size)
    this.players = Array.from({ length: players }, (_, index) => {
      const slots = [...Array(LIMITS.slots).keys()].flatMap((slot) =>
        slot % players === index ? slot + 1 : [],
      )
      return new Player(rig.join(SETUP_PAGE, { beat: BEAT_MS }), dice, { model, mappings, slots })
    })
  }

  /** All on the dearest pages at once, so that the pool of observers has its full size from the start. */
  soundCheck(): void {
    const { rig, players } = this
    for (const page of [fullMixerPage, (left: number, top: number) => clipsPage(left, top, 2 * SCREENFUL)]) {
      players.forEach(({ tablet }, index) =>
        tablet.show(page((index % 2) * 2 * SCREENFUL, (index >> 1) * SCREENFUL)),
      )
      rig.quiet()
    }
  }

  /** Ends when the last gesture has. */
  act(ms: number): void {
    const { rig, dice, programme, editor } = this
    const end = rig.clock.now() + ms
    function* repeat(gesture: () => Gesture | void, pauseMs: number): Gesture {
      while (rig.clock.now() < end) {
        yield* gesture() ?? []
        yield Math.min(dice.below(pauseMs), end - rig.clock.now())
      }
    }
    const parts = this.players.map((player) => repeat(() => programme.gesture(player), programme.pauseMs))
    if (programme.busy) {
      rig.live.call(SONG, 'start_playing')
      parts.push(repeat(() => editor.edit(), EDIT_PAUSE_MS))
    }
    let playing = parts.length
    const resume = (part: Gesture): void => {
      const { done, value } = part.next()
      if (done) playing--
      else rig.clock.after(value, () => resume(part))
    }
    parts.forEach(resume)
    while (playing > 0) {
      rig.clock.advance(1000)
      rig.check()
    }
  }

  async interval(minute: number): Promise<Interval> {
    const { rig, model } = this
    const tablets = this.players.map(({ tablet }) => tablet)
    rig.live.call(SONG, 'stop_playing')
    rig.quiet()
    const pictures = tablets.map((tablet) => compare(rig, tablet, this.mappings))
    const pages = tablets.map(({ watch }) => watch ?? {})
    for (const tablet of tablets) tablet.show(SETUP_PAGE)
    rig.quiet()
    const { observers, symbols, tasks } = rig.counts
    const measured = {
      observers,
      symbols:
        symbols -
        model.contactSymbols() -
        model.savedSymbols() -
        model.bundleSymbols() -
        model.firstSaveSymbols(),
      saves: model.savedSymbols(),
      tasks,
      engineMegabytes: await engineMegabytes(),
      ghosts: [...this.clients].filter((client) => client.deref()).length - rig.hub.count,
      gridMs: this.timeGrid(),
    }
    tablets.forEach((tablet, index) => tablet.show(pages[index] ?? {}))
    return {
      minute,
      compared: pictures.reduce((sum, { due }) => sum + due, 0),
      wrong: pictures.flatMap(({ wrong }, index) => wrong.map((text) => `Tablet ${index + 1}: ${text}`)),
      ...measured,
    }
  }

  private timeGrid(): number {
    const { clock } = this.rig
    const { tablet } = this.players[0] as Player
    const began = clock.now()
    let last = NaN
    const stop = tablet.onUpdate(([name]) => void (name === 'cell' && (last = clock.now())))
    tablet.show(clipsPage())
    this.rig.quiet()
    stop()
    return last - began
  }
}

export function playShow(programme: Programme, told?: (interval: Interval) => void): Promise<Report> {
  const { size, seed, minutes, acts } = programme
  return withInProcessRig(setOf(size), { seed, opCost: OPERATION_MS }, async (rig) => {
    const show = new Show(rig, programme)
    const intervals: Interval[] = []
    show.soundCheck()
    const start = { at: rig.clock.now(), atoms: rig.counts.atomsToNode }
    for (let act = 1; act <= acts; act++) {
      show.act((minutes * 60_000) / acts)
      const interval = await show.interval((minutes * act) / acts)
      intervals.push(interval)
      told?.(interval)
    }
    const done: Report['done'] = { edits: show.editor.edits }
    for (const [what, count] of show.players.flatMap((player) =>
      Object.entries({ ...player.done, ...player.visits.done }),
    )) {
      done[what] = (done[what] ?? 0) + count
    }
    return {
      intervals,
      done,
      hangingNotes: show.players.reduce((sum, { hangingNotes }) => sum + hangingNotes, 0),
      longestTurn: rig.counts.longestTurn,
      discardedObservers: await rig.discardedObservers(),
      atomsPerSecond: (1000 * (rig.counts.atomsToNode - start.atoms)) / (rig.clock.now() - start.at),
    }
  })
}
