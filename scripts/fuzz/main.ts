// `npm run fuzz`: one seed after another against our parsers and the engine, until time is up.
import { buildDevice } from '../build/device.ts'
import { numberOption, readOptions, runCommand, UsageError } from '../cli/options.ts'
import { TARGETS } from './targets.ts'

const ROUNDS = 1000
const NAMES = Object.keys(TARGETS)
const OPTIONS = {
  only: ['TARGET', `One of ${NAMES.join(', ')}`],
  minutes: ['N', 'How long to run (10); with 0, one seed'],
  seed: ['N', 'The first seed (0)'],
} satisfies Record<string, [string, string]>

await runCommand(async () => {
  const options = readOptions(process.argv.slice(2), 'npm run fuzz -- [options]', OPTIONS)
  if (!options) return 0
  const { only, minutes = '10', seed: first = '0' } = options
  if (only && !NAMES.includes(only)) throw new UsageError(`--only must be one of ${NAMES.join(', ')}.`)
  const end = Date.now() + numberOption('minutes', minutes, 100_000, false) * 60_000
  const targets = Object.entries(TARGETS).filter(([name]) => !only || name === only)
  let seed = numberOption('seed', first, 1e9)
  let [runs, faults] = [0, 0]
  await buildDevice()
  do {
    for (const [name, target] of targets) {
      runs++
      await target(seed, ROUNDS).catch((fault: Error) =>
        console.log(`Fault ${++faults}, in ${name}. ${fault.message}\n`),
      )
    }
    seed++
  } while (Date.now() < end)
  console.log(`${runs * ROUNDS} rounds, seeds ${first} to ${seed - 1}: ${faults} faults.`)
  return Number(faults > 0)
})
