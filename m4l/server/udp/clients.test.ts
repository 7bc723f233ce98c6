import { describe, expect, it } from 'vitest'
import { decodePacket, encodeMessage, NO_RULES, type Atom, type Update } from '../../../protocol/index.ts'
import { openHub } from '../../../test/harness/hub.ts'
import { NETWORK_LIMITS } from '../clients/limits.ts'
import { PRESENCE, UdpClients } from './clients.ts'

const TABLET = '192.0.2.7'

/** No socket: datagrams are handed over, and `closed` holds the ports at which nothing listens. */
function openUdp(replyPort: number | null = null) {
  const { clock, hub, engine } = openHub()
  const sent: string[] = []
  const closed = new Set<number>()
  const clients = new UdpClients({
    clock,
    hub,
    port: 2346,
    admit: (address) => ({ replyPort, local: address !== TABLET, rules: NO_RULES }),
    send: (packet, port) =>
      sent.push(`${port} ${Object.values(decodePacket(packet)[0]).slice(0, 2).join(' ')}`),
    isClosed: async (peer) => closed.has(peer.replyPort),
  })
  const from = (port: number, address: string, value: Atom = null, host = TABLET) =>
    clients.receive(Buffer.from(encodeMessage(address, value)), host, port)
  async function pass(ms: number) {
    for (let left = ms; left > 0; left -= PRESENCE.checkMs) {
      clock.advance(Math.min(left, PRESENCE.checkMs))
      await Promise.resolve()
    }
  }
  return { hub, engine, sent, closed, from, pass }
}

describe('a client on UDP', () => {
  it('still gets updates after an hour of silence, and is forgotten once its port closes', async () => {
    const { from, pass, engine, sent, closed, hub } = openUdp()
    from(9000, '/btnRefresh')
    await pass(2 * 3_600_000)
    engine.show(['tempo', [], 99])
    expect(sent.at(-1)).toBe('9000 /tempo 99')
    closed.add(9000)
    await pass(PRESENCE.checkMs)
    expect([hub.count, engine.lines().at(-1)]).toEqual([0, 'close'])
  })

  it('is forgotten soon after its steady pings end, but not for having pinged once', async () => {
    const { from, pass, hub } = openUdp()
    from(9001, '/ping')
    for (let i = 0; i < 4; i++) {
      from(9000, '/ping')
      await pass(5000)
    }
    expect(hub.count).toBe(2)
    await pass(PRESENCE.pingSilenceMs + PRESENCE.checkMs)
    expect(hub.count).toBe(1)
  })

  it('is not pushed out by a loop of one-shot senders, each of which is obeyed', async () => {
    const { from, pass, engine, sent } = openUdp()
    from(9000, '/btnRefresh')
    await pass(2000)
    const layout = engine.session
    for (let port = 40_000; port < 40_200; port++) from(port, '/tapTempo')
    expect(engine.lines().filter((line) => line === '/tapTempo')).toHaveLength(200)
    engine.say({ type: 'state', sessions: [layout], updates: [['tempo', [], 99]] })
    expect(sent.at(-1)).toBe('9000 /tempo 99')
  })

  it('is told when all places are taken', async () => {
    const { from, pass, sent } = openUdp()
    for (let i = 0; i < NETWORK_LIMITS.udpClients; i++) from(9000 + i, '/btnRefresh')
    await pass(2000)
    from(8000, '/syn')
    expect(sent.at(-1)).toBe('8000 /error /syn: the device is full: it serves 32 clients on UDP')
  })

  it('is one client at its reply port, whichever port it sends from', () => {
    const { from, sent, hub } = openUdp(2347)
    for (const port of [40_000, 40_001]) from(port, '/ping')
    expect([hub.count, new Set(sent.map((line) => line.split(' ')[0]))]).toEqual([1, new Set(['2347'])])
  })

  it('takes over the port that it names, rather than having all sent there twice', () => {
    const { from, hub } = openUdp()
    for (const port of [40_000, 40_001]) from(port, '/connect', `${TABLET}:2347`)
    expect(hub.count).toBe(1)
  })

  it.each([
    ['192.0.2.8:2347', TABLET, "sender's own address"],
    ['localhost:2347', TABLET, "sender's own address"],
    [`${TABLET}:70000`, TABLET, 'host:port'],
    ['127.0.0.1:2346', '127.0.0.1', "device's own port"],
  ])('cannot have replies sent to %s', (target, host, cause) => {
    const { from, sent } = openUdp()
    from(9000, '/connect', target, host)
    expect(sent).toEqual([expect.stringMatching(`^9000 /error /connect: .*${cause}`)])
  })

  it('is never the device itself', () => {
    const { from, hub } = openUdp()
    from(2346, '/metronome', 0, '127.0.0.1')
    expect(hub.count).toBe(0)
  })

  it('gets a large state in bursts that its buffer can hold', async () => {
    const { from, pass, engine, sent } = openUdp()
    from(9000, '/btnRefresh')
    await pass(50)
    sent.length = 0
    engine.show(...Array.from({ length: 400 }, (_, i): Update => ['stripVolume', [i], 0.5]))
    expect(sent.length).toBeLessThan(64)
    await pass(50)
    expect(sent).toHaveLength(400)
  })
})
