// The sizes of what is built.
import { readFileSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { APP_DIR, DEVICE_FILE } from '../../build/paths.ts'
import { filesIn } from '../../build/stale.ts'
import type { Figures } from '../rows.ts'

export const deviceSize = (): Figures => ({ kB: statSync(DEVICE_FILE).size / 1000 })

/** The service worker's script counts too. */
export function appSize(): Figures {
  const files = filesIn(APP_DIR).filter((file) => /\.(js|css)$/.test(file))
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0)
  return { kB: bytes > 0 ? bytes / 1000 : NaN }
}
