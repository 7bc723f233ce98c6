// `npm run soak`: hours of playing on a manual clock, to find what goes stale or leaks.
import { describeMachine, spell } from '../bench/report.ts'
import { nameOf } from '../bench/rows.ts'
import { buildDevice } from '../build/device.ts'
import { numberOption, readOptions, runCommand, UsageError } from '../cli/options.ts'
import { atomsPerSecond } from './link.ts'
import { faultsOf, SCALE, SHOW } from './programmes.ts'
import { playShow, type Interval, type Programme } from './show.ts'

const PARTS = ['link', 'show', 'scale']
const OPTIONS = {
  only: ['PART', `One of ${PARTS.join(', ')}`],
  minutes: ['N', `Of simulated time; ${SHOW.minutes} for the show and ${SCALE.minutes} for scale`],
  seed: ['N', "Picks what is played, and among Live's uncertain behaviours (0)"],
} satisfies Record<string, [string, string]>

const COLUMNS: Record<string, (interval: Interval) => number> = {
  Minute: ({ minute }) => minute,
  'Values compared': ({ compared }) => compared,
  Wrong: ({ wrong }) => wrong.length,
  Observers: ({ observers }) => observers,
  Symbols: ({ symbols }) => symbols,
  Saves: ({ saves }) => saves,
  Tasks: ({ tasks }) => tasks,
  'Engine, MB': ({ engineMegabytes }) => engineMegabytes,
  'Grid, ms': ({ gridMs }) => gridMs,
}
const WRONG_SHOWN = 10
const HEADS = Object.keys(COLUMNS)
const cellsOf = (interval: Interval): string[] => Object.values(COLUMNS).map((cell) => spell(cell(interval)))
const printRow = (cells: string[]): void =>
  console.log(cells.map((cell, index) => cell.padStart((HEADS[index]?.length ?? 0) + 2)).join(''))

/** Each part returns its faults. */
async function link(): Promise<string[]> {
  const rates = await atomsPerSecond()
  for (const [when, rate] of Object.entries(rates))
    console.log(`  ${when}: ${spell(rate)} atoms a second into [node.script]`)
  return rates['No client'] === 0 ? [] : ['Atoms cross into [node.script] with no client.']
}

async function perform(programme: Programme): Promise<string[]> {
  printRow(HEADS)
  const report = await playShow(programme, (interval) => {
    printRow(cellsOf(interval))
    for (const text of interval.wrong.slice(0, WRONG_SHOWN)) console.log(`    ${text}`)
  })
  const done = Object.entries(report.done).flatMap(([what, count]) =>
    count ? `${spell(count)} ${what}` : [],
  )
  const summary =
    `On a set of ${nameOf(programme.size)}: ${done.join(', ')}. ` +
    `On average ${spell(report.atomsPerSecond)} atoms a second crossed into \`[node.script]\`.`
  console.log(summary)
  return faultsOf(programme, report)
}

await runCommand(async () => {
  const options = readOptions(process.argv.slice(2), 'npm run soak -- [options]', OPTIONS)
  if (!options) return 0
  const { only } = options
  if (only && !PARTS.includes(only)) throw new UsageError(`--only must be one of ${PARTS.join(', ')}.`)
  const changes = {
    ...(options.minutes && { minutes: numberOption('minutes', options.minutes, 100_000) }),
    ...(options.seed && { seed: numberOption('seed', options.seed, 1_000_000) }),
  }
  const parts: Record<string, () => Promise<string[]>> = {
    link,
    show: () => perform({ ...SHOW, ...changes }),
    scale: () => perform({ ...SCALE, ...changes }),
  }

  await buildDevice()
  console.log(`In the simulator, on ${describeMachine()}`)
  let failed = false
  for (const [name, run] of Object.entries(parts).filter(([name]) => !only || name === only)) {
    console.log(`\n${name}`)
    const faults = await run()
    for (const fault of faults) console.log(`  NO  ${fault}`)
    failed ||= faults.length > 0
  }
  console.log(failed ? '\nThe soak failed.' : '\nAll is right, and flat.')
  return Number(failed)
})
