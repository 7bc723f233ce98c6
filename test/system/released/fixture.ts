// `test/fixtures/released` was recorded from version 0.1.0, commit de58839. Never edit it to make a test pass.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../../scripts/build/paths.ts'

export const RELEASED = join(ROOT, 'test/fixtures/released')

export const released = (name: string) => JSON.parse(readFileSync(join(RELEASED, `${name}.json`), 'utf8'))
