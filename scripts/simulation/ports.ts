import { randomInt } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:net'

const handedOut = new Set<number>()

/** Rejects with the system's error if nothing can listen there. */
export async function tryListening(port: number, host: string | undefined): Promise<void> {
  const server = createServer()
  await once(server.listen(port, host), 'listening')
  await once(server.close(), 'close')
}

/**
 * Free on loopback for both TCP and UDP. It lies below the ports that systems give to outgoing
 * connections, so that none of those takes it while a server restarts.
 */
export async function freePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = randomInt(10_000, 32_000)
    if (handedOut.has(port)) continue
    const socket = createSocket('udp4')
    try {
      await once(socket.bind(port, '127.0.0.1'), 'listening')
      await tryListening(port, '127.0.0.1')
      handedOut.add(port)
      return port
    } catch (fault) {
      if (attempt >= 100) throw fault
    } finally {
      await once(socket.close(), 'close')
    }
  }
}
