// Undoes batches, chunks and the columnar form.
import { checksum, COLUMNAR, fromColumnar } from './chunks.ts'
import { decodePacket, type Atom } from './osc.ts'
import { commands, states } from '../table.ts'

const CHUNK_FRAME = /^(.+)\/(start|chunk|end)$/

export class Unpacker {
  private readonly lists = new Map<string, { count: unknown; items: unknown[] }>()

  /** `deliver` gets each message as a client with no flags would. Damage comes as an `/error`. */
  constructor(private readonly deliver: (address: string, value: Atom) => void) {}

  receive(packet: Uint8Array): void {
    const messages: [string, Atom][] = []
    try {
      for (const { address, value } of decodePacket(packet)) this.open(address, value as Atom, messages)
    } catch (fault) {
      messages.push([states.error.address, `packet: ${(fault as Error).message}`])
    }
    for (const [address, value] of messages) this.deliver(address, value)
  }

  private open(address: string, value: Atom, into: [string, Atom][]): void {
    const [, list, frame] = CHUNK_FRAME.exec(address) ?? []
    if (list) {
      if (frame === 'start') this.lists.set(list, { count: value, items: [] })
      else if (frame === 'chunk') this.lists.get(list)?.items.push(...(parse(value) as unknown[]))
      else this.finish(list, value, into)
    } else if (address === commands.batch.address) {
      for (const [inner, atom] of Object.entries(parse(value) as object)) this.open(inner, atom as Atom, into)
    } else if (address === COLUMNAR) {
      const [inner, items] = fromColumnar(parse(value))
      into.push([inner, JSON.stringify(items)])
    } else {
      into.push([address, value])
    }
  }

  private finish(address: string, sum: Atom, into: [string, Atom][]): void {
    const list = this.lists.get(address)
    this.lists.delete(address)
    const json = JSON.stringify(list?.items)
    if (list && list.items.length === list.count && checksum(json) === sum) this.open(address, json, into)
    else into.push([states.error.address, `${address}: a part of the list was lost on the way`])
  }
}

const parse = (value: Atom): unknown => JSON.parse(value as string)
