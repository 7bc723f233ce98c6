import { expect, test } from 'vitest'
import { TARGETS } from '../../scripts/fuzz/targets.ts'

const ROUNDS = { osc: 500, batch: 200, link: 200, stored: 40, engine: 500 }

test.each(Object.keys(TARGETS))('a short fuzz of %s finds no fault', async (name) => {
  for (const seed of [0, 1]) await expect(TARGETS[name](seed, ROUNDS[name])).resolves.toBeUndefined()
})
