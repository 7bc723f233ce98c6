// The vocabulary of the message table.
import * as v from 'valibot'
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
} as const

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
export type Area = (typeof AREAS)[number]

export interface CommandOptions {
  /** Other spellings, with the same places. A final `*` stands for any suffix. */
  aliases?: readonly string[]
  /** Stage lock refuses `edit`, `erase` and `stop`. Address patterns never reach `erase` or `record`. */
  guard?: 'edit' | 'erase' | 'record' | 'stop'
  /** A moving control: of several values that wait for one address, only the newest matters. */
  stream?: true
  /** Milliseconds for which the state at this same address is kept from the sender. */
  echo?: number
  /** Says what the client looks at. The server repeats the last of each group to a new engine. */
  sticky?: string
}

export interface CommandEntry<Address extends string = string, Value = unknown> extends CommandOptions {
  address: Address
  argument: Argument<Value>
  doc: string
  area?: Area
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
  doc: string,
  options: CommandOptions = {},
): CommandEntry<Address, Value> {
  return { address, argument, doc, ...options }
}

export function state<const Address extends string, Value>(
  address: Address,
  payload: Payload<Value>,
  doc: string,
  options: StateOptions = {},
): StateEntry<Address, Value> {
  return { address, payload, doc, ...options }
}

/** Marks commands as open only to tablets that may use `area`. */
export function within<Entries extends Record<string, CommandEntry>>(area: Area, entries: Entries): Entries {
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [name, { ...entry, area }]),
  ) as Entries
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
