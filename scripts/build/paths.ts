import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const DIST = join(ROOT, 'dist')
export const CACHE = join(ROOT, '.cache')
export const DEVICE_FILE = join(DIST, 'Handspan.amxd')
export const UNFROZEN_FILE = join(DIST, 'Handspan unfrozen', 'Handspan.amxd')
export const APP_DIR = join(CACHE, 'app')
