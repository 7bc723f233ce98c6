// Writes docs/osc-api.md: `npm run docs`.
import { writeFileSync } from 'node:fs'
import { REFERENCE_PATH, referencePage } from './reference.ts'

writeFileSync(REFERENCE_PATH, await referencePage())
console.log(`Wrote ${REFERENCE_PATH}`)
