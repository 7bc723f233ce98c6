import { describe, expect, test } from 'vitest'
import { countedRows, longestTurn, TURN_OPERATIONS } from '../../../scripts/bench/counted/index.ts'
import { costOf, stripsOf } from '../../../scripts/bench/counted/moves.ts'
import { clipsPage, mixerPage, slotsPage } from '../../../scripts/bench/pages.ts'
import { LARGE, overBudget, setOf, SMALL, type Row, type Size } from '../../../scripts/bench/rows.ts'
import { withInProcessRig } from '../../../scripts/simulation/in-process.ts'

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

test('once the last tablet has left, nothing is observed and unloading costs Live nothing', () =>
  withInProcessRig(setOf(SMALL), {}, async (rig) => {
    const tablet = rig.join(clipsPage())
    costOf(rig, tablet, () => tablet.show(mixerPage()))
    tablet.leave()
    rig.quiet()
    const { operations, observers } = rig.counts
    await rig.simulator.removeDevice(rig.simulator.device)
    expect([observers, rig.simulator.max.counts.operations - operations]).toEqual([0, 0])
  }))

test.each([
  ['a volume', 'level', 'touch', (id) => ['move', id]],
  ['a slot', 'slotLevel', 'slotTouch', (id) => ['slotMove', 1, id]],
])(
  'a finger on %s is sent its level 15 times a second and at its release, and others are sent each one',
  (_, level, touch, move) =>
    withInProcessRig(setOf(SMALL), {}, (rig) => {
      const page = { ...mixerPage(), ...slotsPage() }
      const [holder, other] = [rig.join(page), rig.join(page)]
      const id = holder.get('strip', stripsOf(holder)[1]).volume
      costOf(rig, holder, () => holder.send('slotMap', 1, id))
      const heard = [holder, other].map((tablet) => {
        const positions = []
        tablet.onUpdate(([name, , value]) => name === level && positions.push(value[0]))
        return positions
      })
      holder.send(touch, move(id)[1], true)
      for (let step = 1; step <= 64; step++) {
        rig.clock.advance(1000 / 64)
        holder.send(...move(id), step / 64)
      }
      holder.send(touch, move(id)[1], false)
      rig.clock.advance(15)
      expect(heard[0].length).toBeCloseTo(16, -1)
      expect([heard[1].length, heard[0].at(-1), heard[1].at(-1)]).toEqual([64, 1, 1])
    }),
)

describe('400 tracks by 160 scenes', () => {
  // At this size these two would double the time of the tests, so only the benchmark runs them whole.
  const rows = countedRows.filter(({ id }) => !['end-to-end', 'turn'].includes(id))
  for (const row of rows) holds(row, LARGE)

  test('no turn in these is too long, nor for a UDP client that asks for everything', SLOW, async () => {
    const ids = rows.map(({ id }) => id)
    expect(await longestTurn(ids, LARGE)).toBeLessThanOrEqual(TURN_OPERATIONS)
  })
})
