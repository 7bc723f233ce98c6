// OSC over a WebSocket, or over server-sent events and POSTs where a browser's sockets fail.
import { randomBytes } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { splitPackets } from '../../../protocol/wire/packet-stream.ts'
import { ROUTES } from '../../../protocol/table.ts'
import { dismiss, type Connection, type Hub, type Peer } from '../clients/contract.ts'
import { NETWORK_LIMITS } from '../clients/limits.ts'
import type { RuleBook } from '../pairing/rules.ts'
import type { Tablets } from '../pairing/tablets.ts'
import { Refusal } from '../refusal.ts'
import { requireWelcome, type Visitor } from './visitors.ts'
import { readBody, type Exchange } from './exchange.ts'

/** Up to this size a packet reaches the hub, which says what is wrong with it. Past it, the link ends. */
const MOST_BYTES = 2 * NETWORK_LIMITS.packetBytes
/** Time for a last message to leave before the socket is torn down. */
const FAREWELL = 500

const tabletOf = ({ paired }: Visitor): string | undefined => paired && String(paired.tablet.id)

export class Transports {
  // Compression has broken sockets in several releases of Safari.
  private readonly sockets = new WebSocketServer({
    noServer: true,
    perMessageDeflate: false,
    maxPayload: MOST_BYTES,
  })
  private readonly streams = new Map<string, Connection>()
  /** The `page` that each connection named: a page that connects anew has given up its old link. */
  private readonly pages = new WeakMap<Connection, string>()

  constructor(
    private readonly hub: Hub,
    private readonly tablets: Tablets,
    private readonly rules: RuleBook,
  ) {}

  openSocket(visitor: Visitor, request: IncomingMessage, raw: Duplex, head: Buffer): void {
    if (visitor.url.pathname !== ROUTES.socket)
      throw new Refusal(`The WebSocket is at ${ROUTES.socket}.`, 404)
    this.welcome(visitor)
    this.sockets.handleUpgrade(request, raw, head, (socket) => {
      let connection: Connection | undefined = undefined
      const sent = (): void => void (socket.bufferedAmount === 0 && connection?.drained())
      socket.on('error', () => connection?.closed())
      socket.on('close', () => connection?.closed())
      socket.on(
        'message',
        (packet: Buffer) => socket.readyState === socket.OPEN && connection?.receive(packet),
      )
      connection = this.attach(visitor, {
        transport: 'ws',
        send: (packet) => socket.send(packet, sent),
        waiting: () => socket.bufferedAmount,
        close(reason) {
          socket.close(1008, reason.replace(/[^ -~]/g, '').slice(0, 123))
          setTimeout(() => socket.terminate(), FAREWELL)
        },
      })
    })
  }

  /** The first event is `line`, with the id to POST to. Each message after it is a packet in base64. */
  openEvents({ request, response, visitor }: Exchange): void {
    // An image on another site would come without an Origin, and hold a client's place.
    if (request.method !== 'GET' || request.headers.accept !== 'text/event-stream')
      throw new Refusal('This route serves text/event-stream.', 406)
    this.welcome(visitor)
    const line = randomBytes(16).toString('base64url')
    response
      .writeHead(200, { 'Content-Type': 'text/event-stream', Connection: 'close' })
      .write(`event: line\ndata: ${line}\n\n`)
    const connection = this.attach(visitor, {
      transport: 'http',
      send(packet) {
        if (!response.writableEnded) response.write(`data: ${Buffer.from(packet).toString('base64')}\n\n`)
      },
      waiting: () => response.writableLength,
      close: () => {
        this.streams.delete(line)
        response.end()
        setTimeout(() => request.socket.destroy(), FAREWELL)
      },
    })
    if (!connection) return
    this.streams.set(line, connection)
    response.on('drain', () => connection.drained())
    response.on('close', () => {
      this.streams.delete(line)
      connection.closed()
    })
  }

  async receivePost({ request, response, visitor }: Exchange): Promise<void> {
    requireWelcome(visitor)
    const packets = splitPackets(await readBody(request, MOST_BYTES))
    if (!packets) throw new Refusal('Each packet must follow its size, in four bytes.')
    const connection = this.streams.get(visitor.url.searchParams.get('line') ?? '')
    if (!connection || connection.peer.tablet !== tabletOf(visitor))
      throw new Refusal('That line is closed.', 410)
    for (const packet of packets) connection.receive(packet)
    response.writeHead(204).end()
  }

  private welcome(visitor: Visitor): void {
    requireWelcome(visitor)
    if (visitor.paired) this.tablets.saw(visitor.paired.tablet)
    const page = visitor.url.searchParams.get('page')
    for (const old of [...this.hub.connections])
      if (this.pages.get(old) === page && old.peer.tablet === tabletOf(visitor))
        dismiss(old, 'this page has connected anew')
  }

  private attach(
    visitor: Visitor,
    link: Pick<Peer, 'transport' | 'send' | 'waiting' | 'close'>,
  ): Connection | undefined {
    const peer = { ...link, address: visitor.address, local: visitor.local, tablet: tabletOf(visitor) }
    const rules = this.rules.of(peer)
    if (!rules) return void peer.close('this tablet is not paired')
    const connection = this.hub.attach(peer, rules)
    const page = visitor.url.searchParams.get('page')
    if (connection && page) this.pages.set(connection, page)
    return connection
  }
}
