import { describe, expect, test } from 'vitest'
import { countedRows, longestTurn, TURN_OPERATIONS } from '../../scripts/bench/counted/index.ts'
import { LARGE, overBudget, SMALL, type Row, type Size } from '../../scripts/bench/rows.ts'

const SLOW = { timeout: 300_000 }

function holds(row: Row, size: Size) {
  const limits = Object.entries(row.budget).map(([unit, most]) => `${most} ${unit}`)
  test(`${row.title}: at most ${limits.join(', ')}`, SLOW, async () => {
    const figures = await row.measure(size)
    expect(overBudget(row, figures), JSON.stringify(figures)).toEqual([])
  })
}

describe('40 tracks by 16 scenes', () => {
  for (const row of countedRows) holds(row, SMALL)
})

describe('400 tracks by 160 scenes', () => {
  // At this size these three would double the time of the tests, so only the benchmark runs them whole.
  const rows = countedRows.filter(({ id }) => !['end-to-end', 'turn', 'yield'].includes(id))
  for (const row of rows) holds(row, LARGE)

  test('no turn in these is too long, nor for a UDP client that asks for everything', SLOW, async () => {
    const ids = rows.map(({ id }) => id)
    expect(await longestTurn(ids, LARGE)).toBeLessThanOrEqual(TURN_OPERATIONS)
  })
})
