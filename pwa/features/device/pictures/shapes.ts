// What each kind of picture looks like, in a square from 0 to 1 with its origin at the bottom left.
import type { Picture } from '../../../../protocol/table.ts'
import { clamp } from '../../../ui/clamp.ts'
import { scaleOf, type Scale } from './ladder.ts'

export type Point = [x: number, y: number]
/** A parameter's position, which may be a finger's. It subscribes. */
export type Read = (id: number) => number

/** A parameter along one direction of the picture. */
export interface Along {
  id: number
  name: string
  /** Where the handle is for a position, and the position for a place. */
  place(position: number): number
  position(place: number): number
}

export interface Handle {
  label: string
  x: Along | ((read: Read) => number)
  y: Along | ((read: Read) => number)
  /** What a second finger changes. */
  pinched?: number
  /** The switch without which it does nothing. */
  on?: number
}

export interface Shape {
  /** All that it reads. */
  parameters: number[]
  handles: Handle[]
  line(read: Read): Point[]
  /** Marks across, and up. */
  marks: [[place: number, text: string][], [place: number, text: string][]]
}

type Drawing = Omit<Shape, 'parameters'>

const POINTS = 96
const sampled = (at: (x: number) => number): Point[] =>
  Array.from({ length: POINTS + 1 }, (_, i) => [i / POINTS, at(i / POINTS)])
const straight = (id: number, name: string, from = 0, length = 1): Along => ({
  id,
  name,
  place: (position) => from + position * length,
  position: (place) => clamp((place - from) / length),
})

function spectrum(scale: Scale): {
  at(x: number): number
  along(id: number, name: string): Along
  marks: [number, string][]
} {
  const [low, high] = [scale.figure(0), scale.figure(1)]
  const placeOf = (hertz: number): number => Math.log(hertz / low) / Math.log(high / low)
  const at = (x: number): number => low * (high / low) ** x
  const marks = Object.entries({ '100': 100, '1k': 1000, '10k': 10_000 }).map(
    ([text, hertz]): [number, string] => [placeOf(hertz), text],
  )
  return {
    at,
    along: (id, name) => ({
      id,
      name,
      place: (position) => placeOf(scale.figure(position)),
      position: (x) => scale.position(at(x)),
    }),
    marks: scale.known ? marks.filter(([x]) => x > 0 && x < 1) : [],
  }
}

/** Powers of an analogue filter at `w` times its frequency, where `b` is `w / q` and `a` the root of its gain. */
type Power = (w: number, b: number, a: number) => number

const power = (real: number, imaginary: number): number => real ** 2 + imaginary ** 2 + 1e-12
const lowPass: Power = (w, b) => 1 / power(1 - w * w, b)
const highPass: Power = (w, b, a) => w ** 4 * lowPass(w, b, a)
const shelf: Power = (w, b, a) => power(a - w * w, a ** 0.5 * b) / power(1 - a * w * w, a ** 0.5 * b)
const steep =
  (pass: Power): Power =>
  (w, b, a) =>
    pass(w, b, a) * pass(w, w * Math.SQRT2, a) ** 3

/** In the order of EQ Eight's list. */
const TYPES: Power[] = [
  steep(highPass),
  highPass,
  (w, b, a) => a * a * shelf(w, b, a),
  (w, b, a) => power(1 - w * w, a * b) / power(1 - w * w, b / a),
  (w, b, a) => power(1 - w * w, 0) * lowPass(w, b, a),
  (w, b, a) => (a * a) / shelf(w, b, a),
  lowPass,
  steep(lowPass),
]

/** In decibels. */
const response = (type: number, w: number, gain: number, q: number): number =>
  10 * Math.log10(TYPES[type]?.(w, w / q, 10 ** (gain / 40)) ?? 1)

const LOW_PASS = 6

