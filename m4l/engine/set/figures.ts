// The figure in a parameter's text, such as "2.50 kHz", "-inf dB", "20L", "1/16", "4.00 : 1" or "C♯4".

export interface Figure {
  /** In the base unit: hertz, milliseconds, bars, or a pan from left to right. */
  amount: number
  /** The base unit in lower case; empty if there is none. */
  unit: string
  /** What the number as written was multiplied by: 1000 for kHz, and -1 for a pan to the left. */
  scale: number
  /** The number under a fraction's line. */
  divisor?: number
  /** A triplet or a dotted length. */
  altered?: boolean
  /** A ratio written as "1 : n". */
  inverse?: boolean
}

const UNITS: [spellings: RegExp, unit: string, scale: number][] = [
  [/^k$/, '', 1000],
  [/^(hz|hertz)$/, 'hz', 1],
  [/^khz$/, 'hz', 1000],
  [/^(ms|msecs?)$/, 'ms', 1],
  [/^(s|secs?|seconds?)$/, 'ms', 1000],
  [/^(%|percent)$/, '%', 1],
  [/^(st|semis?|semitones?)$/, 'st', 1],
  [/^(ct|cents?)$/, 'ct', 1],
  [/^(°|º|deg|degrees?)$/, '°', 1],
  [/^bars?$/, 'bar', 1],
  // A crossfader has A on its left.
  [/^(l|left|a)$/, 'pan', -1],
  [/^(r|right|b)$/, 'pan', 1],
]
const LENGTHS: Record<string, number> = { t: 2 / 3, d: 1.5, '.': 1.5 }
const SEMITONES = 'c d ef g a b'

const NUMBER = '(inf|\\d+\\.?\\d*|\\.\\d+)'
const RATIO = new RegExp(`^${NUMBER}:${NUMBER}$`)
const MEASURE = new RegExp(`^([+-]?)${NUMBER}(?:/(\\d+))?([^\\d]*)$`)

/** Rounded, so that 0.8 kHz equals 800 Hz. */
export const exact = (amount: number): number => Number(amount.toPrecision(12))
const sizeOf = (digits = ''): number => (digits === 'inf' ? Infinity : Number(digits))

/** One spelling for all the ways to type a text: case, spaces, signs, and C♯ as D♭. */
export function spell(text: string): string {
  const plain = text
    .toLowerCase()
    // "1 1/2" is not 11/2.
    .replace(/(\d)\s+(?=\d)(?!\d{3}(?!\d))/g, '$1_')
    .replace(/\s+/g, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/∞|infinity/g, 'inf')
    .replace(/♯/g, '#')
    .replace(/♭/g, 'b')
    .replace(/([a-z])-(?=[a-z])/g, '$1')
  return plain.replace(/^[degab]b(?=(-?\d)?$)/, (flat) => `${'cdfga'['degab'.indexOf(flat.charAt(0))]}#`)
}

function readNote(plain: string): Figure | null {
  const [, letter, sharp, octave] = /^([a-g])(#?)(-?\d)$/.exec(plain) ?? []
  if (!letter) return null
  const amount = (Number(octave) + 2) * 12 + SEMITONES.indexOf(letter) + Number(sharp === '#')
  return { amount, unit: 'note', scale: 1 }
}

function readRatio(plain: string): Figure | null {
  const [, left, right] = RATIO.exec(plain) ?? []
  const amount = exact(sizeOf(left) / sizeOf(right))
  if (!left || Number.isNaN(amount)) return null
  return { amount, unit: 'ratio', scale: 1, inverse: left === '1' && right !== '1' }
}

function readMeasure(plain: string): Figure | null {
  const [, sign, digits, under, suffix = ''] = MEASURE.exec(plain) ?? []
  if (!digits || Number(under) === 0) return null
  const divisor = under === undefined ? undefined : Number(under)
  const size = ((sign === '-' ? -1 : 1) * sizeOf(digits)) / (divisor ?? 1)
  if (Object.hasOwn(LENGTHS, suffix))
    return { amount: exact(size * (LENGTHS[suffix] as number)), unit: '', scale: 1, divisor, altered: true }
  const [, unit = suffix, scale = 1] = UNITS.find(([spellings]) => spellings.test(suffix)) ?? []
  return unit === 'pan' && sign ? null : { amount: exact(size * scale), unit, scale, divisor }
}

/** Null for text with no figure in it, such as "Sine". */
export function readFigure(text: string): Figure | null {
  const plain = spell(text)
    .replace(',', '.')
    .replace(/^(l|left|r|right)([\d.]+)$/, '$2$1')
  if (/^(c|center|centre)$/.test(plain)) return { amount: 0, unit: 'pan', scale: 1 }
  return readNote(plain) ?? readRatio(plain) ?? readMeasure(plain)
}
