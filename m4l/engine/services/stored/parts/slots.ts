import * as v from 'valibot'
import { FORMS, LIMITS } from '../../../../../protocol/table.ts'
import { between, color, key, position, whole } from '../fields.ts'
import type { Part } from './part.ts'

/** A gesture loop: the fader's positions in thousandths, evenly spaced over `beats`. */
const loop = v.object({
  bars: whole(1, 16),
  beats: between(0.01, 10_000),
  start: between(0, 1e7),
  points: v.pipe(v.array(whole(0, 1000)), v.minLength(1)),
})

/** A parameter, and how it follows the fader. */
const targetFields = {
  target: key,
  range: v.pipe(
    v.strictTuple([position, position]),
    v.check(([bottom, top]) => bottom !== top),
  ),
  curve: v.optional(between(-1, 1)),
  travel: v.optional(
    v.pipe(
      v.strictTuple([position, position]),
      v.check(([from, to]) => from < to),
    ),
  ),
}

const slot = v.object({
  ...targetFields,
  name: v.nullable(v.string()),
  color: v.nullable(color),
  momentary: v.boolean(),
  form: v.optional(v.picklist(FORMS)),
  /** The targets after the first. */
  more: v.optional(v.pipe(v.array(v.object(targetFields)), v.maxLength(LIMITS.targets - 1))),
  loop: v.optional(loop),
})

export type StoredTarget = v.InferOutput<v.ObjectSchema<typeof targetFields, undefined>>

export function targetsOf({ target, range, curve, travel, more = [] }: StoredSlot): StoredTarget[] {
  return [{ target, range, curve, travel }, ...more]
}

/** There must be at least one. */
export function withTargets(stored: StoredSlot, targets: StoredTarget[]): StoredSlot {
  const [{ target, range, curve, travel }, ...more] = targets as [StoredTarget]
  return { ...stored, target, range, curve, travel, more: more.length > 0 ? more : undefined }
}

export type StoredSlot = v.InferOutput<typeof slot>
export type StoredLoop = v.InferOutput<typeof loop>

function verbFor(before: StoredSlot | null, after: StoredSlot | null): string {
  if (!after) return 'Unmap'
  if (before && (before.more?.length ?? 0) < (after.more?.length ?? 0)) return 'Add a target to'
  if (before?.target !== after.target) return 'Map'
  if (before.loop !== after.loop) return after.loop ? 'Record a loop on' : 'Delete the loop of'
  return before.name === after.name ? 'Edit' : 'Rename'
}

export const slots: Part<StoredSlot> = {
  area: 'slots',
  schema: slot,
  items: LIMITS.controls,
  keysOf: (item) => targetsOf(item).map(({ target }) => target),
  namesOf: ({ name }) => [name],
  describe: (before, after, id) => `${verbFor(before, after)} slot ${id}`,
}

/** The first slot of each X-Y pad. */
export const pairs: Part<number> = {
  area: 'slots',
  schema: whole(1, LIMITS.controls - 1),
  items: String,
  describe: (_, after, id) => `${after ? 'Join' : 'Split'} slots ${id} and ${Number(id) + 1}`,
  problem: (firsts) => firsts.some((first) => firsts.includes(first + 1)) && 'a slot would be in two pads',
}
