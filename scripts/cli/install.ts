// `handspan install`: puts the device where Live's browser shows it.
import { lstatSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { writeAtomically } from '../files.ts'
import { byVersion, VERSION, versionOf } from '../version.ts'
import { readOptions } from './options.ts'
import { userLibrary } from './user-library.ts'

const USAGE = `Usage: handspan install [options]

Copies the device into Live's User Library. It replaces nothing but an older Handspan.`

const SHELF = ['Presets', 'Audio Effects', 'Max Audio Effect']
const HINT = 'Live shows its place in Settings > Library. Name it with --library DIR.'

export function install(args: string[], deviceFile: string): number {
  const options = readOptions(args, USAGE, { library: ['DIR', "The User Library (from Live's settings)"] })
  if (!options) return 0
  const library =
    options.library ??
    userLibrary({ platform: process.platform, home: homedir(), appData: process.env.APPDATA })
  if (!library) throw new Error(`Live runs on macOS and Windows, so there is no User Library here. ${HINT}`)
  if (!statSync(library, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`There is no User Library at ${library}. ${HINT}`)
  }
  const target = resolve(join(library, ...SHELF, basename(deviceFile)))
  console.log(place(readFileSync(deviceFile), target))
  console.log(`In Live's browser, open User Library > ${SHELF.join(' > ')}, and drop Handspan on a track.`)
  return 0
}

/** Returns what it did. */
function place(device: Buffer, target: string): string {
  const there = lstatSync(target, { throwIfNoEntry: false })
  const old = there?.isFile() ? readFileSync(target) : undefined
  const oldVersion = old && versionOf(old)
  if (old?.equals(device)) return `Handspan ${VERSION} is already at ${target}`
  if (there && !oldVersion) {
    throw new Error(
      `${target} is not a Handspan as it was released, so it stays. Move it away, and try again.`,
    )
  }
  if (oldVersion && byVersion(oldVersion, VERSION) > 0) {
    throw new Error(`${target} is Handspan ${oldVersion}, which is newer than ${VERSION}, so it stays.`)
  }
  try {
    writeAtomically(target, device)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    throw new Error(`${target} could not be written (${code}). If Live has it open, quit Live first.`, {
      cause,
    })
  }
  return `Installed Handspan ${VERSION}${oldVersion ? ` over ${oldVersion}` : ''} at ${target}`
}
