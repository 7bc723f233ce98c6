// What a typed text can mean, given the texts that its parameter shows.
import { exact, readFigure, spell, type Figure } from './figures.ts'

export interface Reading {
  amount: number
  unit: string
  /** For a bare number: the figure whose unit it borrowed. */
  like?: Figure
}

/** A ladder of lengths mixes "2 Bars" and "1/2". */
const kindOf = (unit: string): string => (unit === 'bar' ? '' : unit)

/** Null if the text shows a word, or something of another kind. */
export function amountIn(unit: string, text: string): number | null {
  const figure = readFigure(text)
  return figure && kindOf(figure.unit) === unit ? figure.amount : null
}

/** "1,500" is one and a half in Berlin, and fifteen hundred in Boston. */
function figuresIn(text: string): Figure[] {
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(?![\d,])/.test(spell(text))
  return [text, ...(grouped ? [text.replace(/,/g, '')] : [])].flatMap((each) => readFigure(each) ?? [])
}

function borrowing(number: number, signed: boolean, shown: Figure[]): Reading[] {
  const sixteenths = shown.every(({ divisor }) => divisor !== undefined && divisor === shown[0]?.divisor)
  return shown.flatMap((like): Reading[] => {
    const unit = kindOf(like.unit)
    if (unit === 'note') return []
    // As in Live, a pan to the left is negative. Only while one is on show may "20" mean 20L.
    if (unit === 'pan' && like.scale < 0 && (signed || like !== shown[0])) return [{ amount: number, unit }]
    const amount = like.inverse ? 1 / number : (number * like.scale) / ((sixteenths && like.divisor) || 1)
    return [{ amount: exact(amount), unit, like }]
  })
}

function meanings(typed: Figure, signed: boolean, shown: Figure[]): Reading[] {
  const { amount, unit, scale, divisor, altered } = typed
  const shows = (test: (figure: Figure) => unknown): boolean => shown.some(test)
  if (divisor || altered || unit === 'bar') {
    const lengths = shows((figure) => figure.divisor || figure.unit === 'bar')
    return lengths && kindOf(unit) === '' ? [{ amount, unit: '' }] : []
  }
  if (unit === '' && scale === 1) return borrowing(amount, signed, shown)
  // "5k" may leave out the hertz, and so may Live.
  if (unit === '') return ['hz', ''].map((kind) => ({ amount, unit: kind }))
  const unnamed = unit === 'hz' && shows((figure) => figure.unit === '' && figure.scale === 1000)
  return [{ amount, unit: unnamed ? '' : unit }]
}

/** `shown` begins with the figure on show. No two readings are alike. */
export function readingsOf(text: string, shown: Figure[]): Reading[] {
  const signed = /^[+-]/.test(spell(text))
  return figuresIn(text)
    .flatMap((typed) => meanings(typed, signed, shown))
    .filter(
      ({ amount, unit }, i, all) =>
        all.findIndex((other) => other.amount === amount && other.unit === unit) === i,
    )
}

/**
 * Of the readings that lie in the range: the only one, or the one in the unit on show, provided that
 * it is also the smallest change. At 250 ms "50" is 50 ms, but at 800 ms "2" may well be 2 s.
 */
export function likeliest<Each extends Reading>(readings: Each[], now: Figure | null): Each | undefined {
  if (readings.length === 1) return readings[0]
  const [onShow, ...more] = readings.filter(({ like }) => like === now)
  if (!now || !onShow || more.length > 0) return undefined
  const leap = ({ amount }: Reading): number =>
    Math.abs(Math.log(Math.abs(now.amount === 0 ? amount * 1e9 : amount / now.amount)))
  const rival = (other: Each): boolean => other.unit !== onShow.unit || !(leap(other) > leap(onShow))
  return readings.some((other) => other !== onShow && rival(other)) ? undefined : onShow
}

/** The index of the one item that the text names, or -1. */
export function itemFor(text: string, items: string[]): number {
  const wanted = spell(text)
  const readings = readingsOf(
    text,
    items.flatMap((item) => readFigure(item) ?? []),
  )
  const tests: ((item: string) => boolean)[] = [
    (item) => item.trim() === text.trim(),
    (item) => spell(item) === wanted,
    (item) => readings.some(({ amount, unit }) => amountIn(unit, item) === amount),
    (item) => /^[a-z]{2}/.test(wanted) && spell(item).startsWith(wanted),
  ]
  const found = tests.map((test) => items.filter(test)).find((matches) => matches.length > 0)
  return found?.length === 1 ? items.indexOf(found[0] as string) : -1
}
