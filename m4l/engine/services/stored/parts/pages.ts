import * as v from 'valibot'
import { LIMITS, OBJECT_ACTIONS, ownAction, PAGE_GRID } from '../../../../../protocol/table.ts'
import { color, key, whole } from '../fields.ts'
import type { Part } from './part.ts'

const action = v.object({
  does: v.union([v.object({ kind: v.picklist(OBJECT_ACTIONS), target: key }), ownAction]),
  name: v.nullable(v.string()),
  color: v.nullable(color),
})

export type StoredAction = v.InferOutput<typeof action>

/** They share the slots' numbers: a number has a parameter or an action. */
export const actions: Part<StoredAction> = {
  area: 'slots',
  schema: action,
  items: LIMITS.controls,
  keysOf: ({ does }) => ('target' in does ? [does.target] : []),
  namesOf: ({ name }) => [name],
  describe: (before, after) => `${after ? (before ? 'Edit' : 'Add') : 'Remove'} a key`,
}

const { columns, rows } = PAGE_GRID
const rect = v.pipe(
  v.strictTuple([whole(0), whole(0), whole(1), whole(1)]),
  v.check(([x, y, width, height]) => x + width <= columns && y + height <= rows),
)

const page = v.object({
  id: whole(1),
  name: v.string(),
  color: v.nullable(color),
  /** By slot. Null on one of the first two pages until it is laid out. */
  places: v.nullable(v.record(v.pipe(v.string(), v.regex(/^[1-9]\d{0,2}$/)), rect)),
  /** One of the first two pages was deleted. It is back once one of its slots is mapped. */
  hidden: v.optional(v.boolean()),
})

export type StoredPage = v.InferOutput<typeof page>

function verbFor(before: StoredPage | null, after: StoredPage | null): string {
  if (!after || after.hidden) return 'Delete'
  if (!before) return 'Add'
  return before.name !== after.name ? 'Rename' : before.color !== after.color ? 'Colour' : 'Lay out'
}

export const pages: Part<StoredPage> = {
  area: 'slots',
  schema: page,
  items: ({ id }) => `${id}`,
  namesOf: ({ name }) => [name],
  describe: (before, after) => `${verbFor(before, after)} page ${(before ?? after)?.name}`,
  problem: ({ length }) => length > LIMITS.pages && `a set holds at most ${LIMITS.pages} pages`,
}
