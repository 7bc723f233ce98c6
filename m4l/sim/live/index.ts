import type { Clock, DeviceBridge, MaxHost } from '../contract.ts'
import type { Quirks } from '../quirks.ts'
import { device } from '../sets/builders.ts'
import { checkObject } from '../sets/check.ts'
import { SET_VERSION, type Ref, type SetData } from '../sets/format.ts'
import { callFunction, getMember, setMember, type Caller } from './access.ts'
import { Bridge } from './api/bridge.ts'
import { Faults, type FaultPlan } from './api/faults.ts'
import { isObjectType } from './lom.ts'
import { MaxDevice } from './model/device.ts'
import { LiveObject } from './model/object.ts'
import { devicesIn } from './model/rack.ts'
import { mustResolve } from './paths.ts'
import { refuse } from './refusal.ts'
import { World } from './world.ts'

export { Refusal } from './refusal.ts'

/**
 * Live with one set open. `get`, `set` and `call` are the hand on the mouse: they cost no operations,
 * spell objects as `{ref: path}`, and throw a `Refusal` for what Live would not do.
 */
export class Live {
  private readonly world: World
  private readonly bridges: Bridge[] = []
  private readonly hand: Caller = {
    byPerson: true,
    take: (type, given, name) => this.fromHand(type, given.shift(), name),
  }

  constructor(set: SetData, { clock, quirks }: { clock: Clock; quirks: Quirks }) {
    this.world = new World(set, clock, quirks)
  }

  /** How many steps Undo could take back. */
  get undoSteps(): number {
    return this.world.history.steps
  }

  /** For a test to tell whether Live has yet to act on what a script asked, or has acted since it looked. */
  get ticks(): { pending: boolean; deferred: number } {
    const { pending, deferred } = this.world.ticks
    return { pending, deferred }
  }

  /** Takes up the saved Max device of that name, wherever it is, or adds one last on Main. */
  connectDevice(host: MaxHost, name: string): DeviceBridge {
    const bridge = new Bridge(this.savedDevice(name) ?? this.addDevice(name), host, this.bridges.length)
    this.bridges.push(bridge)
    return bridge
  }

  get(path: string, member: string): unknown {
    if (member === 'sounding_notes')
      return Reflect.get(mustResolve(this.world, path), member) ?? refuse('that is no track')
    return toHand(getMember(mustResolve(this.world, path), member))
  }

  set(path: string, member: string, value: unknown): void {
    setMember(mustResolve(this.world, path), member, [value], this.hand)
  }

  call(path: string, member: string, ...args: unknown[]): unknown {
    return toHand(callFunction(mustResolve(this.world, path), member, args, this.hand))
  }

  /** From now on the loaded devices' operations go wrong at random; with no plan, they no longer do. */
  misbehave(plan?: FaultPlan): Faults | undefined {
    const faults = plan && new Faults(plan)
    for (const bridge of this.bridges) bridge.faults = faults
    return faults
  }

  save(): SetData {
    return { ...this.world.song.toData(), version: SET_VERSION }
  }

  close(): void {
    for (const bridge of this.bridges) bridge.close()
    this.world.close()
  }

  private savedDevice(name: string): MaxDevice | undefined {
    return this.world.song.allTracks
      .flatMap(devicesIn)
      .filter((candidate) => candidate instanceof MaxDevice)
      .find((candidate) => candidate.file_name === name && !candidate.loaded)
  }

  private addDevice(name: string): MaxDevice {
    const { world } = this
    const main = world.song.master_track
    const added = new MaxDevice(
      world,
      device(name, [], { type: 'MaxDevice', class_name: 'MxDeviceAudioEffect' }),
    )
    world.change(() => main.setChildren('devices', [...main.devices, added]), { undoable: false })
    return added
  }

  private fromHand(type: string, value: unknown, name: string): unknown {
    if (type.endsWith('Data')) return checkObject(value, type.slice(0, -'Data'.length), name)
    if (type === 'id' || isObjectType(type)) {
      if (value === null) return null
      const path = (value as Partial<Ref> | undefined)?.ref
      return typeof path === 'string'
        ? mustResolve(this.world, path)
        : refuse(`${name} must be {"ref": path}`)
    }
    // A routing may come as Max reads it, inside an object under the member's name.
    const inner = type === 'dict' && typeof value === 'object' && value ? Reflect.get(value, name) : undefined
    if (inner && !Array.isArray(inner)) return inner
    return typeof value === 'boolean' && type !== 'float' ? Number(value) : value
  }
}

function toHand(value: unknown): unknown {
  if (value instanceof LiveObject) return { ref: value.path }
  if (Array.isArray(value)) return value.map(toHand)
  return typeof value === 'boolean' ? Number(value) : structuredClone(value ?? null)
}
