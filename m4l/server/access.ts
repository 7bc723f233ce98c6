// How a tablet reaches the device: pairing, HTTP and HTTPS, and what the panel and Setup show of them.
import type { Rules, SetupInfo } from '../../protocol/table.ts'
import type { PanelAction, PanelStatus } from '../link/panel.ts'
import { Https } from './certificates/https.ts'
import { commonName } from './certificates/profile.ts'
import type { Connection, Hub, SetupCommand } from './clients/contract.ts'
import { Records } from './data/records.ts'
import { Door, isWelcome } from './http/door.ts'
import { createRouter } from './http/routes.ts'
import { createServers } from './http/servers.ts'
import { Transports, dismiss } from './http/transports.ts'
import { listenPatiently } from './network/listen.ts'
import { Network, plainAddress } from './network/network.ts'
import { Signpost } from './network/signpost.ts'
import { Notices } from './notices.ts'
import { Invitation } from './pairing/invitation.ts'
import { RuleBook, isLimited } from './pairing/rules.ts'
import { SetupCommands } from './pairing/setup-commands.ts'
import { Tablets } from './pairing/tablets.ts'
import { UdpGate } from './pairing/udp-gate.ts'
import { Refusal } from './refusal.ts'
import type { Settings } from './settings.ts'

interface Options {
  hub: Hub
  settings: Settings
  /** Shows the status on the device. */
  panel(status: PanelStatus): void
  log(text: string): void
}

export interface Access {
  /** Takes what the panel sends. `hello` has the status shown again; `page` is not ours. */
  act(action: PanelAction): void
  /** Nothing if that address is not allowed; the panel then asks about it. Cheap enough for each datagram. */
  admitUdp(address: string): { replyPort: number | null; local: boolean; rules: Rules } | undefined
  /** The OSC port is bound, or has been found taken. */
  udpTried(): void
  handle(connection: Connection, command: SetupCommand): void
  /** Shown on the panel and in Setup until it is set to null. */
  setProblem(key: string, text: string | null): void
  /** Called with the DNS-SD switch once the device serves, and whenever it is flipped. */
  onDiscovery(listener: (on: boolean) => void): void
}

export function startAccess({ hub, settings, panel, log }: Options): Access {
  let due = false
  /** Changes come in bunches, and some while the parts below are still being made. */
  function changed(): void {
    if (due) return
    due = true
    queueMicrotask(() => {
      due = false
      enforce()
      show()
    })
  }

  const notices = new Notices(changed, log)
  const setProblem = notices.setProblem.bind(notices)
  const records = new Records(settings.dataDir, (problem) => setProblem('records', problem), changed)
  const network = new Network(settings.host, changed)
  const tablets = new Tablets(records)
  const invitation = new Invitation(changed)
  const signpost = new Signpost(network, settings.port, () => invitation.secret)
  const rules = new RuleBook(records, tablets, changed)
  const udp = new UdpGate(records, network, changed)
  const door = new Door(network, tablets, settings)
  const transports = new Transports(hub, tablets, rules)
  const route = createRouter({ door, tablets, invitation, transports, authority: () => https.authority })
  const { plain, secure } = createServers({
    network,
    door,
    route,
    transports,
    log,
    visited: (visitor) => void (isWelcome(visitor) || notices.sawStranger()),
  })
  const https: Https = new Https({ server: secure, network, settings, setProblem })

  /** What each connection was last told, as JSON. One is in `watching` while it shows Setup. */
  const given = new WeakMap<Connection, string>()
  const watching = new WeakMap<Connection, string>()
  let shown = ''
  let udpTried = false
  let discovery: boolean | undefined
  const discoveryListeners: ((on: boolean) => void)[] = []

  const setup = new SetupCommands({
    records,
    tablets,
    invitation,
    rules,
    udp,
    watch(connection, on) {
      if (on) watching.set(connection, '')
      else watching.delete(connection)
      changed()
    },
  })

  function enforce(): void {
    for (const connection of [...hub.connections]) {
      const { peer } = connection
      const now = peer.transport === 'udp' && !udp.allowed(peer.address) ? undefined : rules.of(peer)
      const text = JSON.stringify(now)
      if (!now) dismiss(connection, 'no longer paired')
      else if (given.has(connection) && given.get(connection) !== text) connection.setRules(now)
      given.set(connection, text)
    }
  }

  function setupFor({ peer }: Connection): SetupInfo {
    const tablet = tablets.byId(Number(peer.tablet))
    const { authority } = https
    const online = new Set([...hub.connections].map((other) => other.peer.tablet))
    const management = {
      tablets: tablets.all.map(({ id, name, seen, rules }) => ({
        id,
        name,
        seen,
        rules,
        online: online.has(String(id)),
      })),
      udp: records.now.udp,
      asking: udp.asking,
      discovery: records.now.discovery,
      oscPort: settings.oscPort,
      invitation: { qr: signpost.qr, address: signpost.addresses[0] ?? '', code: invitation.code },
    }
    return {
      tablet: tablet ? { id: tablet.id, name: tablet.name } : null,
      hostName: network.name,
      https: authority ? { port: settings.httpsPort, authority: commonName(authority) } : null,
      problems: notices.problems,
      management: tablet && isLimited(tablet.rules) ? null : management,
    }
  }

  function status(): PanelStatus {
    const serving = plain.listening
    return {
      serving,
      addresses: serving ? signpost.addresses : [],
      localUrl: `http://${network.localHost}:${settings.port}/`,
      qr: serving ? signpost.qr : [],
      code: serving ? invitation.code : '',
      clients: hub.count,
      notice: notices.forPanel(network.numbers.length > 0),
      asking: udp.asking[0] ?? '',
    }
  }

  function show(): void {
    const now = status()
    // A script may send over UDP the moment that the device says it serves.
    if ((udpTried || !now.serving) && shown !== (shown = JSON.stringify(now))) panel(now)
    for (const connection of hub.connections) {
      if (!watching.has(connection)) continue
      const info = setupFor(connection)
      const text = JSON.stringify(info)
      if (watching.get(connection) !== text) connection.tell(['setup', [], info])
      watching.set(connection, text)
    }
    // A copy that waits for the port leaves HTTPS and DNS-SD to the one that has it.
    if (!now.serving) return
    https.follow()
    if (discovery === records.now.discovery) return
    discovery = records.now.discovery
    for (const listener of discoveryListeners) listener(discovery)
  }

  hub.onChange(() => {
    for (const connection of hub.connections)
      if (!given.has(connection)) given.set(connection, JSON.stringify(rules.of(connection.peer)))
    if (hub.count > 0) notices.sawClient()
    changed()
  })
  plain.on('listening', () => records.reload())
  listenPatiently(plain, settings, (problem) => setProblem('port', problem))

  return {
    act(action) {
      try {
        if (action.type === 'hello') shown = ''
        else if (action.type === 'nextAddress') signpost.next()
        else if (action.type === 'deny') udp.deny(action.address)
        else if (action.type === 'allow') udp.allow({ address: action.address, replyPort: null })
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        log(error.message)
      }
      changed()
    },
    admitUdp(sender) {
      const address = plainAddress(sender)
      const client = udp.admit(address)
      const own = rules.of({ transport: 'udp', address })
      return (
        client && own && { replyPort: client.replyPort, local: network.isThisComputer(address), rules: own }
      )
    },
    udpTried() {
      udpTried = true
      changed()
    },
    handle(connection, command) {
      setup.handle(connection, command)
      // The next command in the same packet must already meet the lock.
      enforce()
    },
    setProblem,
    onDiscovery: (listener) => void discoveryListeners.push(listener),
  }
}
