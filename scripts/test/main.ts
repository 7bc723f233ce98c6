// Finds or fetches a browser, then runs Vitest, whose set-up builds the device.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../build/paths.ts'
import { findChromium } from '../chromium.ts'

function run(command: string, ...args: string[]): number {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1
}

function fetchChromium(): string | undefined {
  if (process.env.CHROMIUM) return undefined
  console.log('The tests need Chromium. Installing it...')
  // Root on Debian is most likely a container, which also lacks the libraries that a download would need.
  if (
    process.getuid?.() === 0 &&
    existsSync('/etc/debian_version') &&
    run('apt-get', 'update', '-qq') === 0
  ) {
    run(
      'apt-get',
      'install',
      '-qqy',
      '--no-install-recommends',
      'chromium-headless-shell',
      'fonts-liberation',
    )
  }
  if (!findChromium()) {
    run(
      process.execPath,
      join(ROOT, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    )
  }
  return findChromium()
}

const browser = findChromium() ?? fetchChromium()
if (!browser) {
  console.error(
    'No browser was found. Install Chromium or Google Chrome, or set CHROMIUM to the path of one.',
  )
  process.exit(1)
}
process.env.CHROMIUM = browser
process.exit(
  run(process.execPath, join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)),
)
