// Values cross between Live and Max as one line of text that is split into atoms.

export const atomsOf = (result: unknown): unknown[] => (Array.isArray(result) ? result : [result])

/** An id arrives as 7, "7" or "id 7". */
export const toId = (atom: unknown): number => Number(String(atom).replace('id ', '')) || 0

/** Python's None, such as a scene's missing colour, arrives as `id 0`. */
export const toNumber = (atoms: unknown[]): number => Number(atoms[0]) || 0

export const toFlag = (atoms: unknown[]): boolean => toNumber(atoms) !== 0

export const toIds = (atoms: unknown[]): number[] => atoms.map(toId).filter((id) => id > 0)

/** 0 for no object. */
export const toObject = (atoms: unknown[]): number => toIds(atoms)[0] ?? 0

/** Text can arrive in several atoms, as a number, and in quotes. */
export const toText = (atoms: unknown[]): string => unquote(atoms.join(' '))

/** A user's text, whose quotes may be the user's own. The adapter knows whether Live adds any. */
export const toName = (atoms: unknown[]): string => atoms.join(' ')

/** Quotes of Live's making are there to hold words together. */
export const isQuotedPhrase = (text: string): boolean => /^"[^]*"$/.test(text) && /\s/.test(text)

export const toTexts = (atoms: unknown[]): string[] => atoms.map((atom) => unquote(String(atom)))

/** A dictionary is JSON text, keyed by the property's own name. */
export function toDictionary(atoms: unknown[]): unknown {
  try {
    return Object.values(JSON.parse(atoms.join(' ')) as object)[0]
  } catch {
    return undefined
  }
}

const unquote = (text: string): string => (/^"[^]*"$/.test(text) ? text.slice(1, -1) : text)

/** Live does not parse exponents, and Max writes one for anything this small. */
const SMALLEST_NUMBER = 1e-4

/** A number as it survives the crossing: a very small one is spelled out. */
export const toAtom = (value: number): number | string =>
  value !== 0 && Math.abs(value) < SMALLEST_NUMBER ? value.toFixed(24) : value
