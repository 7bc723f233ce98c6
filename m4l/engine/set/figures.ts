// The figure in a parameter's text, such as "2.50 kHz", "-inf dB" or "20L".

export interface Figure {
  /** In the base unit. */
  amount: number
  /** Lower case, without a prefix; empty if there is none. */
  unit: string
  /** What the prefix multiplied it by. */
  scale: number
}

const SCALED: Record<string, [unit: string, scale: number]> = {
  k: ['', 1000],
  khz: ['hz', 1000],
  ms: ['s', 0.001],
  sec: ['s', 1],
  l: ['pan', -1],
  r: ['pan', 1],
  a: ['pan', -1],
  b: ['pan', 1],
}

/** Null for text with no figure in it, such as "Sine". */
export function readFigure(text: string): Figure | null {
  const plain = text.trim().toLowerCase().replace('−', '-').replace(',', '.')
  if (plain === 'c') return { amount: 0, unit: 'pan', scale: 1 }
  const match = /^([+-]?)\s*(inf|∞|\d+\.?\d*|\.\d+)\s*(?:\/\s*(\d+))?\s*(.*)$/.exec(plain)
  if (!match) return null
  const [, sign, digits = '', divisor = '1', suffix = ''] = match
  const [unit, scale] = Object.hasOwn(SCALED, suffix) ? (SCALED[suffix] as [string, number]) : [suffix, 1]
  const size = /\d/.test(digits) ? Number(digits) / Number(divisor) : Infinity
  // Rounded, so that 0.8 kHz equals 800 Hz.
  return {
    amount: Number(((sign === '-' ? -size : size) * scale).toPrecision(12)),
    unit,
    scale: Math.abs(scale),
  }
}
