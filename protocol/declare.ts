// The words in which a feature declares its commands, states and topics.
import type * as v from 'valibot'
import { LIMITS } from './limits.ts'

const ANY = 2 ** 31 - 1

/** The numbers that an address can hold, as `{slot}` in `/val{slot}`, with their ranges. */
export const PLACES = {
  slot: [1, LIMITS.slots],
  bslot: [1, LIMITS.bankSize],
  shortcut: [1, LIMITS.shortcuts],
  send: [1, LIMITS.sends],
  bank: [1, ANY],
  strip: [0, ANY],
  index: [0, ANY],
  id: [1, ANY],
  track: [1, ANY],
  scene: [1, ANY],
  page: [1, ANY],
} as const

/** Under `/hs/` there are more slots than the Knobbler4 API has. */
export const placeRange = (address: string, place: keyof typeof PLACES): readonly [number, number] =>
  place === 'slot' && address.startsWith('/hs/') ? [1, LIMITS.controls] : PLACES[place]

/** One number for each place in an address, in order. */
export type Places<Address> = Address extends `${string}{${string}}${infer Rest}`
  ? [number, ...Places<Rest>]
  : []

/**
 * How an argument travels. A `trigger` acts on no argument, null, true or non-zero, and ignores
 * the 0 of a button's release. A `latch` acts whatever its argument. `json` is one string.
 */
export type Wire = 'trigger' | 'latch' | 'none' | 'float' | 'int' | 'flag' | 'text' | 'json'

export interface Argument<Value> {
  wire: Wire
  /** For the reference page. */
  shape: string
  /** Takes the number, string or parsed JSON that arrived; null for no argument. */
  schema: v.GenericSchema<unknown, Value>
}

export interface Payload<Value> {
  wire: Wire
  shape: string
  /** Never set: it carries the type. */
  value?: Value
}

/** What a tablet can be limited to. */
export const AREAS = ['slots', 'device', 'mixer', 'clips', 'transport'] as const
/** Parts of those, which can be granted alone: watching the songs, and the sends to a return with its level. */
export const NARROW_AREAS = ['songs', 'monitor'] as const
export const ALL_AREAS = [...AREAS, ...NARROW_AREAS] as const
export type Area = (typeof ALL_AREAS)[number]

/** One area; any one of several; `any`, which needs none; or `every`, for what can reach them all. */
export type Areas = Area | readonly Area[] | 'any' | 'every'

/**
 * What it does to the set. `record` can add to it, `edit` changes what is there, and `erase` removes it.
 * Stage lock refuses `stop`, `edit` and `erase`.
 */
export type Effect = 'look' | 'play' | 'stop' | 'record' | 'edit' | 'erase'

/**
 * How far it reaches: the `client` alone; the song's `clock`; a `track` that it names; or the `set`,
 * which a tablet that is limited to some tracks may not touch.
 */
export type Scope = 'client' | 'clock' | 'track' | 'set'

/**
 * - `ordered` waits for the long work that its sender asked for before it.
 * - `now` does not wait for long work.
 * - `newest` is a moving control: a newer value replaces one that still waits.
 * - `release` is a finger: its 0 must arrive, however late.
 * - `always` says what the client looks at, which is as true late as on time.
 */
export type Delivery = 'ordered' | 'now' | 'newest' | 'release' | 'always'

/** What the rules are asked about, for a command or for a single write. */
export interface Access {
  areas: Areas
  effect: Effect
  scope: Scope
}

export type Declaration = readonly [areas: Areas, effect: Effect, scope: Scope, delivery: Delivery]

export interface CommandExtras<Value = never> {
  /** Other spellings, with the same places. A final `*` stands for any suffix. */
  aliases?: readonly string[]
  /** Milliseconds for which the state at this same address is kept from the sender. */
  echo?: number
  /** The server repeats the last command of each such group to a new engine. */
  sticky?: string
  /** Whether this value only ends something, so that the app sends it whatever the state of the link. */
  ends?: (value: Value) => boolean
  /** For `newest`: which control a value is for, where the address does not say. */
  target?: (value: Value) => string
}

