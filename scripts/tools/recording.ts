// The file of `handspan monitor --record`: a line of JSON that names the format, then one for each message.
import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import type { Traffic } from '../../protocol/index.ts'
import { decodeText } from '../../protocol/wire/decode-text.ts'

const FORMAT = 'handspan-recording'
const VERSION = 1

export const HEADER = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`

const header = v.object({
  format: v.literal(FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
})
const message = v.object({
  time: v.pipe(v.number(), v.finite()),
  client: v.string(),
  direction: v.picklist(['in', 'out']),
  address: v.string(),
  value: v.optional(v.unknown(), null),
})

export const toLine = (traffic: Traffic): string => `${JSON.stringify(traffic)}\n`

function parse<Value>(schema: v.GenericSchema<unknown, Value>, line: string): Value | undefined {
  try {
    return v.parse(schema, JSON.parse(line))
  } catch {
    return undefined
  }
}

export function readRecording(path: string): Traffic[] {
  let text: string | undefined
  try {
    text = decodeText(readFileSync(path))
  } catch (cause) {
    throw new Error(`${path} cannot be read (${(cause as NodeJS.ErrnoException).code}).`, { cause })
  }
  const [first = '', ...lines] = (text ?? '').split(/\r\n?|\n/)
  const version = parse(header, first)?.version
  if (!version) throw new Error(`${path} is not a recording made by handspan monitor --record.`)
  if (version > VERSION) throw new Error(`${path} was recorded by a newer Handspan. Update this one.`)
  return lines.flatMap((line, i) => {
    const traffic = line.trim() === '' ? [] : parse(message, line)
    if (!traffic) throw new Error(`${path} is damaged at line ${i + 2}. Nothing was sent.`)
    return traffic
  })
}
