// Positions from 0 to 1 as a short text: five characters each, exact to a billionth, or one for a common value.

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_'
const WIDTH = 5
const STEPS = DIGITS.length ** WIDTH
/** Null is a control that is not there. The last is a volume of 0 dB. */
const COMMON = new Map([
  ['.', null],
  ['<', 0],
  ['=', 0.5],
  ['>', 1],
  ['*', Math.fround(0.85)],
])
const MARKS = new Map([...COMMON].map(([mark, value]) => [value, mark]))
const EACH = /[.<=>*]|[\w-]{5}/g

function packed(position: number): string {
  let text = ''
  let rest = Math.min(STEPS - 1, Math.round(position * STEPS))
  for (let i = 0; i < WIDTH; i++, rest >>= 6) text = DIGITS.charAt(rest & 63) + text
  return text
}

export const packPositions = (positions: (number | null)[]): string =>
  positions.map((position) => MARKS.get(position) ?? packed(position ?? 0)).join('')

function unpacked(text: string): number {
  let steps = 0
  for (let i = 0; i < WIDTH; i++) steps = steps * DIGITS.length + DIGITS.indexOf(text.charAt(i))
  return steps / STEPS
}

/** Null if the text holds anything else. */
export function unpackPositions(text: string): (number | null)[] | null {
  const found: string[] = text.match(EACH) ?? []
  if (found.join('') !== text) return null
  return found.map((each) => (each.length === 1 ? (COMMON.get(each) ?? null) : unpacked(each)))
}
