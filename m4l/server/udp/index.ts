// OSC over UDP: the socket, and waiting for its port.
import type { Socket } from 'node:dgram'
import type { Cancel } from '../clients/clock.ts'
import { plainAddress } from '../network/network.ts'
import { UdpClients, type UdpOptions } from './clients.ts'
import { Discovery } from './discovery.ts'
import { isClosed, socketFor } from './presence.ts'

const RETRY_MS = 500
/** A set switch leaves the old server on the port for a moment, which is not worth a word. */
const QUIET_RETRIES = 2
/** macOS sends no datagram longer than its send buffer, which starts at 9 KB. */
const BUFFER_BYTES = 1024 * 1024

interface Options extends Pick<UdpOptions, 'clock' | 'hub' | 'port' | 'admit'> {
  host: string | undefined
  tried(): void
  setProblem(key: string, text: string | null): void
}

const explain = (code: string | undefined, port: number): string =>
  code === 'EADDRINUSE'
    ? `OSC port ${port} is taken, perhaps by Knobbler. The app still works. Close that program, and Handspan takes over.`
    : `The system does not let Handspan use OSC port ${port} (${code}). The app still works.`

export class UdpServer {
  private readonly clients: UdpClients
  private readonly discovery: Discovery
  private socket: Socket | undefined
  private announced = false
  /** Ends the attempt to bind, or the wait for the next. */
  private cancel: Cancel | undefined

  constructor(private readonly options: Options) {
    this.discovery = new Discovery(options, (problem) => options.setProblem('discovery', problem))
    this.clients = new UdpClients({
      ...options,
      isClosed,
      // A datagram that cannot leave is as good as one that was lost.
      send: (packet, port, address) => this.socket?.send(packet, port, address, () => {}),
    })
    this.listen(0)
  }

  announce(on: boolean): void {
    this.announced = on
    this.discovery.set(on && this.socket !== undefined)
  }

  /** Frees the port for good. */
  close(): void {
    this.announce(false)
    this.cancel?.()
    this.socket = undefined
    this.options.setProblem('osc', null)
  }

  private listen(retries: number): void {
    const { clock, host, port, setProblem, tried } = this.options
    const socket = socketFor(host)
    this.cancel = () => void socket.close()
    socket.on('error', ({ code }: NodeJS.ErrnoException) => {
      if (this.socket) return
      socket.close()
      if (retries === 0) tried()
      if (retries >= QUIET_RETRIES) setProblem('osc', explain(code, port))
      this.cancel = clock.after(RETRY_MS, () => this.listen(retries + 1))
    })
    socket.on('message', (packet, from) =>
      this.clients.receive(packet, plainAddress(from.address), from.port),
    )
    socket.bind(port, host, () => {
      this.socket = socket
      try {
        socket.setSendBufferSize(BUFFER_BYTES)
        socket.setRecvBufferSize(BUFFER_BYTES)
      } catch {
        // The system's own sizes will do.
      }
      tried()
      setProblem('osc', null)
      this.announce(this.announced)
    })
  }
}
