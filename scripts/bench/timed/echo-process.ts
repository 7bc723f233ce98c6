// A WebSocket server that only answers: the floor for any time that is measured over loopback.
import type { AddressInfo } from 'node:net'
import { WebSocketServer } from 'ws'

const server: WebSocketServer = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () =>
  process.send?.(`ws://127.0.0.1:${(server.address() as AddressInfo).port}/`),
)
server.on('connection', (socket) => socket.on('message', (data) => socket.send(data)))
process.on('disconnect', () => process.exit())
