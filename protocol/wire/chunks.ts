// Long lists: in chunks with a checksum, and in the columnar form.
import { byteLength, type Atom } from './osc.ts'

/** The most JSON in one chunk or batch, unless a single item is longer. */
export const PIECE_BYTES = 1024
export const COLUMNAR = '/columnar'

/** Over the UTF-16 units of a list's compact JSON. */
export function checksum(json: string): number {
  let sum = 0
  for (let i = 0; i < json.length; i++) sum = (Math.imul(sum, 31) + json.charCodeAt(i)) | 0
  return sum
}

/** JSON lists of whole items, which together hold them all in order. */
export function splitList(items: readonly unknown[]): string[] {
  const pieces: string[][] = []
  let size = Infinity
  for (const item of items) {
    const json = JSON.stringify(item)
    const bytes = byteLength(json) + 1
    if (size + bytes > PIECE_BYTES) {
      pieces.push([])
      size = 1
    }
    pieces.at(-1)?.push(json)
    size += bytes
  }
  return pieces.map((piece) => `[${piece.join()}]`)
}

export function toChunks(address: string, items: readonly unknown[]): [address: string, value: Atom][] {
  return [
    [`${address}/start`, items.length],
    ...splitList(items).map((piece): [string, Atom] => [`${address}/chunk`, piece]),
    [`${address}/end`, checksum(JSON.stringify(items))],
  ]
}

/** Null stands for a missing field, so a record that holds one cannot take this form. */
const isRecord = (item: unknown): item is object =>
  typeof item === 'object' && item !== null && !Array.isArray(item) && !Object.values(item).includes(null)

/** `[address, columns, row, row, ...]`, for a list of two or more records. */
export function toColumnar(address: string, items: readonly unknown[]): unknown[] | undefined {
  if (items.length < 2 || !items.every(isRecord)) return undefined
  const records = items.map((item) => new Map(Object.entries(item)))
  const columns = [...new Set(records.flatMap((record) => [...record.keys()]))]
  return [address, columns, ...records.map((record) => columns.map((key) => record.get(key) ?? null))]
}

export function fromColumnar(columnar: unknown): [address: string, items: object[]] {
  const [address, columns, ...rows] = columnar as [string, string[], ...unknown[][]]
  const records = rows.map((row) =>
    Object.fromEntries(columns.map((key, i) => [key, row[i]]).filter(([, value]) => value !== null)),
  )
  return [address, records]
}
