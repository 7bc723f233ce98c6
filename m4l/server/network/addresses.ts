// The addresses on the panel, and the QR code that leads to the first of them.
import { encode } from 'uqr'
import { ROUTES } from '../../../protocol/table.ts'
import type { Network } from './network.ts'

/** Bytes in a code of 33 modules a side, which is as fine as the panel can draw. */
const QR_CAPACITY = 78
const CODES_KEPT = 4

export class PanelAddresses {
  private chosen: string | undefined
  private readonly drawn = new Map<string, string[]>()

  constructor(
    private readonly network: Network,
    private readonly port: number,
    private readonly secret: () => string,
  ) {}

  /** Each `host:port`, starting with the one in the QR code. */
  get all(): string[] {
    const { name, numbers } = this.network
    const named = name && numbers.length > 0 ? [name] : []
    // A name outlasts a change of address, but only a Mac can be relied on to answer to it.
    const hosts = process.platform === 'darwin' ? [...named, ...numbers] : [...numbers, ...named]
    const all = hosts.map((host) => `${host}:${this.port}`).filter((to) => this.url(to).length <= QR_CAPACITY)
    const first = Math.max(0, all.indexOf(this.chosen ?? ''))
    return [...all.slice(first), ...all.slice(0, first)]
  }

  get qr(): string[] {
    return this.qrWith(this.secret())
  }

  qrWith(secret: string): string[] {
    const [address] = this.all
    if (!address) return []
    const url = this.url(address, secret)
    const rows =
      this.drawn.get(url) ?? encode(url, { border: 0, ecc: 'L' }).data.map((row) => row.map(Number).join(''))
    if (this.drawn.size > CODES_KEPT) this.drawn.clear()
    this.drawn.set(url, rows)
    return rows
  }

  next(): void {
    this.chosen = this.all[1]
  }

  private url(address: string, secret = this.secret()): string {
    return `http://${address}${ROUTES.scan}${secret}`
  }
}
