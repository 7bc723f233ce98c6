// This computer's names and addresses, which change while the device runs.
import { execFile } from 'node:child_process'
import { isIPv4, isIPv6 } from 'node:net'
import { hostname, networkInterfaces } from 'node:os'

const LOOK_EVERY = 2000
/** The Mac's name changes only after a clash, and asking for it starts a program. */
const ASK_NAME_EVERY = 60_000
const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]']
/** Adapters of VPNs and virtual machines, which a tablet seldom reaches. */
const VIRTUAL =
  /^(utun|tun|tap|wg|zt|docker|br-|virbr|vmnet|vboxnet)|vethernet|vmware|virtualbox|vpn|tailscale/i

/** An IPv4 address as such, though it came through an IPv6 socket. */
export const plainAddress = (address = ''): string => address.replace(/^::ffff:(?=\d+\.)|%.*$/gi, '')

const isLoopback = (address: string): boolean =>
  address === '::1' || address === 'localhost' || (isIPv4(address) && address.startsWith('127.'))

const inUrl = (address: string): string => (isIPv6(address) ? `[${address}]` : address)

function localName(name: string): string | null {
  const label = name.trim().toLowerCase().split('.')[0] ?? ''
  return /^[a-z\d][a-z\d-]{0,62}$/.test(label) && label !== 'localhost' ? `${label}.local` : null
}

export class Network {
  private systemName = localName(hostname())
  private own: string[] = []
  /** IPv4 addresses that a tablet might reach, the likeliest first. */
  private reachable: string[] = []
  /** The one address that the device was told to listen on. */
  private readonly only: string | undefined

  constructor(
    host: string | undefined,
    private readonly changed: () => void,
  ) {
    this.only = host === '0.0.0.0' || host === '::' ? undefined : host
    this.look()
    setInterval(() => this.look(), LOOK_EVERY).unref()
    if (process.platform !== 'darwin') return
    this.askMacForName()
    setInterval(() => this.askMacForName(), ASK_NAME_EVERY).unref()
  }

  get name(): string | null {
    return this.only ? null : this.systemName
  }

  /** As a URL spells them. */
  get numbers(): string[] {
    return this.only ? [inUrl(this.only)] : this.reachable
  }

  /** How a browser on this computer gets here. */
  get localHost(): string {
    return this.only && this.only !== '127.0.0.1' ? inUrl(this.only) : 'localhost'
  }

  isThisComputer(address: string): boolean {
    return isLoopback(address) || this.own.includes(address)
  }

  /** Any other name in `Host` is a web site that has pointed its DNS at this computer. */
  isOurs(host: string): boolean {
    const name = host.replace(/\.$/, '')
    const hosts = [...LOOPBACK_HOSTS, this.systemName, ...this.numbers, ...this.own.map(inUrl)]
    return hosts.includes(name)
  }

  private look(): void {
    let adapters: ReturnType<typeof networkInterfaces>
    try {
      adapters = networkInterfaces()
    } catch {
      // It can fail while an adapter comes or goes; the next look will do.
      return
    }
    const all = Object.entries(adapters).flatMap(([adapter, list = []]) =>
      list.map(({ address, internal }) => ({
        address,
        internal,
        rank: VIRTUAL.test(adapter) ? 2 : address.startsWith('169.254.') ? 1 : 0,
      })),
    )
    const reachable = all
      .filter(({ address, internal }) => !internal && isIPv4(address))
      .sort((a, b) => a.rank - b.rank)
      .map(({ address }) => address)
    this.own = all.map(({ address }) => address)
    if (String(reachable) === String(this.reachable)) return
    this.reachable = reachable
    this.changed()
  }

  /** macOS answers on the network for its "local host name", which `hostname()` may not be. */
  private askMacForName(): void {
    execFile('/usr/sbin/scutil', ['--get', 'LocalHostName'], (error, output) => {
      const name = error ? null : localName(output)
      if (!name || name === this.systemName) return
      this.systemName = name
      this.changed()
    })
  }
}
