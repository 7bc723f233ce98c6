import { rmSync } from 'node:fs'
import type { TestProject } from 'vitest/node'
import { buildDevice } from '../../scripts/build/device.ts'
import { DEVICE_FILE } from '../../scripts/build/paths.ts'

/** A broken build fails the tests that open the device, and lets the others run. */
async function build() {
  try {
    await buildDevice()
  } catch (fault) {
    rmSync(DEVICE_FILE, { force: true })
    console.error(
      `The device could not be built, so every test that opens it fails.\n${(fault as Error).message}`,
    )
  }
}

export default async function buildOnce(project: TestProject) {
  project.onTestsRerun(build)
  await build()
}
