import { expect, test } from 'vitest'
import { leanOf, turnBetween } from './sensors.ts'

const rounded = (beta: number, gamma: number, turned: number) =>
  leanOf(beta, gamma, turned).map((degrees) => Math.round(degrees) + 0)

test("lowering the screen's right edge leans right, however the tablet is turned", () => {
  expect(rounded(0, 20, 0)).toEqual([20, 0])
  expect(rounded(20, 0, 90)).toEqual([20, 0])
  expect(rounded(-20, 0, -90)).toEqual([20, 0])
  expect(rounded(0, -20, 180)).toEqual([20, 0])
})

test('nothing jumps as a tablet on its side passes upright', () => {
  const [before, after] = [leanOf(0, -89, 90), leanOf(180, 89, 90)]
  expect(Math.abs(turnBetween(before[1], after[1]))).toBeCloseTo(2)
  expect(after[0]).toBeCloseTo(before[0])
})
