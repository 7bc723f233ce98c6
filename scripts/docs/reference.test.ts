import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { commands, states } from '../../protocol/index.ts'
import { REFERENCE_PATH, referencePage } from './reference.ts'

const page = readFileSync(REFERENCE_PATH, 'utf8').replaceAll('\r\n', '\n')

it('the OSC reference is up to date', async () => {
  expect(page, 'Run `npm run docs`.').toBe(await referencePage())
})

it('the OSC reference has a row for every address', () => {
  const addresses = [...Object.values(commands), ...Object.values(states)].map(({ address }) => address)
  expect(addresses.filter((address) => !page.includes(`\n| \`${address}\` |`))).toEqual([])
})
