// Arguments and results cross between Max and Live as one line of text, split into atoms.
import type { Quirks } from '../../quirks.ts'
import type { Caller } from '../access.ts'
import { isObjectType } from '../lom.ts'
import { LiveObject } from '../model/object.ts'
import { IGNORED_ROUTING } from '../model/routing.ts'
import { refuse } from '../refusal.ts'
import type { Ids } from './ids.ts'

export type Atom = string | number

const SYMBOL_LENGTH = 32_767
const DECIMAL = /^-?\d+(\.\d+)?$/

export class Atoms implements Caller {
  readonly byPerson = false

  constructor(
    private readonly ids: Ids,
    private readonly quirks: Quirks,
  ) {}

  id(id: number): Atom {
    return this.quirks.idAs === 'number' ? id : String(id)
  }

  /** What `get` and an observer receive. */
  ofMember(name: string, type: string, value: unknown): Atom[] {
    if (type === 'dict') return [JSON.stringify({ [name]: value })]
    if (typeof value === 'string') return this.text(value)
    if (!Array.isArray(value)) return this.item(value)
    if (value.length === 0 && isObjectType(type) && this.quirks.emptyList === 'id-0') return this.item(null)
    return value.flatMap((item) => this.item(item))
  }

  /** A call's result is not wrapped, and a numeric label is a number under every seed. */
  ofResult(value: unknown): Atom | Atom[] {
    if (typeof value === 'string') return DECIMAL.test(value) ? Number(value) : this.quoted(value)
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value)
    if (Array.isArray(value)) return value.flatMap((item) => this.item(item))
    if (!value || value instanceof LiveObject) return this.item(value)
    return JSON.stringify(value).slice(0, this.quirks.longAnswersCut ? SYMBOL_LENGTH : undefined)
  }

  take(type: string, given: unknown[], name: string): unknown {
    if (type === 'id' || isObjectType(type)) return this.takeObject(given, name)
    if (type === 'int[]') return given.splice(0).map((atom) => toNumber(atom, name))
    if (type === 'dict') return this.takeDictionary(given.shift(), name)
    if (type !== 'symbol') return toNumber(given.shift(), name)
    // Only a property's text can run on over several atoms.
    const words = given.splice(0, name === 'name' ? Infinity : 1)
    return words.every((word) => typeof word === 'string' || typeof word === 'number')
      ? words.join(' ')
      : words[0]
  }

  private takeDictionary(atom: unknown, name: string): unknown {
    const dictionary = toDictionary(atom, name)
    const ignored = this.quirks.routingAs === (typeof atom === 'string' ? 'object' : 'text')
    return ignored && name.includes('routing_') ? IGNORED_ROUTING : dictionary
  }

  private takeObject(given: unknown[], name: string): LiveObject | null {
    const text = given.splice(0, given[0] === 'id' ? 2 : 1).join(' ')
    const id = Number(/^id (\d+)$/.exec(text)?.[1] ?? refuse(`${name} must be an object, as in ["id", 7]`))
    return id === 0 ? null : (this.ids.find(id)?.object ?? refuse(`${name}: invalid id ${id}`))
  }

  private item(value: unknown): Atom[] {
    if (typeof value === 'number') return [value]
    if (typeof value === 'string') return [this.word(value)]
    return ['id', this.id(value instanceof LiveObject ? this.ids.handleOf(value).id : 0)]
  }

  /** Text is split only where joining it with spaces gives it back. */
  private text(text: string): Atom[] {
    const words = text.split(' ')
    if (this.quirks.textAs !== 'split' || words.length === 1 || words.includes('')) return [this.word(text)]
    return words.map((word) => (this.quirks.numericText !== 'never' && isExact(word) ? Number(word) : word))
  }

  private word(text: string): Atom {
    const { numericText } = this.quirks
    const numeric = numericText === 'lossy' ? DECIMAL.test(text) : numericText === 'exact' && isExact(text)
    return numeric ? Number(text) : this.quoted(text)
  }

  private quoted(text: string): string {
    return this.quirks.textAs === 'quoted' && text.includes(' ') ? `"${text}"` : text
  }
}

const isExact = (text: string): boolean => DECIMAL.test(text) && String(Number(text)) === text

/** Anything that is not a number is handed on as it is, for the type check to refuse. */
function toNumber(atom: unknown, name: string): unknown {
  const size = Math.abs(Number(atom))
  const exponent =
    typeof atom === 'number'
      ? (size > 0 && size < 1e-4) || (size >= 1e16 && size < Infinity)
      : /^-?[\d.]+e[-+]?\d+$/i.test(String(atom))
  if (exponent) refuse(`${name}: Live does not parse the exponent in ${Number(atom).toExponential()}`)
  return typeof atom === 'string' && DECIMAL.test(atom) ? Number(atom) : atom
}

function toDictionary(atom: unknown, name: string): unknown {
  try {
    return JSON.parse(typeof atom === 'string' ? atom : JSON.stringify(atom))
  } catch {
    return refuse(`${name} must be an object or JSON text`)
  }
}
