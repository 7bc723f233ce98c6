// Scales like Live's own. Most have a raw range of 0 to 1, with a curve that only their texts give away.
import type { ParameterData } from '../format.ts'

export type Range = [low: number, high: number]

export interface Scale {
  unit: string
  /** In the figures that it shows. */
  range: Range
  curve?: 'log'
  /** How many of those figures are 1 to its unit: 100 for a percentage. */
  per?: number
  /** Its raw values are its figures. Otherwise they are 0 to 1, or in the unit where a straight scale is given a range. */
  isRaw?: true
  min_text?: string
}

const PERCENT = { unit: '%', per: 100 }

export const SCALES: Record<string, Scale> = {
  '%': { ...PERCENT, range: [0, 100] },
  bipolar: { ...PERCENT, range: [-100, 100] },
  percent: { ...PERCENT, range: [0, 100], isRaw: true },
  Hz: { unit: 'Hz', range: [10, 22_000], curve: 'log' },
  k: { unit: 'k', range: [30, 22_000], curve: 'log' },
  rate: { unit: 'Hz', range: [0.01, 40], curve: 'log' },
  shift: { unit: 'Hz', range: [-900, 900] },
  ms: { unit: 'ms', range: [0.1, 60_000], curve: 'log' },
  delay: { unit: 'ms', range: [0, 100] },
  Q: { unit: '', range: [0.1, 18], curve: 'log' },
  octaves: { unit: '', range: [0.5, 9] },
  ratio: { unit: 'ratio', range: [1, 32], curve: 'log' },
  expansion: { unit: 'expansion', range: [1, 2], curve: 'log' },
  dB: { unit: 'dB', range: [-15, 15] },
  gain: { unit: 'dB', range: [-24, 24] },
  level: { unit: 'dB', range: [-70, 6], min_text: '-inf dB' },
  st: { unit: 'st', range: [-24, 24] },
  ct: { unit: 'ct', range: [-50, 50] },
  '°': { unit: '°', range: [0, 360] },
  pan: { unit: 'pan', range: [-50, 50], per: 50 },
  note: { unit: 'note', range: [0, 127] },
  '16ths': { unit: '16ths', range: [1, 16] },
  whole: { unit: 'whole', range: [0, 127] },
  number: { unit: '', range: [0, 1] },
  knob: { unit: '', range: [0, 10] },
}

/** Stepped, but not quantized. */
export const LADDERS: Record<string, string> = {
  sync: '8;6;4;3;2;1.5;1;3/4;1/2;3/8;1/3;5/16;1/4;3/16;1/6;1/8;1/12;1/16;1/24;1/32;1/48;1/64',
  division: '1/64;1/32;1/16;1/8;1/4;1/2;1',
}

/** A parameter's range and look, with the value at which it shows `figure` or the nearest that it can. */
export function onScale(scale: Scale, given: Range | undefined, figure: number): Partial<ParameterData> {
  const { unit, curve, per = 1, min_text } = scale
  const [low, high] = given ?? scale.range
  const inside = Math.min(high, Math.max(low, figure))
  const share = curve ? Math.log(inside / low) / Math.log(high / low) : (inside - low) / (high - low)
  const display_range: Range = [low / per, high / per]
  const [min, max] = scale.isRaw ? [low, high] : given && !curve ? display_range : [0, 1]
  const value = Number((min + share * (max - min)).toFixed(4))
  const looks = { display_range, ...(curve && { curve }), ...(min_text && { min_text }) }
  return { unit, min, max, value, default_value: value, ...looks }
}
