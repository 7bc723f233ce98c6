// The stored state as an exported file, and as records in the set. Version 1 wrote the file's form into
// the set too, so one reader serves all: records are put together into that form first.
import * as v from 'valibot'
import { ANCHOR_COUNT } from '../../../link/patch.ts'
import {
  contentsFrom,
  itemsOf,
  listOf,
  PARTS,
  presentIn,
  usedKeys,
  withFirstPages,
  type Contents,
  type Key,
} from './contents.ts'
import { headSchema, type DictRecords, type Records } from './dict-records.ts'
import { color, key, whole } from './fields.ts'
import type { Part } from './parts/part.ts'
import { LIMITS } from '../../../../protocol/table.ts'

export const TITLE = { format: 'handspan-mappings', version: 2 } as const

const step = v.object({
  member: v.string(),
  index: whole(0),
  size: whole(1),
  name: v.string(),
  class: v.optional(v.string()),
  /** A sibling had the same name. */
  twin: v.optional(v.boolean()),
  /** Whether a sibling had the same name but for Live's number or letter, if that was looked into. */
  kin: v.optional(v.boolean()),
})

const fingerprint = v.object({
  /** From the track down: the member and place, the list's length, and the name and class found there. */
  steps: v.pipe(v.array(step), v.minLength(1), v.maxLength(64)),
  /** What to show while it is missing. */
  label: v.string(),
  color,
})

/** The reference that a persistent [live.object] follows or last followed, and its sort of object. */
const box = v.strictTuple([whole(1, ANCHOR_COUNT - 1), key, v.string()])

export type Fingerprint = v.InferOutput<typeof fingerprint>
export type Box = v.InferOutput<typeof box>

export interface Document {
  contents: Contents
  references: Map<Key, Fingerprint>
  boxes: Box[]
  /** Unix milliseconds, or 1 where the version did not say. */
  changedAt: number
}

/** `problem` completes "The stored mappings are ...". */
export type Parsed = Document | { problem: string }

function listSchema({ schema, items }: Part<unknown>): v.GenericSchema<unknown, unknown[]> {
  const list =
    typeof items === 'number'
      ? v.pipe(v.array(v.nullable(schema)), v.maxLength(items))
      : v.pipe(
          v.array(schema),
          v.check((all) => new Set(all.map(items)).size === all.length),
        )
  return v.optional(list, [])
}

const document = v.object({
  ...Object.fromEntries(PARTS.map(([name, part]) => [name, listSchema(part)])),
  references: v.record(key, fingerprint),
  boxes: v.optional(v.array(box), []),
  /** Version 1's boxes. */
  anchors: v.optional(v.record(key, whole(1, ANCHOR_COUNT - 1)), {}),
  changedAt: v.optional(v.number(), 1),
})

/** Damage, or a version that we cannot read. */
class Unreadable extends Error {}

function checked<Output>(schema: v.GenericSchema<unknown, Output>, json: unknown): Output {
  const result = v.safeParse(schema, json, { abortEarly: true })
  if (result.success) return result.output
  throw new Unreadable(`damaged (at ${v.getDotPath(result.issues[0]) ?? 'the top'})`)
}

function titled(text: string): { version: number } {
  const json: unknown = JSON.parse(text.replace(/^\ufeff/, ''))
  if (!v.is(v.object({ format: v.literal(TITLE.format), version: whole(1) }), json))
    throw new Unreadable("not Handspan's")
  if (json.version > TITLE.version) throw new Unreadable('from a newer Handspan')
  return json
}

function documentOf(json: unknown): Document {
  const { references, boxes, anchors, changedAt, ...lists } = checked(document, json)
  const contents = contentsFrom((part, name) =>
    listOf(part, itemsOf(part, (lists as Record<string, unknown[]>)[name] ?? [])),
  )
  if ([...usedKeys(contents)].some((used) => !references[used]))
    throw new Unreadable('damaged (at references)')
  const all = [...boxes, ...Object.entries(anchors).map(([owner, index]): Box => [index, owner, ''])]
  if (new Set(all.map(([index]) => index)).size < all.length) throw new Unreadable('damaged (at anchors)')
  if (contents.actions.some((action, i) => action && (i < LIMITS.slots || contents.slots[i])))
    throw new Unreadable('damaged (at actions)')
  return {
    contents: withFirstPages(contents),
    references: new Map(Object.entries(references)),
    boxes: all,
    changedAt,
  }
}

