// State as the packets that one client's flags ask for.
import { spellings } from './addresses.ts'
import { COLUMNAR, PIECE_BYTES, splitList, toChunks, toColumnar } from './chunks.ts'
import { asFloat, byteLength, encodeMessage, type Atom, type Packet } from './osc.ts'
import { commands, fillAddress, stateEntry, type StateEntry, type Update } from '../table.ts'
import { toAtom } from './atoms.ts'

export type Flags = ReadonlySet<string>

/** One update, under one of its addresses. */
export interface Parcel {
  address: string
  atom: Atom
  entry: StateEntry
  /** Its items, if it is a list. */
  list: unknown[] | undefined
}

export function toParcels([name, at, value]: Update): Parcel[] {
  const entry = stateEntry(name)
  const { wire } = entry.payload
  // A float is the same number inside a batch as outside.
  const atom = wire === 'float' && typeof value === 'number' ? asFloat(value) : toAtom(wire, value)
  const list = Array.isArray(value) ? value : undefined
  return spellings(entry).map((template) => ({ address: fillAddress(template, at), atom, entry, list }))
}

export const encodeParcel = ({ address, atom, entry }: Parcel): Packet =>
  encodeMessage(address, atom, entry.payload.wire === 'float')

/** The messages of a list that does not travel as one plain message. */
function reshape({ address, atom, entry, list }: Parcel, flags: Flags): [string, Atom][] | undefined {
  if (!list || entry.alone) return undefined
  const columnar = flags.has('col') ? toColumnar(address, list) : undefined
  if (columnar) {
    const json = JSON.stringify(columnar)
    if (byteLength(json) <= PIECE_BYTES) return [[COLUMNAR, json]]
    if (flags.has('chunkAny')) return toChunks(COLUMNAR, columnar)
  }
  if (entry.chunked) return toChunks(address, list)
  if (byteLength(atom as string) <= PIECE_BYTES) return undefined
  if (flags.has('chunkAny') || (entry.nav && flags.has('cNav'))) return toChunks(address, list)
  // Each changed cell stands by itself, so any client can take them a few at a time.
  if (entry === stateEntry('gridUpdate')) return splitList(list).map((piece) => [address, piece])
  return undefined
}

/** Sends each batch when it is full, and keeps the last until `flush`. No event changes its place. */
export class Packer {
  flags: Flags = new Set()
  private readonly batch = new Map<string, { parcel: Parcel; json: string; bytes: number }>()
  private bytes = 0
  private holdsEvent = false
  private readonly send: (packet: Packet, address: string) => void

  constructor(send: (packet: Packet, address: string) => void) {
    this.send = send
  }

  get empty(): boolean {
    return this.batch.size === 0
  }

  add(parcel: Parcel): void {
    const { address, entry } = parcel
    if (!entry.event) {
      this.bytes -= this.batch.get(address)?.bytes ?? 0
      if (this.holdsEvent && this.batch.has(address)) this.flush()
      this.batch.delete(address)
    }
    const messages = reshape(parcel, this.flags)
    if (!messages && this.mayBatch(parcel) && this.intoBatch(parcel)) return
    if (entry.event || this.holdsEvent) this.flush()
    if (!messages) return this.send(encodeParcel(parcel), address)
    for (const message of messages) this.send(encodeMessage(...message), address)
  }

  flush(): void {
    const entries = [...this.batch.values()]
    this.clear()
    const [first] = entries
    if (!first) return
    const packet =
      entries.length === 1
        ? encodeParcel(first.parcel)
        : encodeMessage(commands.batch.address, `{${entries.map(({ json }) => json).join()}}`)
    this.send(packet, first.parcel.address)
  }

  clear(): void {
    this.batch.clear()
    this.bytes = 0
    this.holdsEvent = false
  }

  private mayBatch({ atom, entry }: Parcel): boolean {
    const numbersOnly = this.flags.has('chunkAny') && !this.flags.has('hs')
    return this.flags.has('batch') && !entry.alone && (!numbersOnly || typeof atom === 'number')
  }

  private intoBatch(parcel: Parcel): boolean {
    const json = `${JSON.stringify(parcel.address)}:${JSON.stringify(parcel.atom)}`
    const bytes = byteLength(json) + 1
    if (bytes >= PIECE_BYTES) return false
    if (this.bytes + bytes >= PIECE_BYTES || this.batch.has(parcel.address)) this.flush()
    this.batch.set(parcel.address, { parcel, json, bytes })
    this.bytes += bytes
    this.holdsEvent ||= parcel.entry.event === true
    return true
  }
}
