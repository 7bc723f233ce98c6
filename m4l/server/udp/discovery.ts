// Announces the OSC port by DNS-SD.
import type { EventEmitter } from 'node:events'
import { hostname } from 'node:os'
import { Bonjour } from 'bonjour-service'

/** A DNS label holds 63 bytes, most of which the rest of the name takes. */
const HOST_LENGTH = 28

export class Discovery {
  private bonjour: Bonjour | undefined

  constructor(
    private readonly place: { host?: string | undefined; port: number },
    private readonly report: (problem: string | null) => void,
  ) {}

  set(wanted: boolean): void {
    // Nobody on the network could reach a port on loopback.
    const on = wanted && !/^(127\.|::1$|localhost$)/.test(this.place.host ?? '')
    const { bonjour } = this
    if (on === (bonjour !== undefined)) return
    this.report(null)
    this.bonjour = on ? this.announce() : undefined
    bonjour?.unpublishAll(() => bonjour.destroy())
  }

  private announce(): Bonjour {
    const { port } = this.place
    const failed = ({ code }: NodeJS.ErrnoException): void =>
      this.report(`The OSC port cannot be announced (${code}). Type the address into the OSC app instead.`)
    const bonjour = new Bonjour({}, failed)
    // The library leaves its socket's errors unhandled.
    ;(bonjour as unknown as { server: { mdns: EventEmitter } }).server.mdns.on('error', failed)
    const computer = hostname()
      .replace(/\..*|[^\w-]/g, '')
      .slice(0, HOST_LENGTH)
    bonjour.publish({
      // The Knobbler app lists only names that hold its own.
      name: `${computer} - Handspan (Knobbler API) :${port}`,
      type: 'osc',
      protocol: 'udp',
      port,
      // macOS renames itself when another responder claims its name.
      host: `handspan-${computer}.local`,
      disableIPv6: true,
    })
    return bonjour
  }
}
