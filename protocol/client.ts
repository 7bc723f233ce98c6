// A typed client for any transport. Names are the table's keys, not addresses.
import { addressBook } from './wire/addresses.ts'
import { encodeBundle, encodeMessage, type Atom, type Packet } from './wire/osc.ts'
import { arg } from './arguments.ts'
import { commandEntry, fillAddress, stateEntry, states } from './table.ts'
import type {
  CommandName,
  CommandPlaces,
  CommandValue,
  StateName,
  StatePlaces,
  StateValue,
  Topic,
  Update,
  Watch,
} from './table.ts'
import { Unpacker } from './wire/unpacker.ts'
import { API_LEVEL, fromAtom, toAtom, type ClientFlag } from './wire/atoms.ts'

/** Commands whose argument is sent in another form than the device keeps it. */
interface SentAs {
  slotMapMixer: string
  clipColor: [track: number, scene: number, color: string]
  sceneColor: [scene: number, color: string]
}
type SentValue<Name extends CommandName> = Name extends keyof SentAs ? SentAs[Name] : CommandValue<Name>

/** The places of a command, then its value, which a button leaves out. Colours are RGB integers. */
export type SendArguments<Name extends CommandName> =
  null extends SentValue<Name>
    ? [...CommandPlaces<Name>, value?: SentValue<Name>]
    : [...CommandPlaces<Name>, value: SentValue<Name>]

const findState = /* @__PURE__ */ addressBook(states)

function encodeCommand(name: CommandName, args: readonly unknown[]): Packet {
  const { address, argument } = commandEntry(name)
  const at = args.slice(0, address.split('{').length - 1) as number[]
  const value = args[at.length]
  const atom =
    argument === arg.color && typeof value === 'number'
      ? value.toString(16).padStart(6, '0')
      : toAtom(argument.wire, value)
  return encodeMessage(fillAddress(address, at), atom, argument.wire === 'float')
}

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export class Client {
  private readonly values = new Map<string, unknown>()
  private readonly updateListeners = new Set<(update: Update) => void>()
  private readonly messageListeners = new Set<(address: string, value: Atom) => void>()
  private readonly unpacker = new Unpacker((address, value) => this.take(address, value))
  private readonly transmit: (packet: Packet) => void
  private readonly flags: readonly ClientFlag[]
  private bundle: Packet[] | undefined

  constructor(send: (packet: Packet) => void, flags: readonly ClientFlag[] = ['batch', 'chunkAny', 'hs']) {
    this.transmit = send
    this.flags = flags
  }

  /** Starts over. With a watch, even an empty one, Live is spared reading the Knobbler4 state. */
  hello(watch?: Watch | Topic[]): void {
    this.together(() => {
      this.send('syn', [API_LEVEL, ...this.flags].join(' '))
      if (watch) this.send('watch', watch)
    })
  }

  send<Name extends CommandName>(name: Name, ...args: SendArguments<Name>): void {
    const packet = encodeCommand(name, args)
    if (this.bundle) this.bundle.push(packet)
    else this.transmit(packet)
  }

  /** All that `sends` sends leaves in one packet. */
  together(sends: () => void): void {
    if (this.bundle) return sends()
    const packets: Packet[] = (this.bundle = [])
    try {
      sends()
    } finally {
      this.bundle = undefined
    }
    if (packets[0]) this.transmit(packets[1] ? encodeBundle(packets) : packets[0])
  }

  /** Takes one packet from the device. A damaged one comes out as an `error` update. */
  receive(packet: Uint8Array): void {
    this.unpacker.receive(packet)
  }

  /** The last value, since the last `/ack`. Events are not kept. */
  get<Name extends StateName>(name: Name, ...at: StatePlaces<Name>): StateValue<Name> | undefined {
    return this.values.get([name, ...at].join()) as StateValue<Name> | undefined
  }

  /** Each value and event; null withdraws a value. Like the other two, it returns how to stop. */
  onUpdate(listener: (update: Update) => void): () => void {
    return listen(this.updateListeners, listener)
  }

  /** All values have been forgotten, and a watch must be sent again. */
  onAck(listener: (greeting: string) => void): () => void {
    return this.onUpdate((update) => {
      if (update[0] === 'ack') listener(update[2] ?? '')
    })
  }

  /** Each message by its address, out of its batch or chunks, whether the table knows it or not. */
  onMessage(listener: (address: string, value: Atom) => void): () => void {
    return listen(this.messageListeners, listener)
  }

  private take(address: string, atom: Atom): void {
    for (const listener of this.messageListeners) listener(address, atom)
    const found = findState(address)
    if (!found) return
    const name = found.name === 'loop' && atom === null ? 'loopProbe' : found.name
    const entry = stateEntry(name)
    // An alias only repeats the message before it.
    if (found.template !== entry.address) return
    let value: unknown
    try {
      value = fromAtom(entry.payload.wire, atom)
    } catch {
      return this.take(states.error.address, `${address}: its JSON is damaged`)
    }
    const key = [name, ...found.at].join()
    if (name === 'ack') this.values.clear()
    if (value === null || entry.event) this.values.delete(key)
    else this.values.set(key, value)
    for (const listener of this.updateListeners) listener([name, found.at, value] as Update)
  }
}
