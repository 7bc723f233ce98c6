// What a feature says about its part of the stored state. Saving, export, limits and Undo follow from it.
import type * as v from 'valibot'
import type { Area } from '../../../../../protocol/table.ts'
import type { Key } from '../fields.ts'

/** A part is a list. Each item is saved, and taken back, on its own. */
export interface Part<Item> {
  /** Changing it is an edit of the set in this area. */
  area: Area
  /** Reads an item as any version wrote it. */
  schema: v.GenericSchema<unknown, Item>
  /** The form in which an item is written, where that is not the item itself. */
  pack?(item: Item): unknown
  /** A number of places, which may be empty; or what tells the items of an ordered list apart. */
  items: number | ((item: Item) => string)
  keysOf?(item: Item): Key[]
  /** The musician's own texts in it. */
  namesOf?(item: Item): (string | null)[]
  /** What Undo calls a change. `id` is the item's, or its place from 1. */
  describe(before: Item | null, after: Item | null, id: string): string
  /** Why these items cannot stand together, if they cannot. */
  problem?(items: Item[]): string | false
}
