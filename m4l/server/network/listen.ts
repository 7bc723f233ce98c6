// Waits for a taken port instead of picking another: a Home Screen icon knows only the one.
import type { Server } from 'node:net'

const RETRY_AFTER = 500

function explain(code: string | undefined, port: number, host: string | undefined): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is taken, by a second copy of Handspan or another program. Close that, and this one takes over.`
  if (code === 'EADDRNOTAVAIL') return `This computer does not have the address ${host}. Waiting for it.`
  return `The system does not let Handspan use port ${port} (${code}). Check the firewall and security software.`
}

/** Reports null once it listens. */
export function listenPatiently(
  server: Server,
  { port, host }: { port: number; host?: string | undefined },
  report: (problem: string | null) => void,
): void {
  server.on('listening', () => report(null))
  server.on('error', ({ code }: NodeJS.ErrnoException) => {
    // While it listens, an error is that of one connection that could not be accepted.
    if (server.listening) return
    report(explain(code, port, host))
    setTimeout(() => server.listen(port, host), RETRY_AFTER)
  })
  server.listen(port, host)
}