function eq({ parameters, ladders }: Picture): Drawing {
  const [hertz, gain, q] = [
    scaleOf(ladders[2], 'hz', [10, 22_000], true),
    scaleOf(ladders[3], null, [-15, 15]),
    scaleOf(ladders[4], null, [0.1, 18], true),
  ]
  const { at, along, marks } = spectrum(hertz)
  const reach = 1.2 * Math.max(gain.figure(1), -gain.figure(0))
  const height = (decibels: number): number => 0.5 + decibels / reach / 2
  return {
    handles: parameters.map(([on, , frequency, level, width], i) => ({
      label: `${i + 1}`,
      x: along(frequency!, `Band ${i + 1} frequency`),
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
      return sampled((x) =>
        height(each.reduce((sum, [type, f, g, width]) => sum + response(type, at(x) / f, g, width), 0)),
      )
    },
    marks: [marks, [-12, -6, 0, 6, 12].map((decibels) => [height(decibels), `${decibels}`])],
  }
}

function filter(
  { parameters: [[frequency = 0, resonance = 0] = []], ladders }: Picture,
  nameOf: (id: number) => string,
  isLowPass: boolean,
): Drawing {
  const hertz = scaleOf(ladders[0], 'hz', [20, 20_000], true)
  const { at, along, marks } = spectrum(hertz)
  const y = straight(resonance, nameOf(resonance), 0.1, 0.8)
  return {
    handles: [{ label: '', x: along(frequency, nameOf(frequency)), y }],
    // Where the type is another, or not on show, only the resonance is drawn.
    line: (read) =>
      sampled((x) => {
        const [ratio, amount] = [at(x) / hertz.figure(read(frequency)), read(resonance)]
        return isLowPass
          ? 0.45 + response(LOW_PASS, ratio, 0, 0.6 * 14 ** amount) / 44
          : 0.1 + (0.8 * amount) / (1 + (6 * Math.log2(ratio)) ** 2 / 4)
      }),
    marks: [marks, []],
  }
}

function envelope(
  { parameters: [[attack = 0, decay = 0, sustain = 0, release = 0] = []] }: Picture,
  nameOf: (id: number) => string,
): Drawing {
  const [top, floor, stage] = [0.9, 0.1, 0.26]
  const level = straight(sustain, nameOf(sustain), floor, top - floor)
  const [a, d, r] = [
    straight(attack, nameOf(attack), 0.04, stage),
    straight(decay, nameOf(decay), 0.34, stage),
    straight(release, nameOf(release), 0.7, stage),
  ]
  return {
    handles: [
      { label: 'A', x: a, y: () => top },
      { label: 'D', x: d, y: level },
      { label: 'R', x: r, y: () => floor },
    ],
    line(read) {
      const held = level.place(read(sustain))
      return [
        [0.04, floor],
        [a.place(read(attack)), top],
        [d.place(read(decay)), held],
        [0.7, held],
        [r.place(read(release)), floor],
      ]
    },
    marks: [[], []],
  }
}

function curve(
  { parameters: [[threshold = 0, ratio = 0] = []], ladders }: Picture,
  nameOf: (id: number) => string,
): Drawing {
  const [level, slope] = [
    scaleOf(ladders[0], 'db', [-60, 0]),
    scaleOf(ladders[1]?.figures[0] ? ladders[1] : null, null, [1, 20], true),
  ]
  const [low, high] = [Math.max(-72, level.figure(0)), level.figure(1) + 6]
  const placeOf = (decibels: number): number => clamp((decibels - low) / (high - low))
  const x: Along = {
    id: threshold,
    name: nameOf(threshold),
    place: (position) => placeOf(level.figure(position)),
    position: (place) => level.position(low + place * (high - low)),
  }
  const output = (read: Read, input: number): number => {
    const knee = x.place(read(threshold))
    return input < knee ? input : knee + (input - knee) / Math.max(1, slope.figure(read(ratio)))
  }
  const marks = [-48, -24, -12, 0]
    .filter((decibels) => level.known && decibels > low)
    .map((decibels): [number, string] => [placeOf(decibels), `${decibels}`])
  return {
    handles: [
      { label: 'T', x, y: (read) => x.place(read(threshold)) },
      { label: 'R', x: () => 0.95, y: straight(ratio, nameOf(ratio), 0.92, -0.84) },
    ],
    line: (read) => sampled((input) => output(read, input)),
    marks: [marks, []],
  }
}

/** A filter's curve is drawn only where it is known to be a low-pass. */
export const shapeOf = (picture: Picture, nameOf: (id: number) => string, isLowPass: boolean): Shape => ({
  parameters: picture.parameters.flat(),
  ...{ eq, filter, envelope, curve }[picture.kind](picture, nameOf, isLowPass),
})
