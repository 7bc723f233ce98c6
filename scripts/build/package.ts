// What the npm package holds besides the device: the command, and the protocol as a typed library.
import { execFileSync } from 'node:child_process'
import { copyFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import type { BuildOptions } from 'esbuild'
import { DIST, ROOT } from './paths.ts'
import { runIfStale } from './stale.ts'

const COMMAND_DIR = join(DIST, 'cli')
const PROTOCOL_DIR = join(DIST, 'protocol')

const SHARED: BuildOptions = { absWorkingDir: ROOT, bundle: true, format: 'esm' }

export async function buildPackage(): Promise<void> {
  const inputs = ['protocol', 'm4l/sim', 'm4l/link', 'm4l/server', 'scripts']
  await runIfStale({ name: 'command', inputs, outputs: [COMMAND_DIR], run: buildCommand })
  await runIfStale({ name: 'protocol', inputs: ['protocol'], outputs: [PROTOCOL_DIR], run: buildProtocol })
}

async function buildCommand(): Promise<void> {
  await build({
    ...SHARED,
    entryPoints: ['scripts/cli/main.ts'],
    outfile: join(COMMAND_DIR, 'handspan.js'),
    platform: 'node',
    target: 'node20.19',
    // It brings its packages along, which a global install from git loses. Some of them call `require`.
    external: ['bufferutil', 'utf-8-validate'],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url)" },
  })
  // The simulator looks for it next to itself.
  copyFileSync(join(ROOT, 'm4l/sim/max/max-api.cjs'), join(COMMAND_DIR, 'max-api.cjs'))
}

async function buildProtocol(): Promise<void> {
  rmSync(PROTOCOL_DIR, { recursive: true, force: true })
  await build({
    ...SHARED,
    entryPoints: ['protocol/index.ts'],
    outdir: PROTOCOL_DIR,
    target: 'es2022',
    packages: 'external',
  })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const flags = '-p protocol --noCheck --declaration --emitDeclarationOnly --noEmit false'.split(' ')
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', PROTOCOL_DIR], { cwd: ROOT, stdio: 'inherit' })
}
