// Live turns a value into text but not text into a value, so we search its range for the text.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import { refuse } from '../refusal.ts'
import { readFigure } from './figures.ts'
import { locate } from './location.ts'
import { controlOf, positionOf, rangeOf, textFor, toValue, type Parameter } from './parameters.ts'

/** Finer than Live's 24-bit values. */
const HALVINGS = 24

export function* positionForText(live: Live, parameter: Parameter, text: string): Job<number> {
  const wanted = text.trim().toLowerCase()
  const { range, items, position } = yield* live.scheduler.read(() => {
    if (!locate(live, parameter)) refuse('that parameter no longer exists')
    return {
      range: rangeOf(live, parameter),
      ...controlOf(live, parameter),
      position: positionOf(live, parameter),
    }
  })
  const item = items.findIndex((name) => name.trim().toLowerCase() === wanted)
  if (item >= 0) return item / Math.max(1, items.length - 1)
  if (range.stepped && items.length > 0) refuse(`expected one of: ${items.join(', ')}`)

  function* textAt(at: number): Job<string> {
    yield
    if (live.path(parameter) === '') refuse('that parameter no longer exists')
    return textFor(live, parameter, toValue(range, at))
  }

  const release = live.hold(parameter)
  try {
    return yield* search(textAt, wanted, position)
  } finally {
    release()
  }
}

function* search(textAt: (position: number) => Job<string>, wanted: string, position: number): Job<number> {
  const ends = [yield* textAt(0), yield* textAt(1)]
  const named = ends.findIndex((end) => end.trim().toLowerCase() === wanted)
  if (named >= 0) return named
  const expected = `expected ${ends.join(' to ')}`
  const figure = readFigure(wanted) ?? refuse(expected)
  const [now, middle] = [readFigure(yield* textAt(position)), readFigure(yield* textAt(0.5))]
  const [bottom, top] = ends.map(readFigure)
  const known = [now, middle, bottom, top].filter((shown) => shown !== null && shown !== undefined)
  if (known.length === 0 || (figure.unit && !known.some(({ unit }) => unit === figure.unit))) refuse(expected)

  // An end can be a word, such as "Off", in place of a figure.
  const [from, to] = [bottom ?? middle, top ?? middle]
  const direction = from && to && from.amount > to.amount ? -1 : 1
  const low = bottom ? bottom.amount * direction : -Infinity
  const high = top ? top.amount * direction : Infinity
  // A bare number is in the unit on show if it fits, or else in one that the range uses.
  const scales = figure.unit || figure.scale !== 1 ? [1] : known.map(({ scale }) => scale)
  const target =
    scales
      .map((scale) => Number((figure.amount * scale * direction).toPrecision(12)))
      .find((amount) => amount >= low && amount <= high) ?? refuse(expected)

  function* edge(past: (amount: number) => boolean): Job<number> {
    let [below, above] = [0, 1]
    for (let i = 0; i < HALVINGS; i++) {
      const at = (below + above) / 2
      const shown = readFigure(yield* textAt(at))
      if (shown ? past(shown.amount * direction) : at > 0.5) above = at
      else below = at
    }
    return above
  }

  // A stretch of the range shows the same rounded text; its middle is the exact value.
  return ((yield* edge((amount) => amount >= target)) + (yield* edge((amount) => amount > target))) / 2
}
