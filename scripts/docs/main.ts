// Writes docs/osc-api.md and docs/knobbler-api.md: `npm run docs`.
import { writeFileSync } from 'node:fs'
import { referencePages } from './reference.ts'

for (const [path, text] of await referencePages()) {
  writeFileSync(path, text)
  console.log(`Wrote ${path}`)
}
