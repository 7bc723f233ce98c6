// One UDP client. Its datagrams leave a few at a time, since a burst overflows the receiver unseen.
import type { Cancel, Clock } from '../clients/clock.ts'
import type { Peer } from '../clients/contract.ts'

const BURST = 48
const BURST_MS = 5

export interface Line {
  send(packet: Uint8Array, port: number, address: string): void
  redirect(peer: UdpPeer, target: string): string | undefined
  closed(peer: UdpPeer): void
}

export class UdpPeer implements Peer {
  readonly transport = 'udp'
  private readonly queue: Uint8Array[] = []
  private bytes = 0
  private sentInBurst = 0
  private pause: Cancel | undefined

  constructor(
    private readonly clock: Clock,
    private readonly line: Line,
    readonly address: string,
    readonly local: boolean,
    public replyPort: number,
  ) {}

  send(packet: Uint8Array): void {
    this.queue.push(packet)
    this.bytes += packet.length
    this.drain()
  }

  waiting(): number {
    return this.bytes
  }

  redirect(target: string): string | undefined {
    return this.line.redirect(this, target)
  }

  close(): void {
    this.pause?.()
    this.queue.length = this.bytes = 0
    this.line.closed(this)
  }

  private drain(): void {
    for (const packet of this.queue.splice(0, BURST - this.sentInBurst)) {
      this.sentInBurst++
      this.bytes -= packet.length
      this.line.send(packet, this.replyPort, this.address)
    }
    if (this.sentInBurst === 0) return
    this.pause ??= this.clock.after(BURST_MS, () => {
      this.pause = undefined
      this.sentInBurst = 0
      this.drain()
    })
  }
}
