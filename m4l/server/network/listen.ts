// Waits for a taken port instead of picking another: a Home Screen icon knows only the one.
import type { Server } from 'node:http'

const RETRY_MS = 500

export interface Obstacle {
  problem: string
  retryMs?: number
}

interface Options {
  port: number
  host?: string | undefined
  /** Null once it listens. */
  report(problem: string | null): void
  /** Finds out who has the port, if it can. */
  whenTaken?(): Promise<Obstacle | undefined>
}

function explain(code: string | undefined, { port, host }: Options): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is taken, by a second copy of Handspan or another program. Close that, and this one takes over.`
  if (code === 'EADDRNOTAVAIL') return `This computer does not have the address ${host}. Waiting for it.`
  return `The system does not let Handspan use port ${port} (${code}). Check the firewall and security software.`
}

export class PatientListener {
  private wanted = false
  private retry: NodeJS.Timeout | undefined

  constructor(
    private readonly server: Pick<Server, 'listening' | 'listen' | 'close' | 'closeAllConnections' | 'on'>,
    private readonly options: Options,
  ) {
    server.on('listening', () => (this.wanted ? options.report(null) : this.stop()))
    server.on('error', async ({ code }: NodeJS.ErrnoException) => {
      // While it listens, an error is that of one connection that could not be accepted.
      if (server.listening) return
      const known = code === 'EADDRINUSE' ? await options.whenTaken?.() : undefined
      if (this.wanted) this.wait(known ?? { problem: explain(code, options) })
    })
  }

  start(): void {
    if (!this.wanted) this.listen()
  }

  /** Frees the port, and ends its connections. */
  stop(): void {
    this.wanted = false
    clearTimeout(this.retry)
    this.server.close()
    this.server.closeAllConnections()
  }

  /** Says why it does not listen, and tries again later. */
  wait({ problem, retryMs = RETRY_MS }: Obstacle): void {
    this.options.report(problem)
    this.retry = setTimeout(() => this.listen(), retryMs)
  }

  private listen(): void {
    this.wanted = true
    this.server.listen(this.options.port, this.options.host)
  }
}
