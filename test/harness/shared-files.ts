// Other people's sets and layouts are not part of the project. Tests that read them skip without them.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export function sharedPath(name: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url))
  return existsSync(path) ? path : undefined
}
