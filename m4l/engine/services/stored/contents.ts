// What the musician has made, apart from where it points: one part for each thing that a feature keeps.
import { LIMITS } from '../../../../protocol/table.ts'
import type { Key } from './fields.ts'
import { pins, shortcuts } from './parts/devices.ts'
import { actions, pages, type StoredAction, type StoredPage } from './parts/pages.ts'
import type { Part } from './parts/part.ts'
import { pairs, slots, type StoredSlot } from './parts/slots.ts'
import { snapshots, type Snapshot } from './parts/snapshots.ts'
import { skippedSongs, songOrder } from './parts/songs.ts'

export type { Key } from './fields.ts'
export type { StoredAction, StoredPage } from './parts/pages.ts'
export { targetsOf, withTargets, type StoredLoop, type StoredSlot, type StoredTarget } from './parts/slots.ts'
export type { Snapshot } from './parts/snapshots.ts'

export interface Contents {
  slots: (StoredSlot | null)[]
  actions: (StoredAction | null)[]
  pairs: number[]
  pages: StoredPage[]
  shortcuts: (Key | null)[]
  pins: Key[]
  snapshots: Snapshot[]
  songOrder: Key[]
  skippedSongs: Key[]
}

export type PartName = keyof Contents

/** Earlier parts have the first claim on anchors, and name a change that touches several. */
const DECLARED: { [Name in PartName]: Part<NonNullable<Contents[Name][number]>> } = {
  slots,
  pairs,
  shortcuts,
  pins,
  snapshots,
  actions,
  pages,
  songOrder,
  skippedSongs,
}

export const PARTS = Object.entries(DECLARED) as [PartName, Part<unknown>][]

/** A part's items in order, by their id or their place from 1. */
export type Items = Map<string, unknown>

export function itemsOf({ items }: Part<unknown>, list: readonly unknown[]): Items {
  const idOf = (item: unknown, i: number): string => (typeof items === 'number' ? `${i + 1}` : items(item))
  return new Map(list.flatMap((item, i) => (item === null ? [] : [[idOf(item, i), item] as const])))
}

export const listOf = (part: Part<unknown>, items: Items): unknown[] =>
  typeof part.items === 'number'
    ? Array.from({ length: part.items }, (_, i) => items.get(`${i + 1}`) ?? null)
    : [...items.values()]

export const contentsFrom = (list: (part: Part<unknown>, name: PartName) => unknown[]): Contents =>
  Object.fromEntries(PARTS.map(([name, part]) => [name, list(part, name)])) as unknown as Contents

/** The first two pages hold the slots of the Knobbler4 API, and every set has them. */
export const FIRST_PAGES: StoredPage[] = ['1–16', '17–32'].map((name, i) => ({
  id: i + 1,
  name,
  color: null,
  places: null,
}))

export const withFirstPages = (contents: Contents): Contents => ({
  ...contents,
  pages: [
    ...FIRST_PAGES.filter(({ id }) => !contents.pages.some((page) => page.id === id)),
    ...contents.pages,
  ],
})

export const NO_CONTENTS = withFirstPages(contentsFrom((part) => listOf(part, new Map())))

export const presentIn = (contents: Contents, name: PartName): unknown[] =>
  (contents[name] as unknown[]).filter((item) => item !== null)

export const isEmpty = (contents: Contents): boolean =>
  PARTS.every(([name]) => presentIn(contents, name).length === presentIn(NO_CONTENTS, name).length)

export function usedKeys(contents: Contents): Set<Key> {
  const keys = new Set<Key>()
  for (const [name, part] of PARTS) {
    for (const item of presentIn(contents, name)) for (const key of part.keysOf?.(item) ?? []) keys.add(key)
  }
  return keys
}

/** The limit that a part passes, if any. Edits, Undo and imports all keep to these. */
export function problemOf(part: Part<unknown>, items: unknown[]): string | false {
  const names = items.flatMap((item) => part.namesOf?.(item) ?? [])
  if (names.some((name) => name !== null && name.length > LIMITS.nameLength))
    return `a name has at most ${LIMITS.nameLength} characters`
  return part.problem?.(items) ?? false
}
