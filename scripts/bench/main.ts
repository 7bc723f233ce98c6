// `npm run bench`: each budget, with its figure and whether it holds.
import { writeFileSync } from 'node:fs'
import { buildDevice } from '../build/device.ts'
import { readOptions, runCommand, UsageError } from '../cli/options.ts'
import { countedRows } from './counted/index.ts'
import { growthRows } from './growth.ts'
import { describeMachine, lineOf, rewriteSection, tableOf, type Result } from './report.ts'
import { nameOf, overBudget, SIZES, type Row, type Size } from './rows.ts'
import { timedRows } from './timed/index.ts'
import { LONG_TASK_GAP_MS, waitRows } from './waits/index.ts'

const GROUPS: Record<string, Row[]> = {
  counted: countedRows,
  waits: waitRows(),
  late: waitRows(LONG_TASK_GAP_MS),
  timed: timedRows,
  growth: growthRows,
}

/** The rows that the docs show. */
const HEADLINES = [
  ...['load', 'device', 'device-designed', 'grid', 'fader', 'idle', 'turn', 'file', 'app-size'],
  ...['turn-back', 'jump-grid', 'jump-strips', 'select-unseen', 'select-designed', 'select-eq'],
  ...['every-page', 'every-page-mapped', 'during-work', 'fingers'],
  ...['pointer', 'frames', 'frames-slots', 'frames-curve', 'frames-roll'],
]

const OPTIONS = {
  rows: ['A,B', `Only these rows, or groups of them: ${Object.keys(GROUPS).join(', ')}`],
  size: ['TxS', 'Only a set of so many tracks and scenes, from 40x16 up'],
  json: ['FILE', 'Also write the results there'],
  docs: ['FILE', 'Run the rows of the table in docs/performance.md, and rewrite it'],
} satisfies Record<string, [string, string]>

function chooseRows(list: string | undefined): (group: string, row: Row) => boolean {
  const names = list?.split(',')
  const known = Object.entries(GROUPS).flatMap(([group, rows]) => [group, ...rows.map(({ id }) => id)])
  const unknown = names?.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new UsageError(`There is no row "${unknown}". Try: ${known.join(', ')}.`)
  return (group, { id }) => !names || names.includes(group) || names.includes(id)
}

function parseSize(text: string): Size {
  const [, tracks = 0, scenes = 0] = /^(\d{1,4})x(\d{1,3})$/.exec(text)?.map(Number) ?? []
  if (tracks >= 40 && scenes >= 16) return { tracks, scenes }
  throw new UsageError(`--size must be tracks and scenes from 40x16 to 9999x999, not "${text}".`)
}

async function run({ measure, sizes = SIZES, ...row }: Row, only: Size | undefined): Promise<Result> {
  const result: Result = { ...row, figures: {}, faults: [], holds: true }
  for (const size of only ? [only] : sizes) {
    const figures = await measure(size).catch((fault: Error) => {
      result.faults.push(`${nameOf(size)}: ${fault.message}`)
      return {}
    })
    result.figures[nameOf(size)] = figures
    result.holds &&= result.faults.length === 0 && overBudget(row, figures).length === 0
  }
  console.log(lineOf(result))
  return result
}

await runCommand(async () => {
  const options = readOptions(process.argv.slice(2), 'npm run bench -- [options]', OPTIONS)
  if (!options) return 0
  const isChosen = chooseRows(options.docs ? HEADLINES.join() : options.rows)
  const size = options.size === undefined ? undefined : parseSize(options.size)
  const chosen = Object.entries(GROUPS)
    .map(([group, all]) => ({ group, rows: all.filter((row) => isChosen(group, row)) }))
    .filter(({ rows }) => rows.length > 0)
  if (options.docs && (size || options.rows)) throw new UsageError('--docs chooses its own rows and sizes.')

  await buildDevice()
  console.log(`In the simulator, on ${describeMachine()}`)
  const results: Result[] = []
  for (const { group, rows } of chosen) {
    console.log(`\n${group}`)
    for (const row of rows) results.push(await run(row, size))
  }
  if (options.docs && results.every(({ faults }) => faults.length === 0)) {
    const table = `${tableOf(results)}\n\nReal times were measured on ${describeMachine()}.`
    await rewriteSection(options.docs, 'figures', table)
  }
  if (options.json) {
    writeFileSync(
      options.json,
      `${JSON.stringify({ version: 1, machine: describeMachine(), results }, null, 2)}\n`,
    )
  }
  const failed = results.filter(({ holds }) => !holds).map(({ id }) => id)
  console.log(failed.length > 0 ? `\nNot holding: ${failed.join(', ')}` : '\nAll rows hold.')
  return failed.length > 0 ? 1 : 0
})
