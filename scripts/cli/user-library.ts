// Where Live's User Library is.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { byVersion } from '../version.ts'

export interface Computer {
  platform: string
  home: string
  /** Windows' %APPDATA%. */
  appData?: string
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** The place set in the newest Live that names one, or else the usual one. It need not exist. */
export function userLibrary({ platform, home, appData }: Computer): string | undefined {
  if (platform === 'darwin') {
    const chosen = chosenLibrary(join(home, 'Library/Preferences/Ableton'), 'Library.cfg')
    return chosen ?? join(home, 'Music/Ableton/User Library')
  }
  if (platform !== 'win32') return undefined
  const chosen = chosenLibrary(
    join(appData ?? join(home, 'AppData/Roaming'), 'Ableton'),
    'Preferences/Library.cfg',
  )
  const usual = ['Documents', 'OneDrive/Documents'].map((folder) =>
    join(home, folder, 'Ableton/User Library'),
  )
  return chosen ?? usual.find((path) => existsSync(path)) ?? usual[0]
}

/** Each version of Live has a folder of preferences, named like "Live 12.2.5". */
function chosenLibrary(preferences: string, file: string): string | undefined {
  if (!existsSync(preferences)) return undefined
  return readdirSync(preferences)
    .filter((name) => /^Live \d/.test(name))
    .sort((a, b) => byVersion(b, a))
    .map((version) => libraryNamedIn(join(preferences, version, file)))
    .find((path) => path !== undefined)
}

function libraryNamedIn(file: string): string | undefined {
  let xml: string
  try {
    xml = readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
  const section = /<UserLibrary>(.*?)<\/UserLibrary>/s.exec(xml)?.[1] ?? ''
  const value = (tag: string): string =>
    unescapeXml(new RegExp(`<${tag}\\s+Value=(["'])(.*?)\\1`).exec(section)?.[2] ?? '')
  return value('ProjectPath') ? join(value('ProjectPath'), value('ProjectName') || 'User Library') : undefined
}

function unescapeXml(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? whole),
  )
}
