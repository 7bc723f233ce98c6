// A socket to a running device, over either transport.
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { isIPv6 } from 'node:net'
import { WebSocket, type ClientOptions } from 'ws'
import { ROUTES } from '../../protocol/index.ts'

export interface Line {
  send(packet: Uint8Array): void
  close(): Promise<void>
}

export interface LineListener {
  packet(packet: Uint8Array): void
  /** The far end has gone, or was never there. */
  closed(reason: string): void
}

const HANDSHAKE_MS = 10_000
/** Room for all state at once, should this process be slow to read it. */
const RECEIVE_BYTES = 4 * 1024 * 1024

/** `url` is the device's HTTP address. */
export async function openSocket(
  url: string,
  listener: LineListener,
  options?: ClientOptions,
): Promise<Line> {
  const socket = new WebSocket(new URL(ROUTES.socket, url.replace(/^http/, 'ws')), {
    handshakeTimeout: HANDSHAKE_MS,
    ...options,
  })
  socket.on('message', (packet: Buffer) => listener.packet(packet))
  await once(socket, 'open')
  const ended = new Promise<void>((resolve) => socket.on('close', () => resolve()))
  socket.on('error', () => socket.terminate())
  socket.on('close', (_, reason) => listener.closed(String(reason) || 'the connection ended'))
  return {
    send: (packet) => socket.send(packet),
    close() {
      socket.close()
      return ended
    },
  }
}

export async function openUdp(host: string, port: number, listener: LineListener): Promise<Line> {
  const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4')
  socket.on('message', (packet) => listener.packet(packet))
  if (host.startsWith('127.')) socket.bind(0, host)
  socket.connect(port, host)
  await once(socket, 'connect')
  socket.on('error', ({ message }) => listener.closed(message))
  socket.setRecvBufferSize(RECEIVE_BYTES)
  let sent: Promise<unknown> = Promise.resolve()
  let ended: Promise<void> | undefined
  return {
    send(packet) {
      if (!ended) sent = new Promise((resolve) => socket.send(packet, resolve))
    },
    close: () => (ended ??= sent.then(() => new Promise((resolve) => socket.close(resolve)))),
  }
}
