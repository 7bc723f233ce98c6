import { dirname, relative } from 'node:path/posix'
import { ESLint } from 'eslint'
import { expect, it } from 'vitest'
import { ROOT } from '../build/paths.ts'

const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId.includes('imports') })

/** What ESLint would say if that file held only this import. */
async function lint(filePath: string, target: string, form = "import 'PATH'") {
  const path = relative(dirname(filePath), target).replace(/^(?!\.)/, './')
  const [result] = await eslint.lintText(form.replace('PATH', path), { filePath })
  return result!.messages.map(({ message }) => message).join('\n')
}

it.each([
  ['m4l/engine', 'live/a set/a runtime/a services/a features/x/a features/index knobbler/a main'],
  ['pwa', 'connection/a state/a widgets/a features/x/a features/index shell/a'],
  ['protocol', 'declare access features/x knobbler/a table wire/a client'],
  ['m4l/server', 'clients/a pairing/a features/x knobbler/a clients/hub http/a access main'],
])('in %s each layer may import the one before it, and not the one after', async (root, layers) => {
  const files = layers.split(' ').map((name) => `${root}/${name}.ts`)
  for (const [i, upper] of files.slice(1).entries()) {
    expect(await lint(upper, files[i]!), upper).toBe('')
    expect(await lint(files[i]!, upper), upper).toContain('Imports run one way')
  }
})

it.each([
  ['m4l/engine/features/x/a.ts', 'm4l/engine/features/y/a.ts', 'No feature imports another'],
  ['pwa/features/x/deep/a.tsx', 'pwa/features/y/a.tsx', 'No feature imports another'],
  ['protocol/features/x.ts', 'protocol/features/y.ts', 'No feature imports another'],
  ['m4l/server/features/x.ts', 'm4l/server/features/y.ts', 'No feature imports another'],
  ['pwa/ui/a.tsx', 'pwa/state/a.ts', 'knows nothing of Live'],
  ['pwa/ui/a.tsx', 'protocol/table.ts', 'knows nothing of Live'],
  ['pwa/ui/a.tsx', 'pwa/widgets/a.tsx', 'Imports run one way'],
  ['pwa/state/a.ts', 'm4l/link/a.ts', 'meet only in protocol/'],
  ['protocol/wire/a.ts', 'm4l/link/a.ts', 'imports no other folder'],
  ['m4l/engine/live/a.ts', 'm4l/server/a.ts', 'knows only Live'],
  ['m4l/server/http/a.ts', 'm4l/engine/a.ts', 'knows only the network'],
  ['m4l/link/a.ts', 'm4l/server/a.ts', 'know neither end'],
  ['m4l/sim/a.ts', 'm4l/engine/a.ts', 'runs any device'],
  ['m4l/engine/extras/a.ts', 'm4l/engine/live/a.ts', 'is in no layer'],
  ['m4l/server/clients/clock.ts', 'm4l/server/clients/client.ts', 'in a circle'],
  ['scripts/build/paths.ts', 'scripts/build/device.ts', 'in a circle'],
])('%s may not import %s', async (file, target, why) => {
  expect(await lint(file, target)).toContain(why)
})

it.each([
  "import type { A } from 'PATH'",
  "export * from 'PATH'",
  "void import('PATH')",
  "export type A = import('PATH').A",
])('%s counts as an import', async (form) => {
  expect(await lint('pwa/state/a.ts', 'pwa/shell/a.ts', form)).toContain('Imports run one way')
  expect(await lint('pwa/features/x/deep/a.ts', 'pwa/features/x/a.ts', form)).toBe('')
})
