// Serves HTTPS under this computer's own authority, with a certificate that follows its addresses.
import { X509Certificate, createPrivateKey } from 'node:crypto'
import type { Server } from 'node:https'
import { join } from 'node:path'
import * as v from 'valibot'
import { StoredFile } from '../data/stored-file.ts'
import { PatientListener } from '../network/listen.ts'
import type { Network } from '../network/network.ts'
import type { Settings } from '../settings.ts'
import type { Identity } from './issue.ts'

const schema = v.pipe(
  v.object({ cert: v.string(), key: v.string() }),
  v.check(({ cert, key }) => {
    try {
      return new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))
    } catch {
      return false
    }
  }),
)

interface Options {
  server: Server
  network: Network
  settings: Settings
  setProblem(key: string, text: string | null): void
}

export class Https {
  private identity: Identity | undefined
  private covered = ''
  private work = Promise.resolve()
  private readonly listener: PatientListener

  constructor(private readonly options: Options) {
    const { server, settings, setProblem } = options
    const report = (problem: string | null): void => setProblem('https', problem && `HTTPS: ${problem}`)
    this.listener = new PatientListener(server, { port: settings.httpsPort, host: settings.host, report })
  }

  /** Nothing unless HTTPS is served. */
  get authority(): X509Certificate | undefined {
    return this.identity && this.options.server.listening
      ? new X509Certificate(this.identity.cert)
      : undefined
  }

  /** Starts to serve at the first call; later ones renew the certificate if the addresses have changed. */
  follow(): void {
    const { network, setProblem } = this.options
    const hosts = [...new Set(['localhost', '127.0.0.1', network.name ?? 'localhost', ...network.numbers])]
    if (String(hosts) === this.covered) return
    this.covered = String(hosts)
    this.work = this.work
      .then(() => this.serve(hosts))
      .catch((error: Error) => setProblem('https', `HTTPS is off: ${error.message}`))
  }

  /** Until the next `follow`. */
  stop(): void {
    this.covered = ''
    this.listener.stop()
  }

  private async serve(hosts: string[]): Promise<void> {
    // Loaded late, so that plain HTTP neither waits for the library nor fails with it.
    const { issueAuthority, issueServer } = await import('./issue.ts')
    this.identity ??= await this.load(issueAuthority)
    if (!this.identity) return
    this.options.server.setSecureContext(await issueServer(this.identity, hosts))
    if (this.covered) this.listener.start()
  }

  private async load(issueAuthority: () => Promise<Identity>): Promise<Identity | undefined> {
    const { settings, setProblem } = this.options
    let failed = false
    const format = { version: 1, schema, consequence: 'HTTPS is off.' }
    const file = new StoredFile(join(settings.dataDir, 'authority.json'), format, (problem) => {
      failed = problem !== null
      setProblem('authority', problem)
    })
    const stored = file.read()
    if (stored || failed) return stored
    const made = await issueAuthority()
    file.write(made)
    // An authority that is not kept would have to be installed anew with every set.
    return failed ? undefined : made
  }
}
