// What a musician waits for with a slow Live. The clock is simulated, so the times are exact.
import { describe, expect, test } from 'vitest'
import { LARGE, nameOf, overBudget, SMALL } from '../../../scripts/bench/rows.ts'
import { LONG_TASK_GAP_MS, waitRows } from '../../../scripts/bench/waits/index.ts'

/** These rows are over their budgets, and docs/performance.md says why. They must not grow. */
const KNOWN = { 'every-page-mapped': { observers: 1100 }, 'select-eq': { ms: 265 } }

describe.each([
  { size: SMALL, rows: waitRows() },
  { size: SMALL, rows: waitRows(LONG_TASK_GAP_MS).filter(({ id }) => !id.startsWith('every-page')) },
  // Searching 400 tracks again and again takes too long for a test.
  { size: LARGE, rows: waitRows().filter(({ id }) => id !== 'during-work') },
])('$size', ({ size, rows }) => {
  for (const row of rows) {
    test(`${nameOf(size)}: ${row.title}`, { timeout: 120_000 }, async () => {
      const figures = await row.measure(size)
      expect(
        overBudget({ budget: { ...row.budget, ...KNOWN[row.id] } }, figures),
        JSON.stringify(figures),
      ).toEqual([])
    })
  }
})
