// Opens an .amxd file, frozen or not.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

export interface BoxData {
  id: string
  maxclass: string
  text?: string
  filename?: string
  hidden?: number
  mode?: number
  presentation?: number
  presentation_rect?: [x: number, y: number, width: number, height: number]
  saved_object_attributes?: Record<string, unknown>
  saved_attribute_attributes?: { valueof?: { parameter_longname?: string; parameter_invisible?: number } }
}

type End = [box: string, index: number]

export interface Patcher {
  devicewidth?: number
  boxes: { box: BoxData }[]
  lines: { patchline: { source: End; destination: End } }[]
  parameters?: Record<string, unknown>
}

export interface DeviceFile {
  patcher: Patcher
  /** A script for [v8] or [v8ui]. */
  source(name: string): string | undefined
  /** What Node can see: the folder of an unfrozen device, or the files that Max extracts from a frozen one. */
  disk: { folder: string } | { files: Map<string, Buffer> }
}

const BODY = 32
const FROZEN = 7
const MAIN_PATCHER = 17
const EXTRACTED = 8

export function readDeviceFile(path: string): DeviceFile {
  const file = readFileSync(path)
  try {
    const body = file.subarray(BODY)
    if (tag(file, 0) !== 'ampf' || tag(file, 24) !== 'ptch')
      throw new Error('it is not a Max for Live device')
    if (file.readUInt32LE(28) !== body.length) throw new Error('its length is wrong')
    return file.readUInt32LE(20) === FROZEN ? frozen(body) : unfrozen(body, resolve(dirname(path)))
  } catch (cause) {
    throw new Error(`Device file broken: ${path}: ${(cause as Error).message}`, { cause })
  }
}

function unfrozen(body: Buffer, folder: string): DeviceFile {
  return {
    patcher: parsePatcher(body),
    source: (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined),
    disk: { folder },
  }
}

function frozen(archive: Buffer): DeviceFile {
  const directory = new Map(chunks(archive.subarray(archive.readUInt32BE(12)))).get('dlst')
  if (tag(archive, 0) !== 'mx@c' || !directory) throw new Error('error -1 making directory')
  const entries = chunks(directory).map(([, entry]) => {
    const fields = new Map(chunks(entry))
    const number = (field: string): number => fields.get(field)?.readUInt32BE() ?? NaN
    return {
      name: String(fields.get('fnam')).replaceAll('\0', ''),
      flag: number('flag'),
      data: archive.subarray(number('of32'), number('of32') + number('sz32')),
    }
  })
  if (entries[0]?.flag !== MAIN_PATCHER) throw new Error('it has no main patcher')
  const texts = new Map(entries.map(({ name, data }) => [name, data.toString()]))
  const extracted = entries.filter(({ flag }) => flag === EXTRACTED)
  return {
    patcher: parsePatcher(entries[0].data),
    source: (name) => texts.get(name),
    disk: { files: new Map(extracted.map(({ name, data }) => [name, data])) },
  }
}

function parsePatcher(data: Buffer): Patcher {
  if (data.at(-1) !== 0) throw new Error('its patcher does not end in a NUL')
  return (JSON.parse(data.subarray(0, -1).toString()) as { patcher: Patcher }).patcher
}

function chunks(data: Buffer): [tag: string, data: Buffer][] {
  const size = data.length < 8 ? 0 : data.readUInt32BE(4)
  if (size < 8 || size > data.length) return []
  return [[tag(data, 0), data.subarray(8, size)], ...chunks(data.subarray(size))]
}

function tag(data: Buffer, at: number): string {
  return data.toString('latin1', at, at + 4)
}
