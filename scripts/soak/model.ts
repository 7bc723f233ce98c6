// Reads the simulated Live directly. It costs no operations, and asks the engine nothing.
import type { Bridge } from '../../m4l/sim/live/api/bridge.ts'
import type { LiveObject } from '../../m4l/sim/live/model/object.ts'
import { mustResolve } from '../../m4l/sim/live/paths.ts'
import type { InProcessRig } from '../simulation/in-process.ts'

export const SONG = 'live_set'
/** What the simulator charges. */
const SYMBOLS_ON_CONTACT = 3

/** Objects are their paths. */
export class Model {
  private readonly bridge: Bridge

  constructor(private readonly rig: InProcessRig) {
    this.bridge = rig.simulator.device.bridge as Bridge
  }

  number(path: string, member: string): number {
    return this.rig.live.get(path, member) as number
  }

  flag(path: string, member: string): boolean {
    return this.number(path, member) !== 0
  }

  text(path: string, member: string): string {
    return this.rig.live.get(path, member) as string
  }

  child(path: string, member: string): string | undefined {
    return (this.rig.live.get(path, member) as { ref: string } | null)?.ref
  }

  list(path: string, member: string): string[] {
    return (this.rig.live.get(path, member) as { ref: string }[]).map(({ ref }) => ref)
  }

  /** The number by which the device knows it. */
  id(path: string | undefined): number {
    return path ? this.bridge.ids.handleOf(mustResolve(this.bridge.world, path)).id : 0
  }

  /** The pitches that a device holds on a track, if it is still there. */
  soundingOn(id: number): unknown[] {
    const track = this.object(id)
    return track?.alive ? (this.rig.live.get(track.path, 'sounding_notes') as unknown[]) : []
  }

  /** Unlike a path or an id, this stays with the object through moves, deletion and undo. */
  object(id: number): LiveObject | undefined {
    return this.bridge.ids.find(id)?.object
  }

  /** Each time that the device saves its mappings in the set, Max keeps their text as a symbol. */
  savedSymbols(): number {
    return [...this.rig.simulator.max.symbols].filter((text) => text.includes('"handspan-mappings"')).length
  }

  /** Now and then a save also moves older records into a bundle, whose pieces have keys of their own. */
  bundleSymbols(): number {
    return [...this.rig.simulator.max.symbols].filter((text) => /^(\||p\d+$)/.test(text)).length
  }

  /** The first save also brings three fixed words, however late in the show it comes. */
  firstSaveSymbols(): number {
    return ['getid', 'id', 'state'].filter((word) => this.rig.simulator.max.symbols.has(word)).length
  }

  /** How many symbols Max has made on first contact with Live's objects, which no device can avoid. */
  contactSymbols(): number {
    return (
      [...this.bridge.ids['byId'].values()].filter(({ contacted }) => contacted).length * SYMBOLS_ON_CONTACT
    )
  }
}