/** Follows from the declaration. Only programs written against the first release read it. */
export interface ReleasedFields {
  area?: (typeof AREAS)[number]
  guard?: 'edit' | 'erase' | 'record' | 'stop'
  stream?: true
}

export interface DeclaredCommand<Address extends string = string, Value = unknown>
  extends Access, CommandExtras, ReleasedFields {
  address: Address
  argument: Argument<Value>
  delivery: Delivery
  doc: string
}

/** Something that a client can ask to be shown. */
export interface TopicEntry<Fields extends v.ObjectEntries = v.ObjectEntries> {
  areas: Areas
  fields: Fields
  doc: string
  /** Shown to every client that watches, without its asking. */
  standing?: true
}

export interface StateOptions {
  /** Also sent under these addresses, which older layouts listen to. */
  aliases?: readonly string[]
  /** News, not a value: a later one never replaces it. */
  event?: true
  /** Never inside `/batch`, never chunked. */
  alone?: true
  /** Chunked for every client, whatever its size. */
  chunked?: true
  /** Chunked over 1 KB for a client that names `cNav`. */
  nav?: true
  /** Only for a client that names this flag. Addresses under `/hs/` imply `hs`. */
  flag?: 'prog'
  /** The engine sends it at most once in each beat of so many milliseconds. */
  every?: number
}

export interface StateEntry<Address extends string = string, Value = unknown> extends StateOptions {
  address: Address
  payload: Payload<Value>
  doc: string
}

export function command<const Address extends string, Value>(
  address: Address,
  argument: Argument<Value>,
  [areas, effect, scope, delivery]: Declaration,
  doc: string,
  extras: CommandExtras<Value> = {},
): DeclaredCommand<Address, Value> {
  const released: ReleasedFields = {
    area: AREAS.find((area) => area === areas),
    guard: effect === 'look' || effect === 'play' ? undefined : effect,
    stream: delivery === 'newest' || undefined,
  }
  return { address, argument, areas, effect, scope, delivery, doc, ...extras, ...released }
}

export function state<const Address extends string, Value>(
  address: Address,
  payload: Payload<Value>,
  doc: string,
  options: StateOptions = {},
): StateEntry<Address, Value> {
  return { address, payload, doc, ...options }
}

export function topic<Fields extends v.ObjectEntries>(
  areas: Areas,
  fields: Fields,
  doc: string,
  options: Pick<TopicEntry, 'standing'> = {},
): TopicEntry<Fields> {
  return { areas, fields, doc, ...options }
}

/** A feature's part of the table. */
export interface Messages {
  commands: Record<string, DeclaredCommand>
  states: Record<string, StateEntry>
  topics?: Record<string, TopicEntry>
}

type Intersection<Union> = (Union extends unknown ? (all: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type Part<Feature, Kind extends string> = Feature extends Record<Kind, infer Entries> ? Entries : never

/** The commands, states or topics of several features. Throws if two of them use one name. */
export function gather<Feature extends Partial<Record<keyof Messages, object>>, Kind extends keyof Messages>(
  features: readonly Feature[],
  kind: Kind,
): Intersection<Part<Feature, Kind>> {
  const all: Record<string, unknown> = {}
  for (const [name, entry] of features.flatMap((feature) => Object.entries(feature[kind] ?? {}))) {
    if (name in all) throw new Error(`Two ${kind} are named ${name}`)
    all[name] = entry
  }
  return all as Intersection<Part<Feature, Kind>>
}

/** What the device sends. */
export const out = {
  none: { wire: 'none', shape: '' } as Payload<null>,
  float: { wire: 'float', shape: 'number' } as Payload<number>,
  int: { wire: 'int', shape: 'integer' } as Payload<number>,
  flag: { wire: 'flag', shape: '0 or 1' } as Payload<boolean>,
  text: { wire: 'text', shape: 'text' } as Payload<string>,
  /** The empty string, where a type allows it, travels as itself and not as JSON. */
  json: <Value>(shape: string): Payload<Value> => ({ wire: 'json', shape }),
}
