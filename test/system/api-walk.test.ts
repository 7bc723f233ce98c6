// Plays every scenario, and then walks the table for addresses that none of them has proven.
// `HANDSPAN_SEEDS=2,3` plays them under other mixtures of Max's uncertain behaviours.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openScenario, startServer, type Scenarios, type Server } from '../harness/index.ts'
import { Ledger } from '../harness/scenarios/ledger.ts'

const SEEDS = (process.env.HANDSPAN_SEEDS ?? '0,1').split(',').map(Number)

/** A file whose scenarios depend little on how Max behaves exports `firstSeedOnly` beside them. */
const FILES = import.meta.glob('/test/**/*.scenarios.ts', { eager: true })

const groups = Object.entries(FILES).flatMap(([path, { firstSeedOnly, ...exported }]) =>
  Object.entries<Scenarios>(exported).map(([name, scenarios]) => ({
    title: `${path.replace(/^\/test\/|\.scenarios\.ts$/g, '')}: ${name}`,
    scenarios,
    seeds: firstSeedOnly ? SEEDS.slice(0, 1) : SEEDS,
  })),
)

const passed: Ledger[] = []

describe.each(SEEDS)('seed %i', (seed) => {
  let server: Server
  beforeAll(async () => void (server = await startServer()))
  afterAll(() => server?.close())

  for (const { title, scenarios } of groups.filter(({ seeds }) => seeds.includes(seed))) {
    describe(title, () => {
      for (const [story, play] of Object.entries(scenarios)) {
        test(story, async () => {
          const context = await openScenario(server, seed)
          await play(context)
          passed.push(context.ledger.close())
        })
      }
    })
  }
})

test('every address in the table, in every spelling, has been proven by a scenario', () => {
  expect(Ledger.unproven(passed)).toEqual([])
})
