import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from './paths.ts'

/**
 * For `npm install -g` of a git address, npm builds in a temporary clone, but passes `-g` on to that step.
 * The package's folder thus becomes a link to the clone, which npm then deletes. This puts the folder back.
 */
export function mendGlobalInstall(): void {
  const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env
  if (global !== 'true' || !prefix || !basename(ROOT).startsWith('git-clone')) return
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'handspan')
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink || realpathSync(folder) !== realpathSync(ROOT)) return
  unlinkSync(folder)
  mkdirSync(folder)
}
