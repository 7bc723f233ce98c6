// Every object of the set. A member of Live's object model is the property or method of that name
// where a class has one, and otherwise a plain stored value.
import type { ObjectData } from '../../sets/format.ts'
import { classNamed } from '../lom.ts'
import { refuse } from '../refusal.ts'
import { isTracking, Source } from '../tracking.ts'
import type { World } from '../world.ts'
import { nearestColor, PALETTE } from './palette.ts'
import type { Track } from './track.ts'

interface Place {
  parent: LiveObject
  /** The parent's member that holds it. */
  member: string
}

let serials = 0

export class LiveObject {
  // With so many subclasses, V8 is several times slower to define a field than to assign it.
  declare readonly world: World
  declare readonly lomClass: string
  declare readonly serial: number
  declare private readonly values: Record<string, unknown>
  declare private sources: Map<string, Source> | undefined
  declare private place: Place | undefined
  declare private generations: number

  constructor(world: World, lomClass: string, data?: Record<string, unknown>) {
    this.world = world
    this.lomClass = lomClass
    this.serial = ++serials
    this.values = {}
    this.sources = this.place = undefined
    this.generations = 0
    for (const name in data) if (typeof data[name] !== 'object') this.values[name] = data[name]
  }

  get parent(): LiveObject | undefined {
    this.track('place')
    return this.place?.parent
  }

  get canonical_parent(): LiveObject | undefined {
    return this.parent
  }

  get alive(): boolean {
    return this.parent?.alive ?? false
  }

  /** Goes up whenever Live would make the object anew, which ends its ids. */
  get generation(): number {
    this.track('generation')
    return this.generations
  }

  get path(): string {
    const { parent, member } = this.place as Place
    const held: unknown = Reflect.get(parent, member) ?? parent.read(member)
    return `${parent.path} ${member}${Array.isArray(held) ? ` ${held.indexOf(this)}` : ''}`
  }

  /** The track that it is on. */
  get owner(): Track | undefined {
    return this.parent?.owner
  }

  get color_index(): number | null {
    const color = Reflect.get(this, 'color') as number | null
    return color === null ? null : PALETTE.indexOf(nearestColor(color))
  }

  set color_index(index: number) {
    this.edit('color', PALETTE[index])
  }

  /** Whether it is of one of the kinds on which lom.json makes a member unavailable. */
  is(kind: string): boolean {
    return this.parent?.is(kind) ?? false
  }

  isA(lomClass: string): boolean {
    return classNamed(this.lomClass).lineage.includes(lomClass)
  }

  expect(...classes: string[]): void {
    if (!classes.some((name) => this.isA(name)))
      refuse(`expected a ${classes.join(' or ')}, not a ${this.lomClass}`)
  }

  isWithin(other: LiveObject): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false)
  }

  childAt(member: string, index: number): LiveObject | undefined {
    return ((Reflect.get(this, member) ?? this.read(member)) as LiveObject[] | undefined)?.[index]
  }

  /** What an observer compares, for a member that can notify while its value stays the same. */
  stamp?(member: string): unknown

  read(name: string): unknown {
    this.track(name)
    return this.values[name]
  }

  /** A change that Undo leaves alone. */
  write(name: string, value: unknown): void {
    if (this.values[name] === value) return
    this.values[name] = value
    this.sources?.get(name)?.changed()
  }

  edit(name: string, value: unknown): void {
    const before = this.values[name]
    if (before === value) return
    this.world.record({ undo: () => this.write(name, before), redo: () => this.write(name, value) })
    this.write(name, value)
  }

  /** A checked write from outside. */
  assign(name: string, value: unknown): void {
    if (name === 'color' && !this.world.byPerson) this.edit(name, nearestColor(value as number))
    else if (name in this) Object.assign(this, { [name]: value })
    else this.write(name, value)
  }

  /** Takes in children outside any undo step, as when it is being built. */
  adopt<T extends LiveObject | readonly LiveObject[]>(member: string, children: T): T {
    this.values[member] = children
    const place = { parent: this, member }
    for (const child of listOf(children)) child.place = place
    return children
  }

  /** A child that is made when it is first asked for. */
  part<T extends LiveObject | readonly LiveObject[]>(member: string, make: () => T): T {
    return (this.values[member] as T | undefined) ?? this.adopt(member, make())
  }

  /** Whatever was there and is not among `children` is deleted. */
  setChildren(member: string, children: LiveObject | readonly LiveObject[] | null): void {
    const before = new Set(listOf(this.values[member]))
    for (const child of listOf(children)) if (!before.delete(child)) child.moveTo({ parent: this, member })
    for (const child of before) if (child.place?.parent === this) child.moveTo(undefined)
    this.edit(member, children)
  }

  /** A child that has itself just moved here is not renewed with it. */
  renew(): void {
    this.generations++
    this.sources?.get('generation')?.changed()
    for (const value of Object.values(this.values))
      for (const child of listOf(value))
        if (child.place?.parent === this && !this.world.hasMoved(child)) child.renew()
  }

  /** What a set file holds of it, from which a copy can be made. */
  toData(): ObjectData {
    const entries = Object.entries(this.values).map(([name, value]) => [name, this.saved(value)])
    return { ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)), type: this.lomClass }
  }

  /** For a child that its parent keeps outside its stored values. */
  protected attachTo(parent: LiveObject, member: string): void {
    this.place = { parent, member }
  }

  private saved(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.saved(item))
    if (!(value instanceof LiveObject)) return value ?? undefined
    if (value.place?.parent === this) return value.toData()
    return value.alive ? { ref: value.path } : undefined
  }

  private moveTo(place: Place | undefined): void {
    const put = (to: Place | undefined): void => {
      this.world.leaving(this, this.place?.parent)
      this.place = to
      this.sources?.get('place')?.changed()
    }
    const before = this.place
    this.world.record({ undo: () => put(before), redo: () => put(place) })
    put(place)
  }

  private track(name: string): void {
    if (!isTracking()) return
    this.sources ??= new Map()
    let source = this.sources.get(name)
    if (!source) this.sources.set(name, (source = new Source()))
    source.track()
  }
}

const listOf = (value: unknown): LiveObject[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => item instanceof LiveObject)

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this form of a mixin
type Constructor<T> = new (...args: any[]) => T

/** Adds stored members with their defaults. Changes to the first lot can be undone. */
export function withMembers<
  Base extends Constructor<LiveObject>,
  Edited extends object,
  Unedited extends object,
>(base: Base, edited: Edited, unedited: Unedited): Base & Constructor<Edited & Unedited> {
  class Stored extends base {}
  for (const [name, initial] of Object.entries({ ...edited, ...unedited }))
    Object.defineProperty(Stored.prototype, name, {
      get(this: LiveObject) {
        return this.read(name) ?? initial
      },
      set(this: LiveObject, value: unknown) {
        if ((this.read(name) ?? initial) === value) return
        if (name in edited) this.edit(name, value)
        else this.write(name, value)
      },
    })
  return Stored as Base & Constructor<Edited & Unedited>
}

export const none = <T>(): T | null => null
export const list = <T>(): readonly T[] => []

/** A link that reads as no object once its target is deleted. */
export const ifAlive = <T extends LiveObject>(object: T | null | undefined): T | null =>
  object?.alive ? object : null
