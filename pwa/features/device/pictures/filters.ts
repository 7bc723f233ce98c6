// The pictures of filters and of EQ Eight. Their lines are those of textbook filters, which Live's resemble.
import type { FILTER_TYPES, Picture } from '../../../../protocol/table.ts'
import { scaleOf } from './ladder.ts'
import { sampled, spectrum, straight, type Drawing, type NameOf } from './shape.ts'

/** Powers of an analogue filter at `w` times its frequency, where `b` is `w / q` and `a` the root of its gain. */
type Power = (w: number, b: number, a: number) => number

const power = (real: number, imaginary: number): number => real ** 2 + imaginary ** 2 + 1e-12
const lowPass: Power = (w, b) => 1 / power(1 - w * w, b)
const highPass: Power = (w, b, a) => w ** 4 * lowPass(w, b, a)
const bandPass: Power = (w, b, a) => w * w * lowPass(w, b, a)
const notch: Power = (w, b, a) => power(1 - w * w, 0) * lowPass(w, b, a)
const bell: Power = (w, b, a) => power(1 - w * w, a * b) / power(1 - w * w, b / a)
const shelf: Power = (w, b, a) => power(a - w * w, a ** 0.5 * b) / power(1 - a * w * w, a ** 0.5 * b)
const steep =
  (pass: Power): Power =>
  (w, b, a) =>
    pass(w, b, a) * pass(w, w * Math.SQRT2, a) ** 3

/** In the order of EQ Eight's list. */
const BANDS: Power[] = [
  steep(highPass),
  highPass,
  (w, b, a) => a * a * shelf(w, b, a),
  bell,
  notch,
  (w, b, a) => (a * a) / shelf(w, b, a),
  lowPass,
  steep(lowPass),
]

/** In decibels. */
const response = (type: Power, w: number, q: number, gain = 0): number =>
  10 * Math.log10(type(w, w / q, 10 ** (gain / 40)))

export function eq({ parameters, ladders }: Picture): Drawing {
  const [hertz, gain, q] = [
    scaleOf(ladders[2], 'hz', [10, 22_000], true),
    scaleOf(ladders[3], null, [-15, 15]),
    scaleOf(ladders[4], null, [0.1, 18], true),
  ]
  const { at, placeOf, along, marks } = spectrum(hertz)
  const reach = 1.2 * Math.max(gain.figure(1), -gain.figure(0))
  const height = (decibels: number): number => 0.5 + decibels / reach / 2
  return {
    handles: parameters.map(([on, , frequency, level, width], i) => ({
      label: `${i + 1}`,
      x: along(frequency!, `Band ${i + 1} frequency`, hertz),
      y: {
        id: level!,
        name: `Band ${i + 1} gain`,
        place: (position) => height(gain.figure(position)),
        position: (y) => gain.position((y - 0.5) * 2 * reach),
      },
      pinched: width,
      on,
    })),
    line(read) {
      const bands = parameters.map((row) => row.map(read)).filter(([on]) => on! > 0.5)
      const each = bands.map(
        ([, type, f, g, width]) =>
          [Math.round(type! * 7), hertz.figure(f!), gain.figure(g!), q.figure(width!)] as const,
      )
      const sum = (x: number): number =>
        each.reduce((all, [type, f, g, width]) => all + response(BANDS[type]!, at(x) / f, width, g), 0)
      return sampled(
        (x) => height(sum(x)),
        each.map(([, f]) => placeOf(f)),
      )
    },
    marks: [marks, [-12, -6, 0, 6, 12].map((decibels) => [height(decibels), `${decibels}`])],
  }
}

export type FilterType = (typeof FILTER_TYPES)[number] | 'bandpass' | 'notch'

const WORDS: [RegExp, FilterType][] = [
  [/^(low.?pass|lp(?!\+))/i, 'lowpass'],
  [/^(high.?pass|hp)/i, 'highpass'],
  [/^(band.?pass|bp)/i, 'bandpass'],
  [/^notch(?!\+)/i, 'notch'],
]

/** From Live's text for it. Of any other type, such as a comb or a vowel, only the resonance is drawn. */
export const filterTypeOf = (text: string): FilterType =>
  WORDS.find(([words]) => words.test(text))?.[1] ?? 'amount'

/** The height of the picture in decibels. With `USUAL_Q`, it puts a peak at its handle. */
const DECIBELS = 35.2
const USUAL_Q: [number, number] = [0.6, 8.4]
const [LOWEST, TRAVEL] = [0.25, 0.65]

/** The height of an untouched sound, and how far a filter lifts it at `w` times its frequency. */
type Line = [rest: number, lift: (w: number, amount: number, q: number) => number]

const resonant = (type: Power): Line => [0.375, (w, _, q) => response(type, w, q) / DECIBELS]
const bump = (w: number): number => 1 / (1 + (1.5 * Math.log2(w)) ** 2)

const LINES: Record<FilterType, Line> = {
  lowpass: resonant(lowPass),
  highpass: resonant(highPass),
  bandpass: resonant(bandPass),
  notch: resonant(notch),
  width: [
    0.6,
    (w, amount) => {
      const half = 2 ** (0.25 + 4.25 * amount)
      return (response(highPass, w * half, 0.7) + response(lowPass, w / half, 0.7)) / DECIBELS
    },
  ],
  amount: [LOWEST, (w, amount) => TRAVEL * amount * bump(w)],
  gain: [0.5, (w, amount) => 0.8 * (amount - 0.5) * bump(w)],
}

const LABELS: Partial<Record<FilterType, string>> = { lowpass: 'LP', highpass: 'HP' }

export function filter(
  { parameters: [row = []], ladders }: Picture,
  nameOf: NameOf,
  types: FilterType[],
): Drawing {
  const filters = types.map((type, i) => ({
    type,
    frequency: row[2 * i]!,
    amount: row[2 * i + 1]!,
    hertz: scaleOf(ladders[2 * i], 'hz', [20, 20_000], true),
    q: scaleOf(ladders[2 * i + 1], '', USUAL_Q, true),
  }))
  const { at, placeOf, along, marks } = spectrum(...filters.map(({ hertz }) => hertz))
  return {
    handles: filters.map(({ type, frequency, amount, hertz }, i) => ({
      label: filters.length > 1 ? (LABELS[type] ?? `${i + 1}`) : '',
      x: along(frequency, nameOf(frequency), hertz),
      y: straight(amount, nameOf(amount), ...(type === 'gain' ? [0.1, 0.8] : [LOWEST, TRAVEL])),
    })),
    line(read) {
      const lifts = filters.map(({ type, frequency, amount, hertz, q }) => {
        const [centre, position] = [hertz.figure(read(frequency)), read(amount)]
        return (x: number) => LINES[type][1](at(x) / centre, position, q.figure(position))
      })
      const peaks = filters.map(({ frequency, hertz }) => placeOf(hertz.figure(read(frequency))))
      return sampled((x) => lifts.reduce((sum, lift) => sum + lift(x), LINES[types[0]!][0]), peaks)
    },
    marks: [marks, []],
  }
}
