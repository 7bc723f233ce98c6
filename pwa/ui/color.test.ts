import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contrast, glowOf, inkOn } from './color.ts'

test('text is legible on any track colour, and any track colour is legible on the dark', () => {
  const legible = (rgb: number) => {
    expect(contrast(inkOn(rgb), rgb)).toBeGreaterThanOrEqual(4.5)
    expect(contrast(glowOf(rgb), 0x2b2d32)).toBeGreaterThanOrEqual(4.5)
    expect(contrast(glowOf(rgb), 0)).toBeGreaterThanOrEqual(4.5)
  }
  expect(contrast(0x767676, 0xffffff)).toBeCloseTo(4.54, 2)
  const examples: [number][] = [[0], [0xffffff], [0x757575], [0x0000ff]]
  fc.assert(fc.property(fc.nat(0xffffff), legible), { seed: 1, numRuns: 500, examples })
})
