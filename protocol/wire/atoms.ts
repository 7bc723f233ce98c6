// Between a typed value and the one argument that carries it.
import type { Atom } from './osc.ts'
import type { Wire } from '../table.ts'

/** The API level that the device speaks. */
export const API_LEVEL = 68

export const CLIENT_FLAGS = ['batch', 'cNav', 'chunkAny', 'col', 'prog', 'hs', 'bundle'] as const
export type ClientFlag = (typeof CLIENT_FLAGS)[number]

export function toAtom(wire: Wire, value: unknown): Atom {
  if (value === null || value === undefined) return null
  if (wire === 'json') return value === '' ? '' : JSON.stringify(value)
  return wire === 'flag' ? Number(value) : (value as Atom)
}

export function fromAtom(wire: Wire, atom: Atom): unknown {
  if (atom === null) return null
  if (wire === 'json') return atom === '' ? '' : JSON.parse(atom as string)
  if (wire === 'text') return String(atom)
  return wire === 'flag' ? atom !== 0 : atom
}
