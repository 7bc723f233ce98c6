// OSC packets. osc-js packs and unpacks each message; this makes up for what it gets wrong:
// UTF-8 out, the rarer type tags, cut strings, views with an offset, and the sizes inside bundles.
import library from 'osc-js'

interface TypedMessage {
  address: string
  args: unknown[]
  pack(): Packet
  unpack(view: DataView): number
}
// Its own typings are wrong for these arguments.
const { TypedMessage } = library as unknown as {
  TypedMessage: new (address?: string, args?: { type: string; value: unknown }[]) => TypedMessage
}

export type Packet = Uint8Array<ArrayBuffer>

/** The one argument that our messages carry; null for none. */
export type Atom = number | string | null

export interface Message {
  address: string
  /** The first argument: an `Atom`, unless the sender chose a blob or put more into a `/batch`. */
  value: unknown
}

export interface TimedMessage extends Message {
  /** Its bundle's time tag in Unix milliseconds; 0 for at once. */
  time: number
}

export const BUNDLE_DEPTH = 8

const BUNDLE = '#bundle\0'
const BUNDLE_HEADER = 16
const SECONDS_1900_TO_1970 = 2_208_988_800
const COMMA = 0x2c
/** The type tags `,f` and `,s`. */
const [ONE_FLOAT, ONE_TEXT] = [0x2c660000, 0x2c730000]
/** Tags that osc-js refuses or misreads, and one of the same size that it takes. */
const STAND_INS: Record<string, string> = { S: 's', c: 'i', r: 'i', m: 'i', I: 'N', '[': 'N', ']': 'N' }
const NOT_ASCII = /[^ -~]/

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

export const byteLength = (text: string): number =>
  NOT_ASCII.test(text) ? encoder.encode(text).length : text.length

/** osc-js writes one byte for each character. An OSC string cannot hold a NUL. */
function asBytes(text: string): string {
  if (!NOT_ASCII.test(text)) return text
  let bytes = ''
  for (const byte of encoder.encode(text)) if (byte !== 0) bytes += String.fromCharCode(byte)
  return bytes
}

/** A whole number goes as `i` unless `float` is set or it does not fit. */
export function encodeMessage(address: string, value: Atom = null, float = false): Packet {
  if (typeof value === 'number' && (float || (value | 0) !== value))
    return encodeFader(asBytes(address), value)
  const argument = typeof value === 'string' ? { type: 's', value: asBytes(value) } : { type: 'i', value }
  return new TypedMessage(asBytes(address), value === null ? [] : [argument]).pack()
}

/** Without osc-js, as `readUsual` is. */
function encodeFader(address: string, value: number): Packet {
  const tags = (address.length + 4) & ~3
  const packet = new Uint8Array(tags + 8)
  for (let i = 0; i < address.length; i++) packet[i] = address.charCodeAt(i)
  const view = new DataView(packet.buffer, tags)
  view.setUint32(0, ONE_FLOAT)
  view.setFloat32(4, value)
  return packet
}

/** `time` is in Unix milliseconds; without it the bundle runs at once. */
export function encodeBundle(elements: readonly Uint8Array[], time?: number): Packet {
  const packet = new Uint8Array(elements.reduce((sum, { length }) => sum + 4 + length, BUNDLE_HEADER))
  const view = new DataView(packet.buffer)
  packet.set(encoder.encode(BUNDLE))
  if (time !== undefined) view.setUint32(8, Math.floor(time / 1000) + SECONDS_1900_TO_1970)
  view.setUint32(12, time === undefined ? 1 : ((time % 1000) / 1000) * 2 ** 32)
  let offset = BUNDLE_HEADER
  for (const element of elements) {
    view.setUint32(offset, element.length)
    packet.set(element, offset + 4)
    offset += 4 + element.length
  }
  return packet
}

/** All messages of a packet, in order. Throws, with the cause, if any part is damaged. */
export function decodePacket(packet: Uint8Array): TimedMessage[] {
  const messages: TimedMessage[] = []
  readElement(packet, 0, 0, messages)
  return messages
}

function readElement(bytes: Uint8Array, outerTime: number, depth: number, into: TimedMessage[]): void {
  if (bytes.length === 0 || bytes.length % 4 !== 0) throw new Error('its length is not that of OSC')
  if (bytes[0] === 0x2f) {
    return void into.push(readUsual(bytes, outerTime) ?? readMessage(bytes, outerTime))
  }
  if (bytes.length < BUNDLE_HEADER || String.fromCharCode(...bytes.subarray(0, 8)) !== BUNDLE) {
    throw new Error('it is neither a message nor a bundle')
  }
  if (depth === BUNDLE_DEPTH) throw new Error(`bundles nest more than ${BUNDLE_DEPTH} deep`)
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const seconds = view.getUint32(8) - SECONDS_1900_TO_1970 + view.getUint32(12) / 2 ** 32
  const time = Math.max(outerTime, Math.round(seconds * 1000))
  for (let offset = BUNDLE_HEADER; offset < bytes.length;) {
    const start = offset + 4
    offset = start + view.getUint32(offset)
    if (offset > bytes.length) throw new Error('a bundle is cut short')
    readElement(bytes.subarray(start, offset), time, depth + 1, into)
  }
}

/** Nearly every message has one float or one text, and osc-js takes several times as long over each. */
function readUsual(bytes: Uint8Array, time: number): TimedMessage | undefined {
  const end = bytes.indexOf(0)
  const start = ((end + 4) & ~3) + 4
  if (end < 0 || bytes.length <= start) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const tags = view.getUint32(start - 4)
  const last = bytes.indexOf(0, start)
  const isFloat = tags === ONE_FLOAT && bytes.length === start + 4
  const isText = tags === ONE_TEXT && ((last + 4) & ~3) === bytes.length
  if (!isFloat && !isText) return undefined
  const value = isFloat ? asFloat(view.getFloat32(start)) : decoder.decode(bytes.subarray(start, last))
  return { address: decoder.decode(bytes.subarray(0, end)), value, time }
}

function readMessage(bytes: Uint8Array, time: number): TimedMessage {
  // The spare word is the type tags of a message that has none. Whatever else reads it was cut short.
  const copy = new Uint8Array(bytes.length + 4)
  copy.set(bytes)
  copy[bytes.length] = COMMA
  const tags = (copy.indexOf(0) + 4) & ~3
  if (copy[tags] !== COMMA) throw new Error('its address is cut short, or its arguments have no type tags')
  for (let i = tags + 1; copy[i]; i++) {
    const standIn = STAND_INS[String.fromCharCode(copy[i] as number)]
    if (standIn) copy[i] = standIn.charCodeAt(0)
  }
  const message = new TypedMessage()
  let end = -1
  try {
    end = message.unpack(new DataView(copy.buffer))
  } catch {
    // Refused below, in our own words.
  }
  if (end !== Math.max(bytes.length, tags + 4)) throw new Error('its arguments do not match its type tags')
  return { address: message.address, value: plain(message.args[0], copy[tags + 1] === 0x66), time }
}

function plain(argument: unknown, float: boolean): unknown {
  if (typeof argument === 'bigint' || typeof argument === 'boolean') return Number(argument)
  return float ? asFloat(argument as number) : (argument ?? null)
}

/** The shortest decimal with the same 32 bits: the 0.85 that was meant, not 0.8500000238. */
export function asFloat(number: number): number {
  const single = Math.fround(number)
  for (let digits = 6; digits <= 9 && !Number.isInteger(single); digits++) {
    const short = Number(single.toPrecision(digits))
    if (Math.fround(short) === single) return short
  }
  return single
}
