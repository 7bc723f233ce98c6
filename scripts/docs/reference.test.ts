import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { commands, isExtension, states, topics } from '../../protocol/table.ts'
import { referencePages } from './reference.ts'

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
const [ours, knobbler] = [read('docs/osc-api.md'), read('docs/knobbler-api.md')]
const hasRow = (page: string, name: string) => page.includes(`\n| \`${name}\` |`)

it('the reference pages are up to date', async () => {
  for (const [path, text] of await referencePages()) expect(read(path), 'Run `npm run docs`.').toBe(text)
})

it('every address has a row on the page of its API, and every topic has one', () => {
  const addresses = [...Object.values(commands), ...Object.values(states)].map(({ address }) => address)
  expect(addresses.filter((address) => !hasRow(isExtension(address) ? ours : knobbler, address))).toEqual([])
  expect(Object.keys(topics).filter((name) => !hasRow(ours, name))).toEqual([])
})

it("a command's row gives its rules and delivery", () => {
  expect(ours).toMatch(/\n\| `\/hs\/set` \|.*\| device or mixer, play, track \| newest \|/)
})
