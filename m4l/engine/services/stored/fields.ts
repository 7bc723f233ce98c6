// The small values that stored parts are made of.
import * as v from 'valibot'

/** Names a reference to one of Live's objects. */
export type Key = string

export const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max))
export const whole = (min: number, max = 2 ** 31): v.GenericSchema<number> =>
  v.pipe(between(min, max), v.integer())

export const position = between(0, 1)
export const color = whole(0, 0xffffff)
export const key = v.pipe(v.string(), v.regex(/^r[a-z\d]{1,16}$/))
