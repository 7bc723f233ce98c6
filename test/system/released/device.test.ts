import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT } from '../../../scripts/build/paths.ts'
import { between, openDevice, type Rig } from '../../harness/index.ts'
import { start } from '../../harness/processes.ts'
import { studioSet } from '../../harness/studio.ts'
import { released } from './fixture.ts'
import { surveyRoutes, surveyWatches } from './survey.ts'

let rig: Rig
beforeAll(async () => void (rig = await openDevice('server', { set: studioSet() })))
afterAll(() => rig.close())

test('each view of /hs/watch in its released form, and no watch at all, shows all that it did', async () => {
  const found = await surveyWatches(rig)
  for (const [view, picture] of Object.entries(released('watches'))) {
    const shown = { ...found.nothing, ...found[view] }
    for (const [address, { count, holds }] of Object.entries(picture)) {
      expect(shown[address], `${address} of ${view}`).toEqual({
        count: between(count, Infinity),
        holds: expect.arrayContaining(holds),
      })
    }
  }
})

test('each HTTP route answers this computer, a tablet and a stranger as it did', async () => {
  expect(await surveyRoutes(rig)).toEqual(released('routes'))
})

// A command's help is printed from the table that its options are read by.
test('each command takes every flag that it did', async () => {
  for (const [command, flags] of Object.entries<string[]>(released('flags'))) {
    const help = start(process.execPath, [join(ROOT, 'scripts/run.js'), 'cli', command, '--help'])
    const { code, stdout } = await help.ended
    expect([code, stdout.match(/(?<=^ {2})--[\w-]+/gm)], command).toEqual([0, expect.arrayContaining(flags)])
  }
})
