// How a tablet reaches the device: pairing, HTTP and HTTPS, and what the panel and Setup show of them.
import type { Rules, SetupInfo } from '../../protocol/table.ts'
import type { PanelAction, PanelStatus } from '../link/panel.ts'
import { Https } from './certificates/https.ts'
import { commonName } from './certificates/profile.ts'
import { systemClock as clock } from './clients/clock.ts'
import { dismiss, type Connection, type Hub } from './clients/contract.ts'
import { Records } from './data/records.ts'
import { SetupCommands, type SetupCommand } from './features/setup.ts'
import { VisitorCheck, isWelcome } from './http/visitors.ts'
import { createRouter } from './http/routes.ts'
import { createServers } from './http/servers.ts'
import { Transports } from './http/transports.ts'
import { Copies } from './network/copies.ts'
import { PatientListener, type Obstacle } from './network/listen.ts'
import { Network, plainAddress } from './network/network.ts'
import { PanelAddresses } from './network/addresses.ts'
import { Notices } from './notices.ts'
import { Enforcer } from './pairing/enforcer.ts'
import { Invitation } from './pairing/invitation.ts'
import { RuleBook, isLimited } from './pairing/rules.ts'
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

type ServingListener = (serving: { discovery: boolean } | null) => void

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
  /** Called with the DNS-SD switch once the device serves and whenever that is flipped; with null when it stops. */
  onServing(listener: ServingListener): void
}

export function startAccess({ hub, settings, panel, log }: Options): Access {
  let due = false
  /** Changes come in bunches, and some while the parts below are still being made. */
  function changed(): void {
    if (due) return
    due = true
    queueMicrotask(() => {
      due = false
      enforcer.enforce()
      show()
    })
  }

  const notices = new Notices(changed, log)
  const setProblem = notices.setProblem.bind(notices)
  const records = new Records(settings.dataDir, (problem) => setProblem('records', problem), changed)
  const network = new Network(settings.host, changed)
  const tablets = new Tablets(records)
  const invitation = new Invitation(changed)
  const addresses = new PanelAddresses(network, settings.port, () => invitation.secret)
  const rules = new RuleBook(records, tablets, changed)
  const udp = new UdpGate(records, network, changed)
  const enforcer = new Enforcer(hub, rules, udp)
  const visitors = new VisitorCheck(network, tablets, settings)
  const transports = new Transports(hub, tablets, rules)
  const { host, port } = settings
  const copies = new Copies({ clock, host, port, giveWay, warn: (text) => setProblem('copy', text) })
  const route = createRouter({
    visitors,
    tablets,
    invitation,
    transports,
    copies,
    authority: () => https.authority,
  })
  const { plain, secure } = createServers({
    network,
    visitors,
    route,
    transports,
    log,
    visited: (visitor) => void (isWelcome(visitor) || notices.sawStranger()),
  })
  const https: Https = new Https({ server: secure, network, settings, setProblem })
  const listener = new PatientListener(plain, {
    host,
    port,
    report: (problem) => setProblem('port', problem),
    whenTaken: () => copies.ask(),
  })

  /** What each connection that shows Setup was last told, as JSON. */
  const watching = new WeakMap<Connection, string>()
  let shown = ''
  let udpTried = false
  let discovery: boolean | undefined
  const servingListeners: ServingListener[] = []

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

  function setupFor({ peer }: Connection): SetupInfo {
    const tablet = tablets.byId(Number(peer.tablet))
    const { authority } = https
    const online = new Set([...hub.connections].map((other) => other.peer.tablet))
    const [{ limited }, [address = '']] = [invitation, addresses.all]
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
      invitation: { qr: addresses.qr, address, code: invitation.code },
      limited: limited && {
        qr: addresses.qrWith(limited.secret),
        address,
        code: limited.code,
        limits: limited.limits,
      },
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
      addresses: serving ? addresses.all : [],
      localUrl: `http://${network.localHost}:${settings.port}/`,
      qr: serving ? addresses.qr : [],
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
    for (const tell of servingListeners) tell({ discovery })
  }

  function giveWay(obstacle: Obstacle): void {
    if (!plain.listening) return
    listener.stop()
    https.stop()
    for (const connection of [...hub.connections]) dismiss(connection, 'another copy of Handspan takes over')
    for (const tell of servingListeners) tell(null)
    discovery = undefined
    udpTried = false
    listener.wait(obstacle)
  }

  hub.onChange(() => {
    enforcer.meet()
    if (hub.count > 0) notices.sawClient()
    changed()
  })
  hub.onStored((changedAt) => copies.noteStored(changedAt))
  plain.on('listening', () => {
    records.reload()
    copies.noteServing()
  })
  listener.start()

  return {
    act(action) {
      try {
        if (action.type === 'hello') shown = ''
        else if (action.type === 'nextAddress') addresses.next()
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
      enforcer.enforce()
    },
    setProblem,
    onServing: (tell) => void servingListeners.push(tell),
  }
}
