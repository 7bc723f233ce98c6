// Who is there on UDP, which has no connections to tell us.
import type { Rules } from '../../../protocol/table.ts'
import type { Cancel, Clock } from '../clients/clock.ts'
import type { Connection, Hub } from '../clients/contract.ts'
import { NETWORK_LIMITS } from '../clients/limits.ts'
import { turnAway } from '../clients/output.ts'
import { PingHabit } from '../knobbler/ping-habit.ts'
import { UdpPeer, type Line } from './peer.ts'

export const PRESENCE = {
  /** For a newcomer, which may be a tool that has exited, and on this computer, where it costs no datagram. */
  quickCheckMs: 1000,
  checkMs: 15_000,
  /** For a client that keeps to the five-second `/ping`. */
  pingSilenceMs: 30_000,
  /** For one that left the network, from where no refusal comes. */
  silenceMs: 12 * 3_600_000,
  /** When all places are taken, one this silent gives way. */
  yieldMs: 3_600_000,
} as const

export interface UdpOptions {
  clock: Clock
  hub: Hub
  /** The device's own port. */
  port: number
  admit(address: string): { replyPort: number | null; local: boolean; rules: Rules } | undefined
  send: Line['send']
  /** Whether it is certain that nothing listens there. */
  isClosed(peer: UdpPeer): Promise<boolean>
}

interface Known {
  key: string
  peer: UdpPeer
  connection: Connection
  heardAt: number
  pings: PingHabit
  /** It has sent more than one datagram, named a port, or been found listening. */
  stays: boolean
  cancelCheck: Cancel
}

export class UdpClients {
  private readonly known = new Map<string, Known>()
  private readonly line: Line

  constructor(private readonly options: UdpOptions) {
    this.line = {
      send: options.send,
      redirect: (peer, target) => this.redirect(peer, target),
      closed: (peer) => this.all.filter((client) => client.peer === peer).forEach((c) => this.remove(c)),
    }
  }

  receive(packet: Buffer, address: string, port: number): void {
    const admitted = this.options.admit(address)
    // From our own port it is our own output, sent to a reply port that is ours.
    if (!admitted || port === 0 || (admitted.local && port === this.options.port)) return
    // With a reply port from Setup, all of an address's sockets are one client.
    const replyPort = admitted.replyPort ?? port
    const key = `${address} ${replyPort}`
    let client = this.known.get(key)
    if (client) client.stays = true
    else {
      const peer = new UdpPeer(this.options.clock, this.line, address, admitted.local, replyPort)
      client = this.add(key, peer, admitted.rules)
    }
    if (!client) return
    client.heardAt = this.options.clock.now()
    client.pings.hear(packet, client.heardAt)
    client.connection.receive(packet)
  }

  private get all(): Known[] {
    return [...this.known.values()]
  }

  private add(key: string, peer: UdpPeer, rules: Rules): Known | undefined {
    const { hub, clock } = this.options
    if (this.known.size >= NETWORK_LIMITS.udpClients) {
      const stale = ({ heardAt }: Known): boolean => clock.now() - heardAt > PRESENCE.yieldMs
      const bySilence = this.all.sort((a, b) => a.heardAt - b.heardAt)
      const leaving = bySilence.find(({ stays }) => !stays) ?? bySilence.find(stale)
      if (!leaving) return void turnAway(peer, `${NETWORK_LIMITS.udpClients} clients on UDP`)
      leaving.peer.close()
    }
    const connection = hub.attach(peer, rules)
    if (!connection) return undefined
    const cancelCheck = clock.after(PRESENCE.quickCheckMs, () => void this.check(client))
    const client = {
      key,
      peer,
      connection,
      heardAt: 0,
      pings: new PingHabit(),
      stays: false,
      cancelCheck,
    }
    this.known.set(key, client)
    return client
  }

  private async check(client: Known): Promise<void> {
    const { clock, isClosed } = this.options
    const { heardAt, peer } = client
    const silence = clock.now() - heardAt
    if (silence >= (client.pings.shown ? PRESENCE.pingSilenceMs : PRESENCE.silenceMs)) {
      return peer.close()
    }
    const interval = peer.local ? PRESENCE.quickCheckMs : PRESENCE.checkMs
    client.cancelCheck = clock.after(interval, () => void this.check(client))
    if (client.stays && silence < interval) return
    if ((await isClosed(peer)) && client.heardAt === heardAt) peer.close()
    else client.stays = true
  }

  private remove(client: Known): void {
    this.known.delete(client.key)
    client.cancelCheck()
    client.connection.closed()
  }

  /** Never to another host: anyone could then aim the device's output at a third party. */
  private redirect(peer: UdpPeer, target: string): string | undefined {
    const [, host = '', digits] = /^\[?([^[\]]+)\]?:(\d{1,5})$/.exec(target) ?? []
    const port = Number(digits)
    if (!(port >= 1 && port <= 65_535)) return 'expected "host:port"'
    if (host !== peer.address && !(peer.local && ['localhost', '127.0.0.1'].includes(host))) {
      return `replies go only to the sender's own address, ${peer.address}`
    }
    if (peer.local && port === this.options.port) return "that is the device's own port"
    for (const other of this.all) {
      if (other.peer === peer) other.stays = true
      else if (other.peer.address === peer.address && other.peer.replyPort === port) other.peer.close()
    }
    peer.replyPort = port
    return undefined
  }
}
