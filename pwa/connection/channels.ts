// The two ways that packets travel between the app and the device.
import { ROUTES, type Packet } from '../../protocol/index.ts'
import { joinPackets } from '../../protocol/wire/packet-stream.ts'

export type Transport = 'WebSocket' | 'HTTP'

export interface Channel {
  send(packet: Packet): void
  /** Whether what is sent now would only wait. */
  busy(): boolean
  /** No event follows, whatever the browser goes on to do with it. */
  close(): void
}

export interface ChannelEvents {
  opened(): void
  received(packet: Uint8Array): void
  drained(): void
  closed(): void
}

const BUSY_BYTES = 4096
/** Lets the device end this page's old link when it opens a new one, since a goodbye may never arrive. */
const page = `?page=${crypto.getRandomValues(new Uint32Array(2)).join('')}`

function openSocket(events: ChannelEvents): Channel {
  const socket = new WebSocket(location.origin.replace('http', 'ws') + ROUTES.socket + page)
  socket.binaryType = 'arraybuffer'
  socket.onopen = events.opened
  socket.onclose = events.closed
  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => events.received(new Uint8Array(data))
  return {
    send: (packet) => socket.readyState === WebSocket.OPEN && socket.send(packet),
    busy: () => socket.bufferedAmount > BUSY_BYTES,
    close() {
      socket.onopen = socket.onclose = socket.onmessage = null
      socket.close()
    },
  }
}

/** One POST at a time keeps the packets in order. */
function openStream(events: ChannelEvents): Channel {
  const source = new EventSource(ROUTES.events + page)
  const ended = new AbortController()
  const { signal } = ended
  const waiting: Packet[] = []
  let line = ''
  let posting = false

  async function post(): Promise<void> {
    posting = true
    while (waiting.length > 0) {
      const body = joinPackets(waiting.splice(0))
      const sent = await fetch(`${ROUTES.post}?line=${line}`, { method: 'POST', body, signal }).catch(
        () => null,
      )
      if (signal.aborted) return
      if (!sent?.ok) return events.closed()
      events.drained()
    }
    posting = false
  }

  source.addEventListener('line', ({ data }: MessageEvent<string>) => {
    line = data
    events.opened()
  })
  source.onerror = events.closed
  source.onmessage = ({ data }: MessageEvent<string>) =>
    events.received(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)))
  return {
    send(packet) {
      waiting.push(packet)
      if (!posting) void post()
    },
    busy: () => posting,
    close() {
      ended.abort()
      source.close()
    },
  }
}

export function openChannel(transport: Transport, events: ChannelEvents): Channel {
  return transport === 'HTTP' ? openStream(events) : openSocket(events)
}
