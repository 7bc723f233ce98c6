import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, data: Buffer): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(draft, data, { flush: true })
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}
