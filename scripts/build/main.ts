import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { buildDevice } from './device.ts'
import { mendGlobalInstall } from './global-install.ts'
import { buildPackage } from './package.ts'
import { DEVICE_FILE, ROOT } from './paths.ts'

await buildDevice()
await buildPackage()
mendGlobalInstall()
// Not on standard output, where `npm pack` prints the name of its file.
console.error(`Built ${relative(ROOT, DEVICE_FILE)} (${Math.round(statSync(DEVICE_FILE).size / 1000)} kB)`)
