// The built device's engine and the server's hub in one process, on a manual clock, so that counts are exact.
import { setImmediate } from 'node:timers/promises'
import { SERVER_INPUT, SERVER_OUTPUT } from '../../m4l/link/patch.ts'
import { ClientHub } from '../../m4l/server/clients/hub.ts'
import { readDeviceFile, type DeviceFile } from '../../m4l/sim/max/file.ts'
import type { Costs } from '../../m4l/sim/max/max.ts'
import type { StandIn } from '../../m4l/sim/max/process.ts'
import { Simulator, type LiveSet, type Stats } from '../../m4l/sim/simulator.ts'
import type { Watch } from '../../protocol/index.ts'
import { DEVICE_FILE } from '../build/paths.ts'
import { BusyClock } from './busy-clock.ts'
import { Tablet, type TabletOptions } from './tablet.ts'

/** Longer than any timer of the engine's, so that a teardown or a background read cannot go uncounted. */
const QUIET_MS = 2000
const PATIENCE_MS = 600_000

export interface InProcessOptions extends Costs {
  seed?: number
}

let file: DeviceFile | undefined

export class InProcessRig {
  readonly clock = new BusyClock()
  readonly simulator: Simulator
  readonly tablets = new Set<Tablet>()
  hub!: ClientHub
  private longestBefore = 0
  /** Real milliseconds spent in the hub on what the engine sent. */
  hubMs = 0

  constructor(set: LiveSet, options: InProcessOptions = {}) {
    file ??= readDeviceFile(DEVICE_FILE)
    const { clock } = this
    this.simulator = new Simulator({
      ...options,
      file,
      name: 'Handspan',
      set,
      clock,
      simulatedWork: true,
      standIn: this.server,
    })
    clock.worked = () => this.simulator.max.worked
  }

  get live(): Simulator['live'] {
    return this.simulator.live
  }

  /** Its `longestTurn` is that of the whole run. */
  get counts(): Omit<Stats, 'discardedObservers' | 'undoSteps'> {
    const { max, device } = this.simulator
    return {
      ...max.counts,
      longestTurn: Math.max(this.longestBefore, max.counts.longestTurn),
      observers: device.bridge.observers,
      pathListeners: device.bridge.pathListeners,
      symbols: max.symbols.size,
    }
  }

  /** Slow: it takes a garbage collection, which spares all that the present turn of the event loop has touched. */
  async discardedObservers(): Promise<number> {
    await setImmediate()
    this.longestBefore = this.counts.longestTurn
    return this.simulator.stats().discardedObservers
  }

  /** A client that shows `watch`, once all is quiet. */
  join(watch: Watch | undefined, options?: TabletOptions): Tablet {
    const tablet = new Tablet(this, options)
    tablet.connect(watch)
    this.quiet()
    return tablet
  }

  /** Until no operation has been made for a while. */
  quiet(): void {
    const { counts } = this.simulator.max
    for (let waited = 0; waited < PATIENCE_MS; waited += QUIET_MS) {
      const before = counts.operations
      this.clock.advance(QUIET_MS)
      if (counts.operations === before) return this.check()
    }
    throw new Error('The engine never came to rest.')
  }

  /** A figure means nothing if the work behind it failed. */
  check(): void {
    const error = this.simulator.max.console.find(({ level }) => level === 'error')
    if (error) throw new Error(`An error in Max's console: ${error.text}`)
  }

  async close(): Promise<void> {
    for (const tablet of this.tablets) tablet.leave()
    await this.simulator.close()
  }

  private readonly server: StandIn = (outlet) => {
    const { max } = this.simulator
    this.hub = new ClientHub({
      clock: this.clock,
      toEngine: (frame) => outlet([SERVER_OUTPUT.link, ...frame]),
      toMidi: (bytes) => outlet([SERVER_OUTPUT.midi, ...bytes]),
      setup() {},
      liveSilent() {},
      log: (text) => max.post(text),
      report: (fault) => max.error(String((fault as Error).stack)),
    })
    outlet([SERVER_OUTPUT.up])
    return ([selector, ...frame]) => {
      const began = performance.now()
      if (selector === SERVER_INPUT.link) this.hub.fromEngine(frame)
      this.hubMs += performance.now() - began
    }
  }
}

/** Opens a set, lets the device finish loading, and closes it after `play`. */
export async function withInProcessRig<Result>(
  set: LiveSet,
  options: InProcessOptions,
  play: (rig: InProcessRig) => Result | Promise<Result>,
): Promise<Result> {
  const rig = new InProcessRig(set, options)
  try {
    await rig.simulator.ready
    rig.quiet()
    const result = await play(rig)
    rig.check()
    return result
  } finally {
    await rig.close()
  }
}
