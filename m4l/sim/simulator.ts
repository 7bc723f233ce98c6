// A simulated Live with a device file open in it.
import { realClock } from './clock.ts'
import type { Clock } from './contract.ts'
import { Live } from './live/index.ts'
import { Device } from './max/device.ts'
import type { DeviceFile } from './max/file.ts'
import { Max } from './max/max.ts'
import type { MaxOptions, Stall } from './max/max.ts'
import type { Panel } from './max/panel.ts'
import { childLauncher, standInLauncher } from './max/process.ts'
import type { StandIn } from './max/process.ts'
import { quirksFor } from './quirks.ts'
import type { Quirks } from './quirks.ts'

export type LiveSet = ConstructorParameters<typeof Live>[0]

export interface SimulatorOptions extends Omit<MaxOptions, 'clock' | 'quirks'> {
  file: DeviceFile
  /** The device's name in the set. */
  name: string
  set: LiveSet
  /** Picks among the behaviours of Live and Max that are not known for sure. */
  seed?: number
  /** Overrides what the seed picked. */
  quirks?: Partial<Quirks>
  clock?: Clock
  /** For the process behind [node.script]. */
  env?: Record<string, string>
  /** Runs in place of that process. */
  standIn?: StandIn
  /** Called as each device loads. Opening a set waits until it resolves for one of them. */
  serves?: (device: Device) => Promise<void>
}

export interface Stats {
  operations: number
  /** The most operations in one turn since the last reading. */
  longestTurn: number
  observers: number
  discardedObservers: number
  /** LiveAPI objects that have been aimed, and not given an empty path since. */
  pathListeners: number
  symbols: number
  undoSteps: number
  consoleErrors: number
  /** Tasks that were made and not freed. */
  tasks: number
  /** [node.script] leaks memory in step with this. */
  atomsToNode: number
}

export class Simulator {
  readonly max: Max
  /** Another one after each `reopen` and `openSet`. */
  live: Live
  /** Resolves when the set that was opened last serves. */
  ready: Promise<void>
  private readonly loaded = new Map<string, Device>()
  private readonly closing = new Set<Promise<void>>()
  private copies = 1
  private discardedBefore = 0

  constructor(private readonly options: SimulatorOptions) {
    const { seed = 0, clock = realClock } = options
    this.max = new Max({ ...options, clock, quirks: { ...quirksFor(seed), ...options.quirks } })
    this.live = this.newLive(options.set)
    this.ready = this.loadAll([options.name])
  }

  /** The first copy. */
  get device(): Device {
    const [device] = this.loaded.values()
    if (!device) throw new Error('The set has no device')
    return device
  }

  get panel(): Panel {
    return this.device.panel
  }

  get serverPid(): number | undefined {
    return this.device.server?.pid
  }

  get opCost(): number {
    return this.max.opCost
  }

  set opCost(ms: number) {
    this.max.opCost = ms
  }

  stats(): Stats {
    const bridges = [...this.loaded.values()].map((device) => device.bridge)
    const stats = {
      ...this.max.counts,
      observers: bridges.reduce((sum, bridge) => sum + bridge.observers, 0),
      discardedObservers: bridges.reduce(
        (sum, bridge) => sum + bridge.discardedObservers,
        this.discardedBefore,
      ),
      pathListeners: bridges.reduce((sum, bridge) => sum + bridge.pathListeners, 0),
      symbols: this.max.symbols.size,
      undoSteps: this.live.undoSteps,
    }
    this.takeLongestTurn()
    return stats
  }

  /** In operations, since it was last taken. Unlike `stats`, it forces no garbage collection. */
  takeLongestTurn(): number {
    const { longestTurn } = this.max.counts
    this.max.counts.longestTurn = 0
    return longestTurn
  }

  /** Saves the set and opens it again: new ids, new scripts, new process. */
  reopen(): Promise<void> {
    return this.switchTo(this.live.save(), [...this.loaded.keys()])
  }

  /** Opens another set, and puts the device in it unless it was saved with one. */
  openSet(set: LiveSet): Promise<void> {
    return this.switchTo(set, [this.options.name])
  }

  /** Another copy in the same set. It does not wait for that copy to serve. */
  async addDevice(): Promise<Device> {
    const device = this.load(`${this.options.name} ${++this.copies}`)
    this.options.serves?.(device).catch(() => {})
    await device.started
    return device
  }

  /** Unloads a copy, and resolves when its process has gone. */
  removeDevice(device: Device): Promise<void> {
    for (const [name, other] of this.loaded) if (other === device) this.loaded.delete(name)
    const closed = device.close().then(() => void this.closing.delete(closed))
    this.closing.add(closed)
    this.discardedBefore += device.bridge.discardedObservers
    return closed
  }

  restartEngine(): void {
    this.device.reloadScripts()
  }

  /** Resolves when the process has gone. Max starts another, unless `restart` is false. */
  async killServer({ restart = true } = {}): Promise<void> {
    await this.device.server?.kill(restart)
  }

  stall(what: Stall = 'everything'): void {
    this.max.stall(what)
  }

  resume(): void {
    this.max.resume()
  }

  async close(): Promise<void> {
    this.max.quitting = true
    this.closeSet()
    await Promise.all(this.closing)
  }

  private switchTo(set: LiveSet, names: string[]): Promise<void> {
    this.closeSet()
    this.live = this.newLive(set)
    return (this.ready = this.loadAll(names))
  }

  private closeSet(): void {
    for (const device of [...this.loaded.values()]) void this.removeDevice(device)
    this.max.resume()
    this.live.close()
  }

  private newLive(set: LiveSet): Live {
    return new Live(set, { clock: this.max.clock, quirks: this.max.quirks })
  }

  private async loadAll(names: string[]): Promise<void> {
    const devices = names.map((name) => this.load(name))
    const served = Promise.race(devices.map((device) => this.options.serves?.(device)))
    await Promise.all([served, ...devices.map((device) => device.started), ...this.closing])
  }

  private load(name: string): Device {
    const { file, standIn, env = {} } = this.options
    const device = new Device({
      max: this.max,
      file,
      launcher: standIn ? standInLauncher(standIn) : childLauncher(env),
      connect: (host) => this.live.connectDevice(host, name),
    })
    this.loaded.set(name, device)
    return device
  }
}

export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const simulator = new Simulator(options)
  try {
    await simulator.ready
  } catch (fault) {
    await simulator.close()
    throw fault
  }
  return simulator
}
