// The Setup page: tablets, their rules, and the server's settings.
import * as v from 'valibot'
import type { Rules } from '../access.ts'
import { arg, field } from '../arguments.ts'
import { ALL_AREAS, command, out, state } from '../declare.ts'

/** Milliseconds between the two halves of `/hs/unlock`. */
export const UNLOCK_HOLD = 1500

const TABLET_NAME_LENGTH = 60

export const PAIRING_CODE_LENGTH = 6

/** The HTTP routes that the app and the server share. */
export const ROUTES = {
  health: '/health',
  socket: '/osc',
  events: '/osc/events',
  post: '/osc/post',
  session: '/session',
  code: '/pair',
  scan: '/p/',
  handover: '/handover',
  manifest: '/manifest.webmanifest',
  profile: '/handspan.mobileconfig',
  authority: '/handspan.crt',
} as const

/** The answer to a POST to `ROUTES.session`. A stranger learns only that it is not paired. */
export type SessionAnswer = { paired: false } | { paired: true; build: string }

export interface TabletInfo {
  id: number
  name: string
  online: boolean
  /** Milliseconds since 1970. */
  seen: number
  rules: Rules
}

export interface UdpClient {
  address: string
  /** Null for the port that it sends from. */
  replyPort: number | null
}

export type Limits = Pick<Rules, 'areas' | 'tracks'>

export interface Invitation {
  /** Rows of "0" and "1". */
  qr: string[]
  address: string
  code: string
}

/** What only a client without limits sees. */
export interface Management {
  tablets: TabletInfo[]
  udp: UdpClient[]
  /** UDP addresses that wait to be allowed. */
  asking: string[]
  discovery: boolean
  oscPort: number
  invitation: Invitation
  /** The codes that `/hs/invite` made. */
  limited?: Invitation & { limits: Limits }
}

export interface SetupInfo {
  /** This tablet; null for a client on the computer itself. */
  tablet: { id: number; name: string } | null
  /** The computer's `.local` name, if it listens there. */
  hostName: string | null
  /** Null while HTTPS is not served. */
  https: { port: number; authority: string } | null
  problems: string[]
  /** Null for a tablet with limits. */
  management: Management | null
}

const tabletName = v.pipe(
  field.name,
  v.trim(),
  v.minLength(1, 'expected a name'),
  v.maxLength(TABLET_NAME_LENGTH, `longer than ${TABLET_NAME_LENGTH} characters`),
)

const ipAddress = v.pipe(v.string('expected an IP address'), v.ip('expected an IP address'))

const limits = arg.json(
  '{areas, tracks}, each a list or null for all',
  v.strictObject(
    {
      areas: v.nullable(
        v.pipe(
          v.array(v.picklist(ALL_AREAS, `expected one of ${ALL_AREAS.join(', ')}`)),
          v.transform((areas) => [...new Set(areas)]),
        ),
      ),
      tracks: v.nullable(v.pipe(v.array(field.name), v.maxLength(256, 'more than 256 tracks'))),
    },
    'expected {areas, tracks}',
  ),
)

export const setupFeature = {
  commands: {
    watchSetup: command(
      '/hs/setup/watch',
      arg.flag,
      ['any', 'look', 'client', 'now'],
      'Starts or stops `/hs/setup`. Not over UDP.',
    ),
    stageLock: command(
      '/hs/lock',
      arg.flag,
      ['any', 'look', 'client', 'now'],
      'Turns stage lock on for this tablet; with 1, volumes are capped at 0 dB too. It outlasts the connection. Clients on the computer itself count as one tablet.',
    ),
    stageUnlock: command(
      '/hs/unlock',
      arg.flag,
      ['any', 'look', 'client', 'now'],
      `A button: 1, then 0 at least ${UNLOCK_HOLD / 1000} s later, turns stage lock off.`,
    ),
    renameTablet: command(
      '/hs/tablet/{id}/name',
      arg.text('text', tabletName),
      ['any', 'edit', 'client', 'now'],
      'Names a paired tablet. One with limits may name only itself.',
    ),
    limitTablet: command(
      '/hs/tablet/{id}/limits',
      limits,
      ['every', 'edit', 'set', 'now'],
      'Limits another tablet to these pages and to the tracks of these names.',
    ),
    inviteLimited: command(
      '/hs/invite',
      limits,
      ['every', 'edit', 'set', 'now'],
      'Makes a second QR code and typed code, which pair a tablet with these limits. They replace the last such pair.',
    ),
    revokeTablet: command(
      '/hs/tablet/{id}/revoke',
      arg.trigger,
      ['every', 'erase', 'set', 'now'],
      'Unpairs a tablet and ends its connections. The QR code and the typed code change.',
    ),
    allowUdp: command(
      '/hs/udp/allow',
      arg.json(
        '{address, replyPort}, the port optional',
        v.strictObject(
          { address: ipAddress, replyPort: v.optional(v.nullable(field.whole(1, 65535)), null) },
          'expected {address, replyPort}',
        ),
      ),
      ['every', 'edit', 'set', 'now'],
      'Lets an address use OSC over UDP, with replies to that port in place of the one it sends from.',
    ),
    denyUdp: command(
      '/hs/udp/deny',
      arg.text('IP address', ipAddress),
      ['every', 'edit', 'set', 'now'],
      'Turns down a UDP address that asks, or shuts out one that was allowed.',
    ),
    setDiscovery: command(
      '/hs/discovery',
      arg.flag,
      ['every', 'edit', 'set', 'now'],
      'Whether the OSC port is announced by DNS-SD.',
    ),
  },
  states: {
    setup: state(
      '/hs/setup',
      out.json<SetupInfo>('{tablet, hostName, https, problems, management}'),
      'What the Setup page shows. It holds the pairing codes, unless this tablet has limits.',
    ),
  },
}
