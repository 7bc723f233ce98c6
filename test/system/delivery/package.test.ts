// The package, installed outside the checkout. These need npm's cache or the registry.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ROOT } from '../../../scripts/build/paths.ts'
import { VERSION } from '../../../scripts/version.ts'
import { temporaryFolder } from '../../harness/folders.ts'
import { privately, READY, start } from '../../harness/processes.ts'

const MINUTES = { timeout: 300_000 }

// As in a user's shell: nothing of the npm, git or Vitest that may be running this.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_)?prefix|GIT_|VITEST|NODE_ENV)/.test(name),
    ),
  ),
  ...{ npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' },
}

async function run(cwd: string, command: string, ...args: string[]) {
  const { code, stdout, stderr } = await start(command, args, { cwd, env }).ended
  expect(code, `${stdout}${stderr}`).toBe(0)
  return stdout.trim()
}

async function installed(spec: string) {
  const project = temporaryFolder()
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  await run(project, 'npm', 'install', spec)
  const handspan = join(project, 'node_modules/.bin/handspan')
  const demo = start(handspan, ['demo', ...privately()], { cwd: project, env })
  const [, url, port] = await demo.prints(READY)
  expect(await (await fetch(url)).text()).toContain('<title>Handspan')
  return { project, handspan, demo, port }
}

const USE_OF_THE_LIBRARY = `import { Client } from 'handspan/protocol'
const client = new Client((packet) => console.log(String.fromCharCode(...packet.slice(0, 6))))
client.send('tempo', 120)
// @ts-expect-error A tempo is a number.
export const wrong = () => client.send('tempo', 'fast')
`

test('the packed package runs its commands, and its protocol imports with types', MINUTES, async () => {
  const folder = temporaryFolder()
  await run(ROOT, 'npm', 'pack', '--pack-destination', folder)
  const { project, handspan, demo, port } = await installed(join(folder, readdirSync(folder)[0]))
  expect(await run(project, handspan, 'send', '/tempo', '99', '--port', port)).toMatch(/99|Done/)
  expect(await demo.stop()).toMatchObject({ code: 0, stderr: '' })

  expect(await run(project, handspan, '--version')).toBe(VERSION)
  for (const command of ['demo', 'install', 'monitor', 'replay', 'send']) {
    expect(await run(project, handspan, command, '--help')).toContain(`handspan ${command}`)
  }
  expect(await start(handspan, ['dmeo']).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Unknown command "dmeo"'),
  })
  await run(project, handspan, 'install', '--library', folder)
  expect(existsSync(join(folder, 'Presets/Audio Effects/Max Audio Effect/Handspan.amxd'))).toBe(true)

  writeFileSync(join(project, 'use.ts'), USE_OF_THE_LIBRARY)
  await run(
    project,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'use.ts',
  )
  expect(await run(project, process.execPath, 'use.js')).toBe('/tempo')
})

test('a git address installs and runs the demo', MINUTES, async () => {
  const repository = join(temporaryFolder(), 'handspan')
  const leftOut = ['.git', ...readFileSync(join(ROOT, '.gitignore'), 'utf8').split(/\r?\n/)]
  mkdirSync(repository)
  cpSync(ROOT, repository, { recursive: true, filter: (path) => !leftOut.includes(basename(path)) })
  await run(repository, 'git', 'init', '--quiet')
  await run(repository, 'git', 'add', '.')
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((one) => [
    '-c',
    one,
  ])
  await run(repository, 'git', ...settings, 'commit', '--quiet', '--message', 'All')
  await installed(`git+${pathToFileURL(repository)}`)
})

test('the lock file ties nobody to one registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"')
})
