import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../../scripts/build/paths.ts'
import { temporaryFolder } from '../../harness/folders.ts'
import { openDevice } from '../../harness/index.ts'
import { privately, READY, start } from '../../harness/processes.ts'

test('a killed demo leaves no temporary folder, or the next start clears it', async () => {
  const TMPDIR = temporaryFolder()
  const folders = () => readdirSync(TMPDIR).filter((name) => name.startsWith('handspan'))
  async function demo() {
    const args = ['--import', 'tsx', 'scripts/start/main.ts', ...privately()]
    const env = { ...process.env, TMPDIR, TSX_DISABLE_CACHE: '1' }
    const { child, prints, ended } = start(process.execPath, args, { cwd: ROOT, env })
    await prints(READY)
    return { pid: child.pid!, ended }
  }
  const first = await demo()
  process.kill(-first.pid, 'SIGKILL')
  await first.ended
  const abandoned = folders()

  const second = await demo()
  expect(folders()).toHaveLength(1)
  expect(folders()).not.toEqual(abandoned)
  process.kill(second.pid, 'SIGKILL')
  await expect.poll(folders).toEqual([])
})

test("the server clears the drafts of one that was killed as it saved, and nobody else's files", async () => {
  const dataDir = join(temporaryFolder(), 'data')
  const { pid: gone } = spawnSync(process.execPath, ['--version'])
  const kept = [`.access.json.${process.pid}.tmp`, `notes.${gone}.tmp`]
  mkdirSync(dataDir)
  for (const name of [...kept, `access.json.${gone}.tmp`, `.authority.json.${gone}.tmp`])
    writeFileSync(join(dataDir, name), '{')
  await openDevice('server', { dataDir })
  await expect.poll(() => readdirSync(dataDir).sort()).toEqual([...kept, 'authority.json'].sort())
})
