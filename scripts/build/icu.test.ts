import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { temporaryFolder } from '../../test/harness/folders.ts'
import { bundleForV8 } from './bundles.ts'

function bundle(expression: string) {
  const entry = join(temporaryFolder(), 'script.js')
  writeFileSync(entry, `export const run = (text) => ${expression}`)
  return bundleForV8(entry, 1)
}

it.each([
  String.raw`/\p{L}/u.test(text)`,
  String.raw`/[^\P{N}]/u.test(text)`,
  String.raw`new RegExp('\\p{L}' + text, 'u')`,
  'new RegExp(String.raw`\\p{L}${text}`, text)',
  '/[a--b]/v.test(text)',
  '/é/i.test(text)',
  String.raw`/\u00b5s/iu.test(text)`,
  'new RegExp(`é${text}`, "i")',
  'new Intl.Collator()',
  'text.localeCompare("a")',
  'text.toLocaleUpperCase()',
  'text.length.toLocaleString()',
  'text["normalize"]("NFD")',
])('the build refuses a [v8] script with %s', async (expression) => {
  await expect(bundle(expression)).rejects.toThrow('needs ICU')
})

it('the build takes what only looks like that', async () => {
  const script = await bundle(String.raw`[/é/u, /khz/i, /\\p{2}/, 'Intl normalize', text.toLowerCase()]`)
  expect(script).toContain('function run()')
})
