// Decides who a request is from, before any route sees it.
import type { IncomingMessage } from 'node:http'
import type { Tablet } from '../data/records.ts'
import { plainAddress, type Network } from '../network/network.ts'
import type { Tablets } from '../pairing/tablets.ts'
import { Refusal } from '../refusal.ts'

const COOKIE = 'handspan'
/** The most that browsers allow. It is renewed on every visit. */
const COOKIE_SECONDS = 400 * 24 * 60 * 60
/** A proxy or tunnel on this computer brings in others, and says so with one of these. */
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-real-ip']

export interface Visitor {
  url: URL
  address: string
  local: boolean
  paired?: { tablet: Tablet; key: string }
}

/** Not `Secure`, since it serves both schemes. With `Strict`, Safari has left it out at an app's launch. */
export const keyCookie = (key: string): string =>
  `${COOKIE}=${key}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Lax`

export const isWelcome = ({ local, paired }: Visitor): boolean => local || paired !== undefined

export function requireWelcome(visitor: Visitor): void {
  if (!isWelcome(visitor)) throw new Refusal('This tablet is not paired.', 401)
}

const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined)

export class VisitorCheck {
  constructor(
    private readonly network: Network,
    private readonly tablets: Tablets,
    private readonly ports: { port: number; httpsPort: number },
  ) {}

  identify(request: IncomingMessage): Visitor {
    const { headers, socket } = request
    const { host = '', origin } = headers
    const scheme = 'encrypted' in socket ? 'https' : 'http'
    const wellFormed = /^[\w.:[\]-]+$/.test(host) && request.url?.startsWith('/')
    const url = wellFormed ? parseUrl(`${scheme}://${host}${request.url}`) : undefined
    if (!url || !this.network.isOurs(url.hostname))
      throw new Refusal('Use one of the addresses that the Handspan device shows.', 403)
    if (origin !== undefined && origin !== url.origin && !this.isOurOrigin(origin))
      throw new Refusal('Other web sites may not use Handspan.', 403)

    const address = plainAddress(socket.remoteAddress)
    const local = this.network.isThisComputer(address) && !PROXY_HEADERS.some((name) => name in headers)
    return { url, address, local, paired: this.recognize(headers.cookie) }
  }

  isOurOrigin(origin: string): boolean {
    const host = parseUrl(origin)?.hostname
    return host !== undefined && this.network.isOurs(host) && this.originsAt(host).includes(origin)
  }

  /** The app may reach its own socket, and try the computer's name and HTTPS before it moves there. */
  contentPolicy({ host, hostname, protocol }: URL): string {
    const others = [hostname, this.network.name ?? hostname].flatMap((name) => this.originsAt(name))
    const reach = new Set([`${protocol.replace('http', 'ws')}//${host}`, ...others])
    return [
      "default-src 'none'",
      // An older Safari knows no `worker-src`, and goes by `child-src`.
      ...['script', 'style', 'font', 'manifest', 'worker', 'child'].map((kind) => `${kind}-src 'self'`),
      "img-src 'self' data:",
      // The policy's grammar has no IPv6 addresses.
      ["connect-src 'self'", ...[...reach].filter((origin) => !origin.includes('['))].join(' '),
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join('; ')
  }

  private originsAt(host: string): string[] {
    const { port, httpsPort } = this.ports
    return [`http://${host}:${port}`, `https://${host}:${httpsPort}`].map((url) => new URL(url).origin)
  }

  private recognize(cookies = ''): Visitor['paired'] {
    for (const cookie of cookies.split(';')) {
      const [name, key] = cookie.trim().split('=')
      const tablet = name === COOKIE && key && this.tablets.byKey(key)
      if (tablet) return { tablet, key }
    }
    return undefined
  }
}
