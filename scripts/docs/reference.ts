// The OSC reference: the prose of osc-api.txt, with its tables and figures taken from the code.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { GREETING, HEARTBEAT_TIMEOUT_MS } from '../../m4l/server/clients/client.ts'
import { PING_MS, SILENT_PINGS } from '../../m4l/server/clients/engine-link.ts'
import { ASSUMED_STRIPS } from '../../m4l/server/clients/intake.ts'
import { NETWORK_LIMITS } from '../../m4l/server/clients/limits.ts'
import { FLUSH_MS } from '../../m4l/server/clients/outbox.ts'
import { STREAM_MS } from '../../m4l/server/clients/streams.ts'
import { DEFAULT_PORTS } from '../../m4l/server/settings.ts'
import { PRESENCE } from '../../m4l/server/udp/clients.ts'
import { PIECE_BYTES } from '../../protocol/wire/chunks.ts'
import { JSON_DEPTH, PATTERN_MATCHES } from '../../protocol/commands.ts'
import * as table from '../../protocol/index.ts'
import type { CommandEntry, StateEntry } from '../../protocol/index.ts'
import { BUNDLE_DEPTH } from '../../protocol/wire/osc.ts'
import { PATTERN_LENGTH } from '../../protocol/wire/patterns.ts'

export const REFERENCE_PATH = fileURLToPath(new URL('../../docs/osc-api.md', import.meta.url))

type Topic = [title: string, commands: Record<string, CommandEntry>, states: Record<string, StateEntry>]

const TOPICS: Topic[] = [
  ['Connection', { ...table.networkCommands, ...table.sessionCommands }, table.sessionStates],
  ['Slots', table.slotCommands, table.slotStates],
  ['Devices and navigation', table.deviceCommands, table.deviceStates],
  ['Parameters', table.parameterCommands, table.parameterStates],
  ['Mixer', table.mixerCommands, table.mixerStates],
  ['Clips', table.clipCommands, table.clipStates],
  ['Transport and cue points', table.transportCommands, table.transportStates],
  ['Snapshots, gesture loops and names', table.performCommands, table.performStates],
  [
    'Setup and monitoring',
    { ...table.setupCommands, ...table.monitorCommands },
    { ...table.setupStates, ...table.monitorStates },
  ],
]

const FIGURES: Record<string, number | string> = {
  ...DEFAULT_PORTS,
  ...table.LIMITS,
  ...NETWORK_LIMITS,
  GREETING,
  ASSUMED_STRIPS,
  BUNDLE_DEPTH,
  FLUSH_MS,
  JSON_DEPTH,
  PATTERN_LENGTH,
  PATTERN_MATCHES,
  PIECE_BYTES,
  STREAM_MS,
  scheduleSeconds: NETWORK_LIMITS.scheduleMs / 1000,
  heartbeatSeconds: HEARTBEAT_TIMEOUT_MS / 1000,
  liveSilentSeconds: (SILENT_PINGS * PING_MS) / 1000,
  checkSeconds: PRESENCE.checkMs / 1000,
  pingSilenceSeconds: PRESENCE.pingSilenceMs / 1000,
  silenceHours: PRESENCE.silenceMs / 3_600_000,
  yieldMinutes: PRESENCE.yieldMs / 60_000,
}

const code = (text: string): string => `\`${text}\``
const line = (cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const shown = (shape: string): string => (/^[[{]/.test(shape) ? code(shape) : shape)

function row({ address, aliases, doc }: CommandEntry | StateEntry, shape: string, notes: unknown[]): string {
  const also = aliases && `Also ${aliases.map(code).join(', ')}.`
  return line([code(address), shown(shape), [doc, also, ...notes].filter(Boolean).join(' ')])
}

const commandRow = (entry: CommandEntry): string =>
  row(entry, entry.argument.shape, [
    entry.echo && `No echo for ${entry.echo} ms.`,
    entry.guard && entry.guard !== 'record' && 'Stage lock refuses it.',
  ])

const stateRow = (entry: StateEntry): string =>
  row(entry, entry.payload.shape, [
    entry.chunked && 'In chunks.',
    entry.flag && `Needs ${code(entry.flag)}.`,
    entry.every && `At most once in each ${entry.every} ms.`,
  ])

const tableOf = (heading: string, rows: string[]): string =>
  [line([heading, 'Argument', 'Meaning']), line(['-', '-', '-']), ...rows].join('\n')

/** The tables are left as they are: padded to their longest cell, they would be four times the size. */
const topic = ([title, commands, states]: Topic): string =>
  [
    `### ${title}`,
    `<!-- prettier-ignore -->\n${tableOf('To the device', Object.values(commands).map(commandRow))}`,
    `<!-- prettier-ignore -->\n${tableOf('From the device', Object.values(states).map(stateRow))}`,
  ].join('\n\n')

export async function referencePage(): Promise<string> {
  const parts: typeof FIGURES = { ...FIGURES, addresses: TOPICS.map(topic).join('\n\n') }
  const text = readFileSync(new URL('osc-api.txt', import.meta.url), 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (_, name: string) => {
      const part = parts[name]
      if (part === undefined) throw new Error(`osc-api.txt names ${name}, which is not known`)
      return name in DEFAULT_PORTS ? String(part) : part.toLocaleString('en-US')
    },
  )
  return format(text, { ...(await resolveConfig(REFERENCE_PATH)), parser: 'markdown' })
}
