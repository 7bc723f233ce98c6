// The shape of each kind of picture.
import type { Picture } from '../../../../protocol/table.ts'
import { clamp } from '../../../ui/clamp.ts'
import { eq, filter, type FilterType } from './filters.ts'
import { scaleOf } from './ladder.ts'
import { sampled, straight, type Along, type Drawing, type NameOf, type Read, type Shape } from './shape.ts'

function envelope(
  { parameters: [[attack = 0, decay = 0, sustain = 0, release = 0] = []] }: Picture,
  nameOf: NameOf,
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

function curve({ parameters: [[threshold = 0, ratio = 0] = []], ladders }: Picture, nameOf: NameOf): Drawing {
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

export const shapeOf = (picture: Picture, nameOf: NameOf, types: FilterType[]): Shape => ({
  parameters: picture.parameters.flat(),
  ...{ eq, filter, envelope, curve }[picture.kind](picture, nameOf, types),
})
