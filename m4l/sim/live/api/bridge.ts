// One device's connection to Live: its ids, its observers, and what it stores in the set.
import { isDeepStrictEqual } from 'node:util'
import type { DeviceBridge, MaxHost } from '../../contract.ts'
import { checkNotNotifying } from '../access.ts'
import type { MaxDevice } from '../model/device.ts'
import type { LiveObject } from '../model/object.ts'
import { refuse, Refusal } from '../refusal.ts'
import type { World } from '../world.ts'
import { Atoms } from './atoms.ts'
import { Census } from './census.ts'
import type { Faults } from './faults.ts'
import { Ids } from './ids.ts'
import { liveApiFor } from './live-api.ts'

/** How long after the bang a saved [live.object] finds its target, where it does so late. */
const RESTORE_MS = 50

let symbols = 0

export class Bridge implements DeviceBridge {
  readonly world: World
  faults: Faults | undefined
  readonly ids: Ids
  readonly atoms: Atoms
  readonly census = new Census()
  readonly LiveAPI: unknown = liveApiFor(this)
  phase: 'loading' | 'ready' | 'closed' = 'loading'
  private readonly passingObjects = new Map<string, LiveObject>()
  private readonly unrestored: Set<string>
  private readonly timers = new Set<() => void>()

  constructor(
    readonly device: MaxDevice,
    readonly host: MaxHost,
    ordinal: number,
  ) {
    const { quirks } = (this.world = device.world)
    const [first, next] = device.ids ?? [ordinal * 100, ordinal * 100 + 1]
    const start = quirks.idsOverlapAfterReopen ? first + 1 : next
    this.ids = new Ids((device.ids = [start, start]))
    this.atoms = new Atoms(this.ids, quirks)
    this.unrestored = new Set(device.objects.keys())
    device.loaded = true
  }

  get notifying(): boolean {
    return this.world.notifying > 0
  }

  get observers(): number {
    return this.census.armed.size
  }

  get discardedObservers(): number {
    return this.census.countDiscarded()
  }

  get pathListeners(): number {
    return this.census.listening.size
  }

  start(): void {
    if (this.phase !== 'loading') return
    this.phase = 'ready'
    if (this.world.quirks.objectsReadyAtBang || this.unrestored.size === 0) this.unrestored.clear()
    else this.later(RESTORE_MS, () => this.unrestored.clear())
  }

  storedValue(longName: string): unknown {
    return structuredClone(this.device.stored.get(longName))
  }

  store(longName: string, value: unknown, restore: (value: unknown) => void): void {
    const { stored } = this.device
    const [before, after] = [stored.get(longName), structuredClone(value)]
    if (isDeepStrictEqual(before, after)) return
    const put = (kept: unknown) => (): void => {
      if (!this.world.quirks.undoRevertsStoredState) return
      stored.set(longName, kept)
      if (this.phase !== 'closed') restore(structuredClone(kept))
    }
    this.attempt(`storing ${longName}`, undefined, () => {
      checkNotNotifying(this.device)
      stored.set(longName, after)
      this.world.change(() => this.world.record({ undo: put(before), redo: put(after) }))
    })
  }

  pointObject(box: string, id: number, persistent: boolean): void {
    this.attempt('live.object', undefined, () => {
      this.checkReady()
      if (persistent) checkNotNotifying(this.device)
      const objects = persistent ? this.device.objects : this.passingObjects
      const put = (target: LiveObject | undefined) => (): void => {
        if (target) objects.set(box, target)
        else objects.delete(box)
      }
      const before = objects.get(box)
      const after = id === 0 ? undefined : (this.ids.find(id)?.object ?? refuse(`invalid id ${id}`))
      this.unrestored.delete(box)
      put(after)()
      if (persistent && before !== after && this.world.quirks.pointingAddsUndoStep)
        this.world.change(() => this.world.record({ undo: put(before), redo: put(after) }))
    })
  }

  objectId(box: string): number {
    const target = this.device.objects.get(box) ?? this.passingObjects.get(box)
    return target?.alive && !this.unrestored.has(box) ? this.ids.handleOf(target).id : 0
  }

  sendMidi(byte: number): void {
    this.device.midi_outputs[0]?.take(byte)
  }

  close(): void {
    if (this.phase === 'closed') return
    this.phase = 'closed'
    this.device.loaded = false
    this.census.close()
    for (const cancel of this.timers) cancel()
  }

  checkReady(): void {
    if (this.phase === 'loading') refuse('Live API is not initialized')
    if (this.phase === 'closed') refuse('the device has been unloaded')
  }

  /** Live never throws at a script: it prints a line, and hands back junk. */
  attempt<T>(what: string, junk: T, run: () => T): T {
    try {
      return run()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.host.error(`${what}: ${error.message}`)
      return junk
    }
  }

  later(ms: number, run: () => void): void {
    const cancel = this.world.clock.after(ms, () => {
      this.timers.delete(cancel)
      run()
    })
    this.timers.add(cancel)
  }

  /** Symbols of Max's own making, whose text nobody sees. */
  leak(count: number): void {
    for (let i = 0; i < count; i++) this.host.intern(`u${++symbols}.liveapi`)
  }
}
