import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { checkSet } from './check.ts'
import type { SetData } from './format.ts'

/** Throws an error that names the file and the place in it. */
export function readSetFile(path: string): SetData {
  try {
    return checkSet(parse(decode(readFileSync(path))))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const cause = code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message
    throw new Error(`Cannot open the set ${path}: ${cause}`, { cause: error })
  }
}

/** JSON begins with an ASCII character, so a zero byte gives UTF-16 away even without a BOM. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes
  if (first === 0x1f && second === 0x8b)
    throw new Error("it is compressed, like Live's own .als; a set file is JSON")
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  const text = new TextDecoder().decode(bytes)
  if (isUtf8(bytes)) return text
  throw new Error(`it is not UTF-8 at ${placeOf(text, text.indexOf('\uFFFD'))}; save it as UTF-8`)
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Error('it is empty')
  try {
    return JSON.parse(text)
  } catch (error) {
    const place = placeOf(text, faultOffset(text))
    throw new Error(`it is not valid JSON at ${place}`, { cause: error })
  }
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
}

/** V8 gives no position for some faults, so this finds the longest beginning that is merely unfinished. */
function faultOffset(text: string): number {
  const isSound = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length))
      return true
    } catch (error) {
      const { message } = error as Error
      return message.includes('end of JSON') || Number(/at position (\d+)/.exec(message)?.[1]) >= length
    }
  }
  let [sound, broken] = [0, text.length + 1]
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1
    if (isSound(middle)) sound = middle
    else broken = middle
  }
  return sound
}
