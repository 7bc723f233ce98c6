// `node scripts/run.js NAME [arguments]` runs scripts/NAME/main.ts, first installing what is missing.
// It is plain JavaScript without dependencies, so that it works in a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'))

function fail(message) {
  console.error(message)
  process.exit(1)
}

function checkNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(
      `Handspan needs Node ${needed} or later, and this is ${process.versions.node}. See https://nodejs.org.`,
    )
  }
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json')
  const locked = existsSync(join(root, 'package-lock.json')) ? readJson('package-lock.json').packages : {}
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`
    if (!existsSync(join(root, folder, 'package.json'))) return false
    return !locked[folder] || locked[folder].version === readJson(folder, 'package.json').version
  })
}

function install() {
  console.log('Installing packages...')
  // No package here needs its install script, and ours would only build ahead of time.
  const command = 'npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund'
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) fail('The packages could not be installed. Check the connection, and try again.')
}

checkNode()
if (!isInstalled()) install()
const { register } = await import('tsx/esm/api')
register({ tsconfig: false })
const [name] = process.argv.splice(2, 1)
await import(`./${name}/main.ts`)
