// Writing a file by way of a draft, and clearing the drafts of a process that was killed.
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

export function clearDrafts(path: string): void {
  const folder = dirname(path)
  try {
    for (const name of readdirSync(folder)) {
      const [, file, pid] = /^\.?(.+)\.(\d+)\.tmp$/.exec(name) ?? []
      if (file === basename(path) && hasEnded(Number(pid))) rmSync(join(folder, name), { force: true })
    }
  } catch {
    // A folder that cannot be used is reported by the read or write that follows.
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeByDraft(path: string, data: string | Buffer, mode?: number): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`)
  const file = openSync(draft, 'w', mode)
  try {
    try {
      writeFileSync(file, data)
      fsyncSync(file)
    } finally {
      closeSync(file)
    }
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}
