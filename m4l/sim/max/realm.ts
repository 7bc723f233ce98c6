// A JavaScript world as bare as that of [v8] before Max 9.2: ES2022 without ICU, and nothing of Node's or the web's.
import { constants, createContext, Script } from 'node:vm'
import type { Clock } from '../contract.ts'

const PROPERTY_ESCAPE = /(?<!\\)(\\\\)*\\p\{/i

const STRIP = new Script(`(now) => {
  const remove = (owner, names) => names.split(' ').forEach((name) => delete owner[name])
  const copying = 'toSorted toReversed toSpliced with findLast findLastIndex'
  remove(Array.prototype, copying)
  remove(Object.getPrototypeOf(Int8Array.prototype), copying)
  remove(Array, 'fromAsync')
  remove(Object, 'groupBy')
  remove(Map, 'groupBy')
  remove(Promise, 'withResolvers try')
  remove(String.prototype, 'isWellFormed toWellFormed')
  remove(Set.prototype, 'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom')
  remove(globalThis.Iterator?.prototype ?? {}, 'map filter take drop flatMap reduce toArray forEach some every find')
  remove(globalThis, 'console Iterator Intl WebAssembly')
  remove(String.prototype, 'normalize localeCompare toLocaleLowerCase toLocaleUpperCase')
  remove(Date.prototype, 'toLocaleDateString toLocaleTimeString')
  for (const kind of [Object, Array, Number, BigInt, Date]) remove(kind.prototype, 'toLocaleString')
  const compile = (RegExp, [pattern, flags]) => {
    if (${PROPERTY_ESCAPE}.test(pattern)) throw new SyntaxError('Invalid regular expression: Invalid property name')
    return new RegExp(pattern, flags)
  }
  globalThis.RegExp = new Proxy(RegExp, { construct: compile, apply: (RegExp, _, parts) => compile(RegExp, parts) })
  globalThis.Date = class extends Date {
    constructor(...parts) { parts.length ? super(...parts) : super(now()) }
    static now() { return Math.floor(now()) }
  }
}`)

/** The last few, since a set that is opened again and again runs the same ones. */
const compiled = new Map<string, Script>()
const COMPILED_SCRIPTS = 8

function compile(source: string, filename: string): Script {
  if (PROPERTY_ESCAPE.test(source)) throw new SyntaxError('Invalid regular expression: Invalid property name')
  return new Script(source, { filename })
}

export class Realm {
  // A contextified global sends each look-up of `Map` or `Math` through a slow interceptor.
  readonly global: Record<string, unknown> = createContext(constants.DONT_CONTEXTIFY)
  private readonly Array = this.global.Array as ArrayConstructor
  private readonly JSON = this.global.JSON as JSON

  constructor(clock: Clock) {
    const strip = STRIP.runInContext(this.global) as (now: () => number) => void
    strip(() => clock.now())
  }

  run(source: string, filename: string): void {
    const script = compiled.get(source) ?? compile(source, filename)
    if (compiled.size >= COMPILED_SCRIPTS) compiled.clear()
    compiled.set(source, script)
    script.runInContext(this.global)
  }

  /** Only a declaration counts. Whether Max finds a function assigned to `globalThis` is not known. */
  handler(name: string): ((...args: unknown[]) => void) | undefined {
    const property = Object.getOwnPropertyDescriptor(this.global, name)
    return typeof property?.value === 'function' && !property.configurable ? property.value : undefined
  }

  list<T>(items: readonly T[]): T[] {
    return this.Array.from(items)
  }

  data(value: unknown): unknown {
    return typeof value === 'object' ? this.JSON.parse(JSON.stringify(value)) : value
  }
}