function reading(read: () => Document): Parsed {
  try {
    return read()
  } catch (thrown) {
    return { problem: thrown instanceof Unreadable ? thrown.message : 'damaged (not JSON)' }
  }
}

export const parseFile = (text: string): Parsed => reading(() => documentOf(titled(text)))

export function parseDict(dict: DictRecords): Parsed {
  return reading(() => {
    const text = dict.firstText()
    const json = text === '' ? { version: 1, references: {} } : titled(text)
    if (json.version === 1) {
      dict.load()
      return documentOf(withDistinctItems(json))
    }
    const head = checked(headSchema, json)
    return documentOf({ ...assembled(dict.load(head)), changedAt: head.changedAt })
  })
}

/** Version 1 took a pin or a snapshot's name twice from an import. */
function withDistinctItems(json: object): object {
  const lists = v.object({ pins: v.array(key), snapshots: v.array(v.looseObject({ name: v.string() })) })
  if (!v.is(lists, json)) return json
  const names = new Set<string>()
  const snapshots = json.snapshots.map((snapshot) => {
    let { name } = snapshot
    for (let n = 2; names.has(name); n++) name = `${snapshot.name} ${n}`
    names.add(name)
    return { ...snapshot, name }
  })
  return { ...json, snapshots, pins: [...new Set(json.pins)] }
}

/** Records are named `part:id`. The record `part` has the order of an ordered list. */
function assembled(records: Records): object {
  const groups = new Map<string, Map<string, unknown>>()
  for (const [name, text] of records) {
    const [, group = '', id] = /^([^:]*)(?::([^]*))?$/.exec(name) ?? []
    if (id !== undefined) groups.set(group, (groups.get(group) ?? new Map()).set(id, JSON.parse(text)))
  }
  const itemsIn = (group: string): Map<string, unknown> => groups.get(group) ?? new Map()
  const lists = contentsFrom((part, name) =>
    typeof part.items === 'number'
      ? listOf(part, itemsIn(name))
      : checked(v.array(v.string()), JSON.parse(records.get(name) ?? '[]')).map((id) =>
          itemsIn(name).get(id),
        ),
  )
  return { ...lists, references: Object.fromEntries(itemsIn('ref')), boxes: [...itemsIn('box').values()] }
}

/** Items are never changed in place, so each is written out once. */
const texts = new WeakMap<object, string>()

function textOf(item: unknown, part?: Part<unknown>): string {
  if (typeof item !== 'object' || !item) return JSON.stringify(item)
  if (!texts.has(item)) texts.set(item, JSON.stringify(part?.pack ? part.pack(item) : item))
  return texts.get(item) as string
}

export function recordsOf({ contents, references, boxes }: Omit<Document, 'changedAt'>): Records {
  const records: Records = new Map()
  for (const [name, part] of PARTS) {
    const items = itemsOf(part, contents[name])
    if (typeof part.items !== 'number' && items.size > 0) records.set(name, JSON.stringify([...items.keys()]))
    for (const [id, item] of items) records.set(`${name}:${id}`, textOf(item, part))
  }
  for (const [owner, described] of references) records.set(`ref:${owner}`, textOf(described))
  for (const each of boxes) records.set(`box:${each[0]}`, JSON.stringify(each))
  return records
}

export function formatFile({ contents, references }: Pick<Document, 'contents' | 'references'>): string {
  const lists = PARTS.map(
    ([name, part]) => `"${name}":[${(contents[name] as unknown[]).map((item) => textOf(item, part)).join()}]`,
  )
  const described = JSON.stringify(Object.fromEntries(references))
  return `${JSON.stringify(TITLE).slice(0, -1)},${lists.join()},"references":${described}}`
}

/** The most bytes that its file can have. */
export function sizeOf({ contents, references }: Pick<Document, 'contents' | 'references'>): number {
  const items = PARTS.flatMap(([name, part]) => presentIn(contents, name).map((item) => textOf(item, part)))
  return [...items, ...[...references.values()].map((described) => textOf(described))].reduce(
    (sum, text) => sum + text.length + 2 * (text.match(/[^ -~]/g)?.length ?? 0),
    0,
  )
}
