// What one client has yet to be sent, and when it leaves.
import { PIECE_BYTES } from '../../../protocol/wire/chunks.ts'
import { encodeBundle, type Packet } from '../../../protocol/wire/osc.ts'
import { encodeParcel, Packer, type Flags, type Parcel } from '../../../protocol/wire/packer.ts'
import type { Cancel, Clock } from './clock.ts'
import type { Peer } from './contract.ts'

export const FLUSH_MS = 10
/** With more than this on its way, a client is sent nothing until it has caught up. */
const CONGESTED_BYTES = 32 * 1024
/** Events cannot be thinned. A client this far behind does better to start over. */
const MOST_EVENT_BYTES = 8 * 1024 * 1024
const LARGEST_DATAGRAM = 65_507

export interface OutboxListener {
  hopeless(): void
  tooLarge(address: string): void
}

const sizeOf = ({ address, atom }: Parcel): number => address.length + String(atom).length

export class Outbox {
  /** A value by its address, which a newer one takes over; an event by itself. */
  private readonly queue = new Map<string | Parcel, Parcel>()
  private readonly packer = new Packer((packet, address) => {
    if (this.peer.transport === 'udp' && packet.length > LARGEST_DATAGRAM) this.listener.tooLarge(address)
    else this.send(packet)
  })
  /** Packets that leave as one with `commit`, since each costs a tablet as much as its contents do. */
  private readonly bundle: Packet[] = []
  private bytes = 0
  private eventBytes = 0
  private pause: Cancel | undefined

  constructor(
    private readonly clock: Clock,
    private readonly peer: Peer,
    private readonly listener: OutboxListener,
  ) {}

  setFlags(flags: Flags): void {
    this.packer.flush()
    this.sendBundle()
    this.packer.flags = flags
  }

  /** It leaves with `commit`; answers and meters wait for nothing but a full line. */
  add(parcel: Parcel): void {
    const { event, alone } = parcel.entry
    const key = event ? parcel : parcel.address
    const older = this.queue.get(key)
    if (alone && !older && this.eventBytes === 0 && !this.congested) return this.send(encodeParcel(parcel))
    this.queue.set(key, parcel)
    this.bytes += sizeOf(parcel) - (older ? sizeOf(older) : 0)
    if (event) this.eventBytes += sizeOf(parcel)
    if (this.eventBytes > MOST_EVENT_BYTES) this.listener.hopeless()
  }

  commit(): void {
    this.release()
    this.sendBundle()
  }

  clear(): void {
    this.sendBundle()
    this.pause?.()
    this.pause = undefined
    this.take()
    this.packer.clear()
  }

  private send(packet: Packet): void {
    if (this.packer.flags.has('bundle') && this.peer.transport !== 'udp') this.bundle.push(packet)
    else this.peer.send(packet)
  }

  private sendBundle(): void {
    const packets = this.bundle.splice(0)
    if (packets[0]) this.peer.send(packets[1] ? encodeBundle(packets) : packets[0])
  }

  /** After a quiet spell all leaves at once. Soon after a flush, only whole kilobytes do. */
  private release(): void {
    if (this.pause) {
      if (this.bytes >= PIECE_BYTES && !this.congested) this.pack()
      return
    }
    if (this.queue.size === 0 && this.packer.empty) return
    this.pause = this.clock.after(FLUSH_MS, () => {
      this.pause = undefined
      this.commit()
    })
    if (this.congested) return
    this.pack()
    this.packer.flush()
  }

  private get congested(): boolean {
    return this.peer.waiting() > CONGESTED_BYTES
  }

  private take(): Parcel[] {
    const parcels = [...this.queue.values()]
    this.queue.clear()
    this.bytes = this.eventBytes = 0
    return parcels
  }

  private pack(): void {
    for (const parcel of this.take()) this.packer.add(parcel)
  }
}
