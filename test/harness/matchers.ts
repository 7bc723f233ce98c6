import { expect } from 'vitest'

/** The same, but a fraction need only be as close as OSC's 32 bits allow. */
export function roughly(expected: unknown): unknown {
  if (typeof expected === 'number') return expect.closeTo(expected, 4)
  if (Array.isArray(expected)) return expected.map(roughly)
  if (expected?.constructor !== Object) return expected
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, roughly(value)]))
}

/** An object with at least these members. */
export const having = (members: object) => expect.objectContaining(roughly(members))

export const between = (least: number, most: number) =>
  expect.toSatisfy((value: number) => value >= least && value <= most, `between ${least} and ${most}`)
