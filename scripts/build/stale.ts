// Staleness goes by contents, since a checkout or a rebase makes nonsense of file times.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { CACHE, ROOT } from './paths.ts'

export interface Step {
  name: string
  /** Files and folders, from the project's root. */
  inputs: string[]
  outputs: string[]
  run(): Promise<void>
}

const TOOLS = ['package.json', 'package-lock.json', 'scripts/build']

export async function runIfStale({ name, inputs, outputs, run }: Step): Promise<void> {
  const stamp = join(CACHE, `${name}.stamp`)
  const sources = [...TOOLS, ...inputs].flatMap((input) => filesIn(join(ROOT, input)))
  const read = fingerprint(sources.filter((file) => !file.endsWith('.test.ts')))
  const state = (): string => `${read} ${fingerprint(outputs.flatMap(filesIn))}`
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return
  mkdirSync(CACHE, { recursive: true })
  rmSync(stamp, { force: true })
  await run()
  writeFileSync(stamp, state())
}

/** Sorted. A file stands for itself. */
export function filesIn(path: string): string[] {
  if (!existsSync(path)) return []
  if (!statSync(path).isDirectory()) return [path]
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)))
}

export function digest(parts: (string | Buffer)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('hex').slice(0, 12)
}

function fingerprint(files: string[]): string {
  return digest(files.flatMap((file) => [relative(ROOT, file), readFileSync(file)]))
}
