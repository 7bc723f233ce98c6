import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { frozenDevice, unfrozenDevice } from '../../m4l/device/container.ts'
import type { PackedFile } from '../../m4l/device/container.ts'
import { ENGINE_OUTLETS, patcher } from '../../m4l/device/patcher.ts'
import { writeAtomically } from '../files.ts'
import { scriptName } from '../version.ts'
import { APP_INPUTS, appModule } from './app.ts'
import { bundleForV8, bundleServer } from './bundles.ts'
import { DEVICE_FILE, UNFROZEN_FILE } from './paths.ts'
import { digest, runIfStale } from './stale.ts'

/** Writes the frozen device and the unfrozen folder, unless they are up to date. */
export function buildDevice(): Promise<void> {
  return runIfStale({
    name: 'device',
    inputs: [...APP_INPUTS, 'm4l/engine', 'm4l/server', 'm4l/link', 'm4l/device', 'scripts/version.ts'],
    outputs: [DEVICE_FILE, dirname(UNFROZEN_FILE)],
    run: writeDevice,
  })
}

async function writeDevice(): Promise<void> {
  const [engine, panel, server] = await Promise.all([
    packed('engine', bundleForV8('m4l/engine/main.ts', ENGINE_OUTLETS)),
    packed('panel', bundleForV8('m4l/device/panel/main.ts', 1)),
    packed('server', appModule().then(bundleServer)),
  ])
  const files = [engine, panel, server]
  const main = patcher({ engine: engine.name, panel: panel.name, server: server.name })

  const folder = dirname(UNFROZEN_FILE)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(UNFROZEN_FILE, unfrozenDevice(main))
  for (const { name, text } of files) writeFileSync(join(folder, name), text)
  // Otherwise a package.json further up decides how Node reads the server.
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n')

  writeAtomically(DEVICE_FILE, frozenDevice(basename(DEVICE_FILE), main, files))
}

async function packed(part: string, bundle: Promise<string>): Promise<PackedFile> {
  const text = await bundle
  return { name: scriptName(part, digest([text]).slice(0, 8)), text, forNode: part === 'server' }
}
