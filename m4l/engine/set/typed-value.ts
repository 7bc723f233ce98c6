// Live turns a value into text but not text into a value, so we search its range for the text.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import { refuse } from '../refusal.ts'
import { readFigure, spell } from './figures.ts'
import { sequence } from './lists.ts'
import { locate } from './location.ts'
import { controlOf, positionOf, rangeOf, textFor, toValue, type Parameter } from './parameters.ts'
import { amountIn, itemFor, likeliest, readingsOf, type Reading } from './readings.ts'
import { Scale, type Place } from './scale.ts'

/** `within` narrows the search to the stretch between two positions, and what lies outside is refused. */
export function* positionForText(
  live: Live,
  parameter: Parameter,
  text: string,
  within: readonly [number, number] = [0, 1],
): Job<number> {
  const [low, high] = [Math.min(...within), Math.max(...within)]
  const { range, items, position } = yield* live.scheduler.read(() => {
    if (!locate(live, parameter)) refuse('that parameter no longer exists')
    return {
      range: rangeOf(live, parameter),
      items: controlOf(live, parameter).items,
      position: positionOf(live, parameter),
    }
  })
  if (items.length > 0) {
    const gaps = Math.max(1, items.length - 1)
    const offered = sequence(0, items.length).filter(
      (i) => i >= Math.round(low * gaps) && i <= Math.round(high * gaps),
    )
    const item = itemFor(text, items)
    if (offered.includes(item)) return item / gaps
    refuse(`expected one of: ${offered.map((i) => items[i]).join(', ')}`)
  }

  const scale = new Scale(range, [low, high], function* (at) {
    yield
    if (live.path(parameter) === '') refuse('that parameter no longer exists')
    return textFor(live, parameter, toValue(range, at))
  })
  const release = live.hold(parameter)
  try {
    return yield* search(scale, text, position)
  } finally {
    release()
  }
}

function* search(scale: Scale, text: string, position: number): Job<number> {
  const marks = yield* scale.survey()
  const [first, last] = [marks[0], marks.at(-1)].map((mark) => mark?.text.trim())
  const named = marks.filter((mark) => spell(mark.text) === spell(text))
  // A word, or the very text of an end. A bare number may still be in another unit.
  const mark = named.find(({ end }) => end) ?? (readFigure(text) ? undefined : named[named.length >> 1])
  if (mark && !/^[\d.]+$/.test(spell(text))) return mark.position

  const now = readFigure(yield* scale.textAt(position))
  const shown = [now, ...marks.map((each) => readFigure(each.text))].flatMap((figure) => figure ?? [])
  const fitting: (Reading & { place: Place })[] = []
  for (const reading of readingsOf(text, shown)) {
    const places = yield* scale.placesOf(reading.amount, (each) => amountIn(reading.unit, each))
    if (places.length > 1) refuse(`"${text.trim()}" comes more than once in this range; use the fader`)
    if (places[0]) fitting.push({ ...reading, place: places[0] })
  }
  if (fitting.length === 0) return mark?.position ?? refuse(`expected ${first} to ${last}`)

  const chosen = likeliest(fitting, now)
  const landings: { position: number; text: string }[] = []
  for (const { place, unit } of chosen ? [chosen] : fitting) {
    const at = yield* scale.nearest(place, unit === 'db')
    landings.push({ position: at, text: (yield* scale.textAt(at)).trim() })
  }
  const texts = [...new Set(landings.map((landing) => landing.text))]
  if (texts.length > 1) refuse(`that could be ${texts.join(' or ')}; type the one you mean`)
  if (chosen && readFigure(text)?.altered && amountIn('', texts[0] ?? '') !== chosen.amount)
    refuse(`there is no ${text.trim()} here; the nearest is ${texts[0]}`)
  return landings[0]?.position ?? position
}
