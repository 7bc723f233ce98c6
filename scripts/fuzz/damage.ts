// Ways to spoil bytes and JSON.
import type { Dice } from '../soak/dice.ts'

const AWKWARD_BYTES = [0, 0xff, 0x7f, 0x80, ...Buffer.from(',/#*[]{}?!"\\bsfhdTS')]

export const AWKWARD_VALUES: unknown[] = [
  ...[null, true, 0, -1, 0.5, 7, 1e-7, 2 ** 31, 1e308],
  ...['', ' ', '0', 'NaN', 'id 0', '__proto__', 'constructor', '"a b"', '\ud800', 'é日🎹', 'x'.repeat(1500)],
  ...[[], {}, [[]], [null], [0, 0, 1e7, 1e7]],
]

export function damageBytes(dice: Dice, packet: Uint8Array): Uint8Array {
  const bytes = [...packet]
  for (let left = 1 + dice.below(3); left > 0; left--) {
    const at = dice.below(bytes.length + 1)
    const word = at & ~3
    dice.weighted<() => unknown>([
      [3, () => bytes.splice(at, 1, dice.below(256))],
      [3, () => bytes.splice(at, 1, dice.pick(AWKWARD_BYTES) as number)],
      [2, () => bytes.splice(word, 4)],
      [2, () => bytes.splice(word, 0, ...bytes.slice(word, word + 4 * dice.below(8)))],
      [1, () => bytes.splice(word, 4, 0xff, 0xff, 0xff, dice.below(256))],
      [1, () => bytes.splice(at)],
    ])()
  }
  return Uint8Array.from(bytes)
}

/** One place somewhere inside is removed, repeated, or given another value, often one found elsewhere in it. */
export function damageJson(dice: Dice, json: unknown): unknown {
  const root = { json: structuredClone(json) }
  const places: [Record<string, unknown>, string][] = []
  const visit = (holder: Record<string, unknown>): void => {
    for (const [key, value] of Object.entries(holder).slice(0, 12)) {
      places.push([holder, key])
      if (typeof value === 'object' && value !== null) visit(value as Record<string, unknown>)
    }
  }
  visit(root)
  const [holder, key] = dice.pick(places) as (typeof places)[number]
  const alike = places.filter(([other, its]) => its === key || typeof other[its] === typeof holder[key])
  const [source, sourceKey] = dice.pick(alike) as (typeof places)[number]
  dice.weighted<() => unknown>([
    [2, () => (holder[key] = structuredClone(dice.pick(AWKWARD_VALUES)))],
    [4, () => (holder[key] = structuredClone(source[sourceKey]))],
    [1, () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key])],
    [1, () => Array.isArray(holder) && holder.push(structuredClone(holder[Number(key)]))],
  ])()
  return root.json ?? null
}
