import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { DEVICE_FILE } from '../../../scripts/build/paths.ts'
import { install } from '../../../scripts/cli/install.ts'
import { userLibrary } from '../../../scripts/cli/user-library.ts'
import { VERSION } from '../../../scripts/version.ts'
import { temporaryFolder } from '../../harness/folders.ts'

const device = readFileSync(DEVICE_FILE, 'latin1')
const asVersion = (version: string) => device.replaceAll(`-${VERSION}-`, `-${version}-`)

function write(path: string, text: string, encoding: BufferEncoding = 'utf8') {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, encoding)
}

function library(holding?: string) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const folder = temporaryFolder()
  const target = join(folder, 'Presets/Audio Effects/Max Audio Effect/Handspan.amxd')
  if (holding !== undefined) write(target, holding, 'latin1')
  const run = (place = folder) => {
    install(['--library', place], DEVICE_FILE)
    return log.mock.calls.join('\n')
  }
  return { folder, target, run, holds: (text: string) => readFileSync(target, 'latin1') === text }
}

describe('handspan install', () => {
  test('puts the device among the Max audio effects, once', () => {
    const { run, holds, target } = library()
    expect(run()).toContain(`Installed Handspan ${VERSION} at ${target}`)
    expect(run()).toContain('is already at')
    expect([holds(device), readdirSync(dirname(target))]).toEqual([true, ['Handspan.amxd']])
  })

  test.each(['0.0.9', `${VERSION}-rc.1`])('replaces Handspan %s', (version) => {
    const { run, holds } = library(asVersion(version))
    expect(run()).toContain(`over ${version}`)
    expect(holds(device)).toBe(true)
  })

  test.each([
    ['a newer Handspan', asVersion('99.0.0'), 'which is newer'],
    ["someone else's device", device.replaceAll('handspan-', 'elsewhat-'), 'not a Handspan'],
    [
      'a Handspan that was edited in Max',
      asVersion('0.0.9').replaceAll('"text":', '"text" : '),
      'not a Handspan',
    ],
    ['an empty file', '', 'not a Handspan'],
  ])('leaves %s alone', (_, other, cause) => {
    const { run, holds } = library(other)
    expect(() => run()).toThrow(cause)
    expect(holds(other)).toBe(true)
  })

  test('leaves a link alone', () => {
    const { run, target, folder } = library()
    mkdirSync(dirname(target), { recursive: true })
    symlinkSync(join(folder, 'elsewhere.amxd'), target)
    expect(() => run()).toThrow('not a Handspan')
  })

  test('makes no library where there is none', () => {
    const { run, folder } = library()
    expect(() => run(join(folder, 'Unplugged'))).toThrow(/no User Library at .*Unplugged.*--library/)
    expect(existsSync(join(folder, 'Unplugged'))).toBe(false)
  })
})

describe("Live's User Library", () => {
  const settings = (path: string) => `<?xml version="1.0" encoding="UTF-8"?>\r\n<Ableton><ContentLibrary>
    <UserLibrary><LibraryProject Id="0"><ProjectLocation /><ProjectName Value="My Library" />
    <ProjectPath Value="${path}" /></LibraryProject></UserLibrary></ContentLibrary></Ableton>`

  test.each([
    ['darwin', 'Music/Ableton/User Library', 'Library/Preferences/Ableton/Live VERSION/Library.cfg'],
    [
      'win32',
      'Documents/Ableton/User Library',
      'AppData/Roaming/Ableton/Live VERSION/Preferences/Library.cfg',
    ],
  ])('is found on %s in its usual place, or where the newest Live says', (platform, usual, file) => {
    const home = temporaryFolder()
    const save = (version: string, text: string) => write(join(home, file.replace('VERSION', version)), text)
    expect(userLibrary({ platform, home })).toBe(join(home, usual))
    save('12.11', 'damaged')
    expect(userLibrary({ platform, home })).toBe(join(home, usual))
    save('12.2.7', settings('/old'))
    save('12.10', settings('/Volumes/R&amp;B Zo&#xEB; &#233;'))
    expect(userLibrary({ platform, home })).toBe(join('/Volumes/R&B Zoë é', 'My Library'))
  })

  test('is found in OneDrive on Windows, and nowhere on Linux', () => {
    const home = temporaryFolder()
    const moved = join(home, 'OneDrive/Documents/Ableton/User Library')
    mkdirSync(moved, { recursive: true })
    expect(['win32', 'linux'].map((platform) => userLibrary({ platform, home }))).toEqual([moved, undefined])
  })
})
