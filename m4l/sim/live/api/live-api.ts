// The LiveAPI class that a [v8] script sees. It counts operations and turns refusals into console errors.
import { callFunction, checkAvailable, getMember, memberOf, setMember } from '../access.ts'
import { classNamed } from '../lom.ts'
import { isClosedToMax } from '../model/device.ts'
import type { LiveObject } from '../model/object.ts'
import { refuse } from '../refusal.ts'
import type { Atom } from './atoms.ts'
import type { Bridge } from './bridge.ts'
import type { Operation } from './faults.ts'
import { Pointer, type Listener } from './pointer.ts'

/** What `get`, `set` and `call` give when they fail. `set` gives it when it works, too. */
const FAILED = 1

export function liveApiFor(bridge: Bridge): unknown {
  const toScript = <T>(value: T): T => (Array.isArray(value) ? (bridge.host.toScript(value) as T) : value)

  return class LiveAPI {
    readonly #listener: Listener
    readonly #pointer: Pointer
    /** One that is made too early never comes to life. */
    #dead = bridge.phase === 'loading'

    constructor(first?: unknown, second?: unknown) {
      const callback = typeof first === 'function' ? first : undefined
      const target = (typeof first === 'string' || Array.isArray(first) ? first : second) ?? ''
      const path = [target].flat().join(' ')
      this.#listener = {
        hear: (atoms) => {
          if (!callback) return
          const garbled = bridge.faults?.strikes('callback') && this.#instead<unknown>(FAILED)
          const heard = garbled ? (Array.isArray(garbled) ? [atoms[0], ...garbled] : garbled) : atoms
          notify(bridge, () => callback.call(this, toScript(heard)))
        },
      }
      this.#pointer = new Pointer(bridge, new WeakRef(this.#listener))
      this.#operate('constructor', path ? 2 : 1, undefined, () => {
        const late = !bridge.world.quirks.callbackInConstructor
        const id = /^id (\d+)$/.exec(path)?.[1]
        if (id === undefined) return this.#pointer.aimAtPath(path, late)
        bridge.host.intern(path)
        this.#pointer.aimAtId(Number(id), late)
      })
    }

    get id(): Atom {
      const { handle, object } = this.#pointer
      const { deletedKeepsId, idAs } = bridge.world.quirks
      const id = object || deletedKeepsId ? (handle?.id ?? 0) : 0
      return id === 0 && idAs === 'prefixed' ? 'id 0' : bridge.atoms.id(id)
    }

    set id(id: unknown) {
      this.#operate('id', this.#aimCost, undefined, () => {
        if (!Number.isInteger(id)) refuse(`the id must be a number, not ${JSON.stringify(id)}`)
        if (!bridge.faults?.strikes('id')) this.#pointer.aimAtId(id as number)
      })
    }

    get path(): string {
      const path = this.unquotedpath
      return path && bridge.world.quirks.quotedPaths ? `"${path}"` : path
    }

    set path(path: unknown) {
      this.goto(path)
    }

    get unquotedpath(): string {
      return this.#answer('path', '', () => this.#pointer.object?.path ?? '')
    }

    get type(): string {
      return this.#answer('type', 'unknown', () => this.#pointer.object?.lomClass ?? 'unknown')
    }

    get info(): string {
      return this.#operate('info', 1, 'No object', () => {
        const { object, handle } = this.#pointer
        return object ? describe(object, handle?.id) : 'No object'
      })
    }

    get children(): string[] {
      return this.#use('children', toScript([]), ({ lomClass }) => {
        const members = [...classNamed(lomClass).members]
        return members.filter(([, { list }]) => list !== undefined).map(([name]) => name)
      })
    }

    get valid(): number | undefined {
      return bridge.world.quirks.hasValid ? 1 : undefined
    }

    get mode(): number {
      return this.#pointer.mode
    }

    set mode(mode: unknown) {
      this.#operate('mode', 0, undefined, () => {
        this.#pointer.setMode(mode === 0 || mode === 1 ? mode : refuse('the mode must be 0 or 1'))
      })
    }

    get property(): string {
      return this.#pointer.property
    }

    set property(property: unknown) {
      this.#operate('property', property || this.#pointer.property ? 1 : 0, undefined, () => {
        if (bridge.faults?.strikes('property')) return
        this.#pointer.observe(typeof property === 'string' ? property : refuse('the property must be text'))
      })
    }

    goto(...path: unknown[]): void {
      this.#operate('path', this.#aimCost, undefined, () => {
        if (!bridge.faults?.strikes('path')) this.#pointer.aimAtPath(path.flat().join(' '))
      })
    }

    get(name: string): Atom | Atom[] {
      return this.#member('get', name, (object) => {
        const value = getMember(object, name)
        return bridge.atoms.ofMember(name, memberOf(object, name).type, value)
      })
    }

    getstring(name: string): string {
      return [this.get(name)].flat().join(' ')
    }

    getcount(name: string): number {
      return this.#use(`getcount ${name}`, 0, (object) => {
        const member = memberOf(object, name)
        if (!member.list) refuse(`${name} is not a list of children`)
        checkAvailable(object, name, member)
        return (getMember(object, name) as unknown[]).length
      })
    }

    set(name: string, ...value: unknown[]): number {
      this.#member('set', name, (object) => {
        setMember(object, name, value.flat(), bridge.atoms)
        return FAILED
      })
      return FAILED
    }

    call(...message: unknown[]): Atom | Atom[] {
      const [first, ...rest] = message.flat()
      const [name = '', ...words] = String(first).split(' ')
      return this.#member('call', name, (object) => {
        return bridge.atoms.ofResult(callFunction(object, name, [...words, ...rest], bridge.atoms))
      })
    }

    freepeer(): void {
      bridge.census.discard(this.#pointer)
      this.#dead = true
    }

    /** Aiming an armed observer also re-points it. */
    get #aimCost(): number {
      return this.#pointer.property ? 2 : 1
    }

    #operate<T>(what: string, operations: number, junk: T, run: () => T): T {
      for (let i = 0; i < operations; i++) bridge.host.operation(i === 0 && what === 'constructor')
      return bridge.attempt(`LiveAPI ${what}`, junk, () => {
        bridge.checkReady()
        if (this.#dead) refuse('this object was freed, or made before the Live API was initialized')
        return run()
      })
    }

    #answer(what: 'path' | 'type', junk: string, run: () => string): string {
      return this.#operate(what, 1, junk, () => (bridge.faults?.strikes(what) ? this.#instead(junk) : run()))
    }

    #member(what: Operation, name: string, run: (object: LiveObject) => Atom | Atom[]): Atom | Atom[] {
      return this.#use<Atom | Atom[]>(`${what} ${name}`, FAILED, (object) => {
        if (bridge.faults?.strikes(what)) return this.#instead(FAILED)
        return isClosedToMax(object, name) ? FAILED : run(object)
      })
    }

    #instead<T>(failure: T): T {
      return bridge.faults?.answer(failure, this.#pointer.handle?.id ?? 0, bridge.ids.range) as T
    }

    #use<T>(what: string, junk: T, run: (object: LiveObject) => T): T {
      return this.#operate(what, 1, junk, () =>
        toScript(run(this.#pointer.object ?? refuse('no valid object set'))),
      )
    }
  }
}

function notify({ host, world }: Bridge, callback: () => void): void {
  host.turn(() => {
    world.notifying++
    try {
      callback()
    } finally {
      world.notifying--
    }
  })
}

function describe({ lomClass }: LiveObject, id: number | undefined): string {
  const { members, functions } = classNamed(lomClass)
  const lines = [...members].map(([name, { list, type }]) => {
    return `${list === undefined ? 'property' : list ? 'children' : 'child'} ${name} ${type}`
  })
  const calls = [...functions.keys()].map((name) => `function ${name}`)
  return [`id ${id}`, `type ${lomClass}`, ...lines, ...calls, 'done'].join('\n')
}
