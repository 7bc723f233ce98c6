// Live's side of one LiveAPI object: what it points at, what it observes, and when it calls back.
import { isDeepStrictEqual } from 'node:util'
import { checkAvailable, memberOf, valueOf } from '../access.ts'
import { isClosedToMax } from '../model/device.ts'
import type { LiveObject } from '../model/object.ts'
import { resolve } from '../paths.ts'
import { refuse } from '../refusal.ts'
import type { Watch } from '../tracking.ts'
import type { Atom } from './atoms.ts'
import type { Bridge } from './bridge.ts'
import type { Handle } from './ids.ts'

const SYMBOLS_PER_OBSERVER = 6
const SYMBOLS_ON_CONTACT = 3

/** The script's side. It is held weakly, to notice when the script lets go. */
export interface Listener {
  hear(atoms: Atom[]): void
}

interface Reading {
  atoms: Atom[]
  stamp?: unknown
}

export class Pointer {
  handle: Handle | undefined
  property = ''
  /** 0 stays with the object, 1 with the path. */
  mode = 0
  private path = ''
  private everArmed = false
  /** False if the target has no such property to observe. */
  private accepted = false
  private last: Reading | undefined
  /** Callbacks that wait for a later turn, in order. */
  private queue: Atom[][] = []
  private readonly watch: Watch

  constructor(
    private readonly bridge: Bridge,
    private readonly listener: WeakRef<Listener>,
  ) {
    this.watch = bridge.world.watch(() => this.changed())
  }

  get object(): LiveObject | undefined {
    return this.handle?.valid ? this.handle.object : undefined
  }

  get abandoned(): boolean {
    return this.listener.deref() === undefined
  }

  aimAtPath(path: string, late = false): void {
    if (path) this.bridge.host.intern(path)
    else this.bridge.census.listening.delete(this)
    this.path = ''
    let target: Handle | undefined
    try {
      target = path ? this.lookUp(path) : undefined
      this.path = path
    } finally {
      this.aim(target, late)
    }
  }

  aimAtId(id: number, late = false): void {
    const target = id === 0 ? undefined : (this.bridge.ids.find(id) ?? refuse(`invalid id ${id}`))
    this.path = ''
    this.aim(target, late)
  }

  setMode(mode: number): void {
    this.mode = mode
    this.last = this.look()
  }

  observe(property: string): void {
    const { bridge } = this
    this.property = property
    if (property && !this.everArmed) {
      this.everArmed = true
      bridge.leak(SYMBOLS_PER_OBSERVER)
      bridge.census.observerMade()
    }
    this.attach()
    this.sendFirst()
  }

  end(): void {
    this.property = this.path = ''
    this.handle = undefined
    this.queue = []
    this.look()
  }

  private lookUp(path: string): Handle | undefined {
    const { world, device, ids } = this.bridge
    const object = resolve(world, path, device)
    return object && ids.handleOf(object)
  }

  private aim(target: Handle | undefined, late: boolean): void {
    const { bridge } = this
    this.handle = target
    if (target) bridge.census.listening.add(this)
    if (target && !target.contacted) {
      target.contacted = true
      bridge.leak(SYMBOLS_ON_CONTACT)
    }
    this.attach()
    this.send(this.idAtoms, late)
    if (this.property !== 'id' && bridge.world.quirks.valueOnRepoint) this.sendFirst()
  }

  private get idAtoms(): Atom[] {
    return ['id', this.bridge.atoms.id(this.handle?.valid ? this.handle.id : 0)]
  }

  private attach(): void {
    const { object, property } = this
    this.accepted =
      object !== undefined &&
      property !== '' &&
      property !== 'id' &&
      this.bridge.attempt(`LiveAPI observe ${property}`, false, () => {
        if (isClosedToMax(object, property)) return false
        const member = memberOf(object, property)
        if (!member.observe) refuse(`${property} of ${object.lomClass} cannot be observed`)
        checkAvailable(object, property, member)
        return true
      })
    this.last = this.look()
  }

  /** The target of a path that is being followed. It has none while the path leads nowhere. */
  private followed(): Handle | undefined {
    if (this.mode !== 1 || !this.path) return this.handle
    return this.bridge.attempt('LiveAPI path', undefined, () => this.lookUp(this.path))
  }

  /** Reads what is observed, and from then on depends on it. */
  private look(): Reading | undefined {
    const { bridge, property } = this
    bridge.census.update(this, property !== '', this.mode === 1 && this.path !== '')
    return this.watch.run(() => {
      this.followed()
      if (property === 'id') return { atoms: this.idAtoms }
      const object = property && this.accepted ? this.object : undefined
      if (!object) return undefined
      const { type, unavailableOn } = memberOf(object, property)
      if (unavailableOn?.some((kind) => object.is(kind))) return undefined
      const stamp = object.stamp?.(property)
      if (type === 'bang')
        return { atoms: bridge.world.quirks.bangAtom ? [property, 'bang'] : [property], stamp }
      const value = valueOf(object, property)
      return { atoms: [property, ...bridge.atoms.ofMember(property, type, value)], stamp }
    })
  }

  private changed(): void {
    const target = this.followed()
    if (target !== this.handle) return this.aim(target, false)
    const before = this.last
    const now = (this.last = this.look())
    if (now && (now.stamp !== before?.stamp || !isDeepStrictEqual(now.atoms, before?.atoms)))
      this.send(now.atoms)
  }

  private sendFirst(): void {
    const atoms = this.last?.atoms
    if (!atoms) return
    const { firstCallback } = this.bridge.world.quirks
    if (firstCallback !== 'late') this.send(atoms)
    if (firstCallback !== 'at-once') this.send(atoms, true)
  }

  /** Nothing overtakes a late callback, so the last thing heard is always true. */
  private send(atoms: Atom[], late = false): void {
    if (!late && this.queue.length === 0) return this.deliver(atoms)
    if (this.queue.push(atoms) > 1) return
    this.bridge.later(0, () => {
      for (const waiting of this.queue.splice(0)) this.deliver(waiting)
    })
  }

  private deliver(atoms: Atom[]): void {
    const listener = this.listener.deref()
    if (listener) listener.hear(atoms)
    else this.bridge.census.discard(this)
  }
}
