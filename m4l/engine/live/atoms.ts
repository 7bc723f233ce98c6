// Values cross between Live and Max as one line of text that is split into atoms.
// Atoms of the wrong shape are a failure, and never a value.
import { unanswered } from './failures.ts'

export const atomsOf = (result: unknown): unknown[] => (Array.isArray(result) ? result : [result])

/** An id arrives as 7, "7" or "id 7". */
export const toId = (atom: unknown): number => Number(String(atom).replace('id ', '')) || 0

/** Python's None, such as a scene's missing colour, arrives as `id 0`. */
export function toNumber(atoms: unknown[]): number {
  if (atoms[0] === 'id') return toObject(atoms) === 0 ? 0 : unanswered()
  const number = atoms.length === 1 && atoms[0] !== '' && atoms[0] !== null ? Number(atoms[0]) : NaN
  return Number.isFinite(number) ? number : unanswered()
}

export const toNumbers = (atoms: unknown[]): number[] => atoms.map((atom) => toNumber([atom]))

/** More than any list of Live's that is given only by its length. */
const MOST = 1024

export function toCount(atoms: unknown[]): number {
  const count = toNumber(atoms)
  return Number.isInteger(count) && count >= 0 && count <= MOST ? count : unanswered()
}

export const toFlag = (atoms: unknown[]): boolean => toNumber(atoms) !== 0

/** Each id comes after the word "id", so a bare number is none. */
export function toIds(atoms: unknown[]): number[] {
  const words = atoms.length > 0 ? atoms.join(' ').split(' ') : []
  const ids: number[] = []
  for (let i = 0; i < words.length; i += 2) {
    const id = Number(words[i + 1])
    if (words[i] !== 'id' || !Number.isInteger(id) || id < 0) unanswered()
    if (id > 0) ids.push(id)
  }
  return ids
}

/** 0 for no object. */
export function toObject(atoms: unknown[]): number {
  const [id = 0, second] = toIds(atoms)
  return second ? unanswered() : id
}

/** Text can arrive in several atoms, as a number, and in quotes. */
export const toText = (atoms: unknown[]): string => unquote(atoms.join(' '))

/** A user's text, whose quotes may be the user's own. The adapter knows whether Live adds any. */
export const toName = (atoms: unknown[]): string => atoms.join(' ')

/** Quotes of Live's making are there to hold words together. */
export const isQuotedPhrase = (text: string): boolean => /^"[^]*"$/.test(text) && /\s/.test(text)

export const toTexts = (atoms: unknown[]): string[] => atoms.map((atom) => unquote(String(atom)))

/** A dictionary is JSON text, keyed by the property's own name. */
export function toDictionary(atoms: unknown[]): unknown {
  const text = atoms.join(' ')
  if (text === '' || text === 'id 0') return undefined
  try {
    return text.startsWith('{') ? Object.values(JSON.parse(text) as object)[0] : unanswered()
  } catch {
    return unanswered()
  }
}

export interface Routing {
  display_name: string
  identifier: unknown
}

const isRouting = (entry: unknown): entry is Routing =>
  typeof (entry as Partial<Routing> | null)?.display_name === 'string'

/** A new track has none until a later tick. */
export function toRouting(atoms: unknown[]): Routing | undefined {
  const entry = toDictionary(atoms)
  return isRouting(entry) ? entry : undefined
}

/** A new track's is empty until a later tick. */
export function toRoutings(atoms: unknown[]): Routing[] {
  const entries = toDictionary(atoms) ?? []
  return Array.isArray(entries) && entries.every(isRouting) ? entries : unanswered()
}

const unquote = (text: string): string => (/^"[^]*"$/.test(text) ? text.slice(1, -1) : text)

/** Live does not parse exponents, and Max writes one for anything this small. */
const SMALLEST_NUMBER = 1e-4

/** A number as it survives the crossing: a very small one is spelled out. */
export const toAtom = (value: number): number | string =>
  value !== 0 && Math.abs(value) < SMALLEST_NUMBER ? value.toFixed(24) : value
