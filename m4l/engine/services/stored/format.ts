// What Handspan keeps in the set. An exported file has the same form, without `anchors`.
import * as v from 'valibot'
import { LIMITS, SNAPSHOT_SCOPES } from '../../../../protocol/table.ts'
import { ANCHOR_COUNT } from '../../../link/patch.ts'

export const FORMAT = 'handspan-mappings'
export const VERSION = 1

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max))
const whole = (min: number, max = 2 ** 31): v.GenericSchema<number> => v.pipe(between(min, max), v.integer())
const position = between(0, 1)
/** Names an entry of `references`. */
const key = v.pipe(v.string(), v.regex(/^r[a-z\d]{1,16}$/))

const fingerprint = v.object({
  /** From the track down: the member and place, the list's length, and the name and class found there. */
  steps: v.pipe(
    v.array(
      v.object({
        member: v.string(),
        index: whole(0),
        size: whole(1),
        name: v.string(),
        class: v.optional(v.string()),
        /** A sibling had the same name. */
        twin: v.optional(v.boolean()),
      }),
    ),
    v.minLength(1),
    v.maxLength(64),
  ),
  /** What to show while it is missing. */
  label: v.string(),
  color: whole(0, 0xffffff),
})

const slot = v.object({
  target: key,
  name: v.nullable(v.string()),
  color: v.nullable(whole(0, 0xffffff)),
  range: v.pipe(
    v.strictTuple([position, position]),
    v.check(([bottom, top]) => bottom !== top),
  ),
  momentary: v.boolean(),
  /** A gesture loop: the fader's positions in thousandths, evenly spaced over `beats`. */
  loop: v.optional(
    v.object({
      bars: whole(1, 16),
      beats: between(0.01, 10_000),
      start: between(0, 1e7),
      points: v.pipe(v.array(whole(0, 1000)), v.minLength(1)),
    }),
  ),
})

const snapshot = v.object({
  name: v.string(),
  scope: v.picklist(SNAPSHOT_SCOPES),
  /** Positions of parameters. */
  parameters: v.array(v.strictTuple([key, position])),
  /** Positions of mixer controls. Each send goes with the return in the same place of `returns`. */
  strips: v.array(
    v.object({
      track: key,
      volume: position,
      pan: position,
      active: v.nullable(position),
      sends: v.array(position),
    }),
  ),
  returns: v.array(key),
})

const contents = {
  slots: v.pipe(v.array(v.nullable(slot)), v.length(LIMITS.slots)),
  pairs: v.array(whole(1, LIMITS.slots - 1)),
  shortcuts: v.pipe(v.array(v.nullable(key)), v.length(LIMITS.shortcuts)),
  pins: v.pipe(v.array(key), v.maxLength(LIMITS.pins)),
  snapshots: v.array(snapshot),
}

const document = v.object({
  ...contents,
  references: v.record(key, fingerprint),
  /** Which persistent [live.object] follows each reference. */
  anchors: v.optional(v.record(key, whole(1, ANCHOR_COUNT - 1)), {}),
})

export type Key = string
export type Fingerprint = v.InferOutput<typeof fingerprint>
export type StoredSlot = v.InferOutput<typeof slot>
export type StoredLoop = NonNullable<StoredSlot['loop']>
export type Snapshot = v.InferOutput<typeof snapshot>
export type Document = v.InferOutput<typeof document>
/** What the musician made, apart from where it points. */
export type Contents = Pick<Document, keyof typeof contents>

export const NO_CONTENTS: Contents = {
  slots: Array.from({ length: LIMITS.slots }, () => null),
  pairs: [],
  shortcuts: Array.from({ length: LIMITS.shortcuts }, () => null),
  pins: [],
  snapshots: [],
}

/** References that a control is attached to. */
function attachedKeys({ slots, shortcuts, pins }: Contents): Key[] {
  return [...slots.map((slot) => slot?.target), ...shortcuts, ...pins].filter(
    (key) => typeof key === 'string',
  )
}

export function usedKeys(contents: Contents): Set<Key> {
  const recalled = contents.snapshots.flatMap(({ parameters, strips, returns }) => [
    ...parameters.map(([key]) => key),
    ...strips.map(({ track }) => track),
    ...returns,
  ])
  return new Set([...attachedKeys(contents), ...recalled])
}

/** Some boxes stay free, so that an edit can be taken back before its box is used again. */
const SPARE_ANCHORS = 16

/** Controls come first; snapshots get what is left, and past that are found by name. */
export const anchoredKeys = (contents: Contents): Set<Key> =>
  new Set([...usedKeys(contents)].slice(0, ANCHOR_COUNT - SPARE_ANCHORS))

export type Parsed = { document: Document } | { problem: string }

/** `problem` completes "The stored mappings are ...". */
export function parseDocument(text: string): Parsed {
  let json: unknown
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''))
  } catch {
    return { problem: 'damaged (not JSON)' }
  }
  const head = v.safeParse(v.object({ format: v.literal(FORMAT), version: whole(1) }), json)
  if (!head.success) return { problem: "not Handspan's" }
  if (head.output.version > VERSION) return { problem: 'from a newer Handspan' }
  const result = v.safeParse(document, json, { abortEarly: true })
  if (!result.success) return { problem: `damaged (at ${v.getDotPath(result.issues[0]) ?? 'the top'})` }
  const { references, anchors, pairs } = result.output
  const indexes = Object.values(anchors)
  if ([...usedKeys(result.output)].some((used) => !references[used]))
    return { problem: 'damaged (at references)' }
  if (new Set(indexes).size < indexes.length) return { problem: 'damaged (at anchors)' }
  if (new Set(pairs.flatMap((first) => [first, first + 1])).size < pairs.length * 2)
    return { problem: 'damaged (at pairs)' }
  return { document: result.output }
}

export function formatDocument(document: Omit<Document, 'anchors'> & Partial<Document>): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...document })
}
