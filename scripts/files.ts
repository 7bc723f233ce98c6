import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { clearDrafts, writeByDraft } from '../m4l/server/data/drafts.ts'

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, data: Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  clearDrafts(path)
  writeByDraft(path, data)
}
