import { describe, expect, test } from 'vitest'
import { countedRows } from '../../scripts/bench/counted/index.ts'
import { nameOf, overBudget, SIZES, type Figures } from '../../scripts/bench/rows.ts'

/** Rows that do not hold yet may at least get no worse. */
const OVER_BUDGET: Record<string, Figures> = {
  yield: { 'ms before the last operation': 12 },
}

describe.each(SIZES.map((size) => [nameOf(size), size] as const))('a set of %s', (_, size) => {
  for (const row of countedRows) {
    const budget = { ...row.budget, ...OVER_BUDGET[row.id] }
    const limits = Object.entries(budget).map(([unit, most]) => `${most} ${unit}`)
    test(`${row.title}: at most ${limits.join(', ')}`, { timeout: 300_000 }, async () => {
      const figures = await row.measure(size)
      expect(overBudget({ budget }, figures), JSON.stringify(figures)).toEqual([])
    })
  }
})
