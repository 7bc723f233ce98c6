// The sizes of what is built.
import { readFileSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { APP_DIR, DEVICE_FILE } from '../../build/paths.ts'
import { filesIn } from '../../build/stale.ts'
import type { Figures } from '../rows.ts'
import { basename, dirname, join } from 'node:path'

export const deviceSize = (): Figures => ({ kB: statSync(DEVICE_FILE).size / 1000 })

const gzipped = (files: string[]): number =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000 || NaN

/** A script with all that it imports at once. */
function withImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found
  found.add(file)
  for (const [, name = ''] of readFileSync(file, 'utf8').matchAll(/(?:from|import)\s*["'](\.\/[^"']+)["']/g))
    withImports(join(dirname(file), name), found)
  return found
}

/** Each script that `file` fetches later, with the style sheets that Vite names beside it by their numbers. */
function lateFiles(file: string): string[][] {
  const code = readFileSync(file, 'utf8')
  const styles = [...code.matchAll(/"(assets\/[\w-]+\.css)"/g)].map(([, name = '']) => join(APP_DIR, name))
  return [...code.matchAll(/import\(.(\.\/[\w-]+\.js).\),__vite__mapDeps\(\[([\d,]+)\]/g)].map(
    ([, script = '', numbers = '']) => [
      join(dirname(file), script),
      ...numbers.split(',').flatMap((number) => styles[Number(number)] ?? []),
    ],
  )
}

/** The first page is whichever is largest, with the frame. The service worker's script counts in the total. */
export function appSize(): Figures {
  const files = filesIn(APP_DIR).filter((file) => /\.(js|css)$/.test(file))
  const html = readFileSync(join(APP_DIR, 'index.html'), 'utf8')
  const frame = files
    .filter((file) => html.includes(basename(file)))
    .flatMap((file) => [...withImports(file)])
  const first = Math.max(
    ...frame
      .flatMap(lateFiles)
      .map(([script = '', ...styles]) => gzipped([...withImports(script, new Set(frame)), ...styles])),
  )
  if (first < 0) throw new Error('The app lists no page to fetch.')
  return { 'kB for the first page': first, 'kB in all': gzipped(files) }
}
