import { demoSetWithPage } from './demo-page.ts'
import { accessSync, constants, mkdirSync } from 'node:fs'
import { isIP } from 'node:net'
import { resolve } from 'node:path'
import { DEFAULT_PORTS } from '../../m4l/server/settings.ts'
import { readSetFile } from '../../m4l/sim/sets/read.ts'
import { freePort, tryListening } from '../simulation/ports.ts'
import type { SimulationOptions } from '../simulation/whole.ts'
import { numberOption, readOptions, UsageError } from './options.ts'
import type { OptionTable } from './options.ts'

export type DemoOptions = Omit<SimulationOptions, 'deviceFile'> & { livePort?: number }

const USAGE = `Usage: handspan demo [options], or npm start -- [options]

Runs the device in a simulated Live. A port of 0 means any free one.`

const PORTS = {
  port: `${DEFAULT_PORTS.port}`,
  'https-port': `${DEFAULT_PORTS.httpsPort}`,
  'osc-port': `${DEFAULT_PORTS.oscPort}`,
}

const OPTIONS = {
  set: ['FILE', 'A set file to open in place of the demo set'],
  host: ['ADDRESS', 'Listen on this address only (all)'],
  port: ['N', `The app and its WebSocket (${PORTS.port})`],
  'https-port': ['N', `The same over HTTPS (${PORTS['https-port']})`],
  'osc-port': ['N', `OSC over UDP (${PORTS['osc-port']})`],
  'data-dir': ['DIR', "Where pairings and certificates are kept (the device's own folder)"],
  'op-cost': ['MS', 'Time for which each operation of the Live API blocks (0)'],
  'construct-cost': ['MS', 'Time for which making a LiveAPI object blocks (as any operation)'],
  'task-gap': ['MS', 'Time by which every Task runs late (0)'],
  'live-port': ['N', 'Work the simulated Live over HTTP, from this computer (off)'],
  seed: ['N', 'Picks among the behaviours of Live and Max that are not known for sure (0)'],
} satisfies OptionTable<string>

/** Undefined if only help was asked for. */
export async function readDemoOptions(args: string[]): Promise<DemoOptions | undefined> {
  const given = readOptions(args, USAGE, OPTIONS)
  if (!given) return undefined
  const port = async (name: string, text: string): Promise<number> =>
    numberOption(name, text, 65_535) || freePort()
  const ms = (name: 'op-cost' | 'construct-cost' | 'task-gap'): number | undefined =>
    given[name] === undefined ? undefined : numberOption(name, given[name], 1000, false)
  const ports = { ...PORTS, ...given }
  const options = {
    port: await port('port', ports.port),
    httpsPort: await port('https-port', ports['https-port']),
    oscPort: await port('osc-port', ports['osc-port']),
    livePort: given['live-port'] ? await port('live-port', given['live-port']) : undefined,
    opCost: ms('op-cost') ?? 0,
    constructCost: ms('construct-cost'),
    taskGap: ms('task-gap') ?? 0,
    seed: numberOption('seed', given.seed ?? '0', 2 ** 32 - 1),
  }
  if (new Set([options.port, options.httpsPort, options.livePort]).size < 3) {
    throw new UsageError('--port, --https-port and --live-port must all differ.')
  }
  return {
    ...options,
    host: given.host && (await ownAddress(given.host)),
    set: given.set ? readSetFile(given.set) : demoSetWithPage(),
    dataDir: given['data-dir'] && writableFolder(resolve(given['data-dir'])),
  }
}

async function ownAddress(text: string): Promise<string> {
  const host = text === 'localhost' ? '127.0.0.1' : text
  if (!isIP(host)) throw new UsageError(`--host must be an IP address, such as 127.0.0.1, not "${text}".`)
  await tryListening(0, host).catch(() => {
    throw new UsageError(`--host ${host} is not an address of this computer.`)
  })
  return host
}

function writableFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 })
    accessSync(path, constants.W_OK)
    return path
  } catch {
    throw new UsageError(`--data-dir ${path} is not a folder that can be written to.`)
  }
}
