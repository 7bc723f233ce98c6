import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isFree, roomFor } from '../../../../protocol/table.ts'
import { gridFor, reflow } from './reflow.ts'

const size = fc.tuple(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 8 }))

test('on any screen every control is shown once, inside the grid and over no other', () => {
  fc.assert(
    fc.property(
      fc.array(size, { maxLength: 40 }),
      fc.integer({ min: 200, max: 1400 }),
      fc.integer({ min: 150, max: 900 }),
      (sizes, width, height) => {
        const controls = []
        for (const each of sizes) {
          const rect = roomFor(
            ...each,
            controls.map(([, ...rect]) => rect),
          )
          if (rect) controls.push([controls.length + 1, ...rect])
        }
        const grid = gridFor(width, height)
        const screens = reflow(controls, grid)
        expect(
          screens
            .flat()
            .map(([slot]) => slot)
            .sort(),
        ).toEqual(controls.map(([slot]) => slot).sort())
        for (const rects of screens.map((screen) => screen.map(([, ...rect]) => rect)))
          rects.forEach((rect, i) => expect(isFree(rect, rects.slice(0, i), grid)).toBe(true))
      },
    ),
    { seed: 1 },
  )
})
