// A parameter's scale, known only by asking for the text at a position. It may rise, fall or turn.
import type { Job } from '../live/scheduler.ts'
import { sequence } from './lists.ts'
import { toPosition, toValue, type Range } from './parameters.ts'

/** Finer than Live's 24-bit values. */
const FINEST = 2 ** -25
const SURVEY_GAPS = 8
/** Synced rates and the like are stepped without saying so, and not always in order: each step is read. */
const MOST_STEPS = 32

export interface Mark {
  position: number
  text: string
  end: boolean
}

type Measure = (text: string) => number | null

/** Where an amount lies: between two positions, which are the same if it is known exactly. */
export interface Place {
  amount: number
  measure: Measure
  /** The position with the lower amount, then that with the higher. */
  between: [number, number]
}

export class Scale {
  private readonly texts = new Map<number, string>()
  private readonly positions: number[]
  private readonly everyStep: boolean

  constructor(
    private readonly range: Range,
    [low, high]: [number, number],
    private readonly ask: (position: number) => Job<string>,
  ) {
    const span = range.max - range.min
    this.everyStep = [range.min, span].every(Number.isInteger) && span > 2 && span <= MOST_STEPS
    const inner = this.everyStep
      ? sequence(0, span).map((step) => step / span)
      : sequence(0, SURVEY_GAPS).map((step) => low + ((high - low) * step) / SURVEY_GAPS)
    this.positions = [low, ...inner.filter((position) => position > low && position < high), high]
  }

  *textAt(position: number): Job<string> {
    const text = this.texts.get(position) ?? (yield* this.ask(position))
    this.texts.set(position, text)
    return text
  }

  /** Both ends, and a few places between. */
  *survey(): Job<Mark[]> {
    const marks: Mark[] = []
    for (const [i, position] of this.positions.entries()) {
      const end = i === 0 || i === this.positions.length - 1
      marks.push({ position, text: yield* this.textAt(position), end })
    }
    return marks
  }

  /** None if the amount is out of range, and several if the scale passes it more than once. */
  *placesOf(amount: number, measure: Measure): Job<Place[]> {
    const place = (from: number, to = from): Place => ({ amount, measure, between: [from, to] })
    const marks = yield* this.survey()
    const hits = marks.filter(({ text }) => measure(text) === amount)
    const runs = hits.filter((hit) => !hits.includes(marks[marks.indexOf(hit) - 1] as Mark))
    if (runs.length > 1) return runs.map(({ position }) => place(position))
    const hit = hits.find(({ end }) => end) ?? hits[hits.length >> 1]
    if (hit && this.everyStep) return [place(hit.position)]

    const places: Place[] = []
    const others = marks.filter((mark) => !hits.includes(mark))
    for (const [i, mark] of others.slice(1).entries()) {
      const ends = yield* this.measurable(others[i] as Mark, mark, measure)
      const [from, to] = ends.sort((a, b) => a.amount - b.amount)
      if (from && to && from.amount <= amount && amount <= to.amount)
        places.push(place(from.position, to.position))
    }
    return hit && (hit.end || places.length === 0) ? [...places, place(hit.position)] : places
  }

  /** The position of the nearest figure that Live shows. With `silence`, what is too low for one is -inf. */
  *nearest({ amount, measure, between }: Place, silence: boolean): Job<number> {
    if (between[0] === between[1]) return between[0]
    const [under, over] = yield* this.edge(...between, (text) => (measure(text) ?? -Infinity) < amount)
    const less = measure(yield* this.textAt(under)) ?? NaN
    const more = measure(yield* this.textAt(over)) ?? NaN
    const down = more !== amount && ((silence && less === -Infinity) || amount - less < more - amount)
    return yield* down ? this.centre(under, over, measure) : this.centre(over, under, measure)
  }

  /** Two neighbouring positions: the last from `inside` whose text passes, and the first that fails. */
  private *edge(inside: number, outside: number, passes: (text: string) => boolean): Job<[number, number]> {
    while (Math.abs(inside - outside) > FINEST) {
      const middle = (inside + outside) / 2
      if (passes(yield* this.textAt(middle))) inside = middle
      else outside = middle
    }
    return [inside, outside]
  }

  /** The ends of the part between two marks that shows figures, since one may be a word such as "Off". */
  private *measurable(a: Mark, b: Mark, measure: Measure): Job<{ position: number; amount: number }[]> {
    const shows = (text: string): boolean => measure(text) !== null
    if (!shows(a.text)) [a, b] = [b, a]
    if (!shows(a.text)) return []
    const [last] = shows(b.text) ? [b.position] : yield* this.edge(a.position, b.position, shows)
    return [
      { position: a.position, amount: measure(a.text) as number },
      { position: last, amount: measure(yield* this.textAt(last)) as number },
    ]
  }

  /** A stretch of the range shows one rounded text. From one edge of it, finds where it is exact. */
  private *centre(near: number, beside: number, measure: Measure): Job<number> {
    const own = measure(yield* this.textAt(near)) as number
    const same = (text: string): boolean => measure(text) === own
    const onward = (yield* this.survey()).filter(({ position }) => (position - near) * (near - beside) >= 0)
    if (near < beside) onward.reverse()
    const other = onward.find((mark) => !same(mark.text))
    if (!other) return onward.at(-1)?.position ?? near
    const [far, past] = yield* this.edge(near, other.position, same)

    // Each edge lies half-way to the next figure, and at "10 %" those are 9.9 and 11.
    const before = (measure(yield* this.textAt(beside)) ?? NaN) - own
    const after = (measure(yield* this.textAt(past)) ?? NaN) - own
    const share = before / (before - after)
    const middle = near + (far - near) * (share > 0.05 && share < 0.95 ? share : 0.5)
    const value = toValue(this.range, middle)
    for (const rounder of [Math.round(value), Number(value.toPrecision(5))]) {
      const position = toPosition(this.range, rounder)
      const inReach = position >= Math.min(beside, past) && position <= Math.max(beside, past)
      if (inReach && same(yield* this.textAt(position))) return position
    }
    return middle
  }
}
