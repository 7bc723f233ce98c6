// The HTTP and HTTPS servers: their limits, the headers of every answer, and refusals.
import * as http from 'node:http'
import * as https from 'node:https'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { plainAddress, type Network } from '../network/network.ts'
import { Refusal } from '../refusal.ts'
import type { VisitorCheck, Visitor } from './visitors.ts'
import { answerText } from './exchange.ts'
import type { Route } from './routes.ts'
import type { Transports } from './transports.ts'

const MOST_SOCKETS = 512
/** A browser opens six. The limit keeps one stranger from using up everyone's. */
const MOST_SOCKETS_EACH = 48
const PATIENCE = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 5000 }

// No Strict-Transport-Security: it would shut off plain HTTP for this name, on every port.
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
}

interface Parts {
  network: Network
  visitors: VisitorCheck
  route: Route
  transports: Transports
  visited(visitor: Visitor): void
  log(text: string): void
}

export function createServers(parts: Parts): { plain: http.Server; secure: https.Server } {
  const { network, visitors, route, transports, visited, log } = parts
  const open = new Map<string, number>()

  function asRefusal(error: unknown): Refusal {
    if (error instanceof Refusal) return error
    // Never the address that was asked for, which may hold a secret.
    log(`A request failed: ${String(error)}`)
    return new Refusal('Handspan could not answer that.', 500)
  }

  async function serve(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value)
    try {
      const visitor = visitors.identify(request)
      visited(visitor)
      response.setHeader('Content-Security-Policy', visitors.contentPolicy(visitor.url))
      await route({ request, response, visitor })
    } catch (error) {
      const { status, message } = asRefusal(error)
      if (response.headersSent) response.destroy()
      else answerText(response.setHeader('Connection', 'close'), status, message)
    }
  }

  function upgrade(request: http.IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy())
    try {
      transports.openSocket(visitors.identify(request), request, socket, head)
    } catch (error) {
      const { status, message } = asRefusal(error)
      const headers = `Connection: close\r\nContent-Type: text/plain\r\nContent-Length: ${message.length}`
      const start = `HTTP/1.1 ${status} ${http.STATUS_CODES[status]}`
      socket.end(`${start}\r\n${headers}\r\n\r\n${message}`, () => socket.destroy())
    }
  }

  function count(socket: Socket): void {
    const address = plainAddress(socket.remoteAddress)
    if (network.isThisComputer(address)) return
    const others = open.get(address) ?? 0
    if (others >= MOST_SOCKETS_EACH) return void socket.destroy()
    open.set(address, others + 1)
    socket.once('close', () => {
      const left = (open.get(address) ?? 1) - 1
      if (left > 0) open.set(address, left)
      else open.delete(address)
    })
  }

  const options = { ...PATIENCE, noDelay: true, keepAlive: true, keepAliveInitialDelay: 10_000 }
  const plain = http.createServer(options, serve)
  const secure = https.createServer({ ...options, handshakeTimeout: PATIENCE.headersTimeout }, serve)
  for (const server of [plain, secure]) {
    server.maxConnections = MOST_SOCKETS
    server.on('upgrade', upgrade).on('connection', count)
  }
  return { plain, secure }
}
