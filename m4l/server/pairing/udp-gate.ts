// Which addresses may speak OSC over UDP.
import type { UdpClient } from '../../../protocol/table.ts'
import type { Records } from '../data/records.ts'
import type { Network } from '../network/network.ts'
import { Refusal } from '../refusal.ts'

const MOST_ALLOWED = 64
const MOST_ASKING = 8
/** One that was turned down asks again after this long, in case the tap was a slip. */
const DENIED_FOR = 10 * 60_000
/** One that has gone quiet gives its place in the queue to a newcomer. */
const ASKING_FOR = 60_000

export class UdpGate {
  /** When each was last heard, the first to ask first. */
  private readonly waiting = new Map<string, number>()
  private readonly denied = new Map<string, number>()

  constructor(
    private readonly records: Records,
    private readonly network: Network,
    private readonly changed: () => void,
  ) {}

  get asking(): string[] {
    return [...this.waiting.keys()]
  }

  allowed(address: string): UdpClient | undefined {
    const listed = this.records.now.udp.find((client) => client.address === address)
    return listed ?? (this.network.isThisComputer(address) ? { address, replyPort: null } : undefined)
  }

  admit(address: string): UdpClient | undefined {
    const client = this.allowed(address)
    if (!client) this.ask(address)
    return client
  }

  allow(client: UdpClient): void {
    this.records.change((content) => {
      const others = content.udp.filter(({ address }) => address !== client.address)
      if (others.length >= MOST_ALLOWED) throw new Refusal(`${MOST_ALLOWED} addresses are allowed already`)
      content.udp = [...others, client].sort((a, b) => a.address.localeCompare(b.address))
      this.waiting.delete(client.address)
      this.denied.delete(client.address)
    })
  }

  deny(address: string): void {
    if (this.waiting.delete(address)) this.denied.set(address, Date.now())
    this.records.change((content) => (content.udp = content.udp.filter((one) => one.address !== address)))
  }

  private ask(address: string): void {
    const now = Date.now()
    if (now - (this.denied.get(address) ?? 0) < DENIED_FOR) return
    if (!this.waiting.has(address)) {
      for (const [other, heard] of this.waiting) if (now - heard > ASKING_FOR) this.waiting.delete(other)
      if (this.waiting.size >= MOST_ASKING) return
      this.changed()
    }
    this.waiting.set(address, now)
  }
}
