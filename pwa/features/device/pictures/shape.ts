// What a picture is made of, in a square from 0 to 1 with its origin at the bottom left.
import { clamp } from '../../../ui/clamp.ts'
import type { Scale } from './ladder.ts'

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

export type Drawing = Omit<Shape, 'parameters'>
export type NameOf = (id: number) => string

const POINTS = 96
/** Keeps a handle whole at either end of its range. */
const MARGIN = 0.045

const EVENLY = Array.from({ length: POINTS + 1 }, (_, i) => i / POINTS)
/** In even steps, from the middle of a peak. */
const AROUND = [-1, -0.4, 0, 0.4, 1]

/** More closely around `peaks`, which may be narrower than a step. */
export const sampled = (at: (x: number) => number, peaks: number[] = []): Point[] =>
  [...EVENLY, ...peaks.flatMap((peak) => AROUND.map((steps) => peak + steps / POINTS))]
    .sort((a, b) => a - b)
    .map((x) => [x, at(x)])

export const straight = (id: number, name: string, from = 0, length = 1): Along => ({
  id,
  name,
  place: (position) => from + position * length,
  position: (place) => clamp((place - from) / length),
})

/** An axis that is even in octaves, and has room for each of the scales. */
export function spectrum(...scales: Scale[]): {
  at(x: number): number
  placeOf(hertz: number): number
  along(id: number, name: string, scale: Scale): Along
  marks: [number, string][]
} {
  const ends = scales.flatMap((scale) => [scale.figure(0), scale.figure(1)])
  const [low, high] = [Math.min(...ends), Math.max(...ends)]
  const span = Math.log(high / low) / (1 - 2 * MARGIN)
  const placeOf = (hertz: number): number => MARGIN + Math.log(hertz / low) / span
  const at = (x: number): number => low * Math.exp((x - MARGIN) * span)
  const marks = Object.entries({ '100': 100, '1k': 1000, '10k': 10_000 }).map(
    ([text, hertz]): [number, string] => [placeOf(hertz), text],
  )
  return {
    at,
    placeOf,
    along: (id, name, scale) => ({
      id,
      name,
      place: (position) => placeOf(scale.figure(position)),
      position: (x) => scale.position(at(x)),
    }),
    marks: scales.every(({ known }) => known) ? marks.filter(([x]) => x > 0 && x < 1) : [],
  }
}
