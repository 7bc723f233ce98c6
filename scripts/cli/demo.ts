// `handspan demo`: the device in the simulated Live, with the terminal as its panel.
import type { Server } from 'node:http'
import { createInterface } from 'node:readline'
import { BUTTONS } from '../../m4l/device/panel/layout.ts'
import type { PanelStatus } from '../../m4l/link/panel.ts'
import { openLivePort } from '../../m4l/sim/live-port.ts'
import { simulate } from '../simulation/whole.ts'
import type { Simulation } from '../simulation/whole.ts'
import { readDemoOptions } from './demo-options.ts'
import { news } from './terminal-panel.ts'

const ANSWERS = new Map([
  ['y', BUTTONS.hs_allow.label],
  ['n', BUTTONS.hs_deny.label],
  ['a', BUTTONS.hs_next.label],
])

/** `device` is called once the options are known to be good, since it may have to build. */
export async function demo(args: string[], device: () => Promise<string>): Promise<number> {
  const options = await readDemoOptions(args)
  if (!options) return 0
  let shown: PanelStatus | undefined
  const simulation = simulate({
    ...options,
    deviceFile: await device(),
    onConsole: ({ level, text }) => console[level === 'error' ? 'error' : 'log'](`Max: ${text}`),
    onStatus(status) {
      for (const line of news(shown, status)) console.log(line)
      shown = status
    },
  })
  const stopped = askedToStop()
  const keys = process.stdin.isTTY ? createInterface({ input: process.stdin, terminal: false }) : undefined
  keys?.on('line', (line) => press(simulation, line))
  const ready = Promise.race([simulation.ready.then(() => true), stopped.then(() => false)])
  let livePort: Server | undefined
  try {
    if (options.livePort) livePort = await listenForHand(simulation, options.livePort)
    if (await ready) console.log(`Ready: http://${localName(options.host)}:${options.port}/`)
    await stopped
    return 0
  } finally {
    keys?.close()
    livePort?.close().closeAllConnections()
    await simulation.close()
  }
}

function askedToStop(): Promise<unknown> {
  return new Promise((stop) => {
    // The listeners stay: under npm, one Ctrl-C can arrive twice.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)
    // A signal to npm alone ends the shell between us, and goes no further.
    const { ppid } = process
    if (process.env.npm_lifecycle_event) setInterval(() => process.ppid !== ppid && stop(ppid), 100).unref()
  })
}

async function listenForHand(simulation: Simulation, port: number): Promise<Server> {
  const server = await openLivePort(simulation, port).catch((cause: NodeJS.ErrnoException) => {
    const reason =
      cause.code === 'EADDRINUSE' ? 'is in use by another program' : `cannot be opened (${cause.code})`
    throw new Error(`--live-port ${port} ${reason}.`, { cause })
  })
  console.log(`Live port: http://127.0.0.1:${port}/`)
  return server
}

function press({ panel }: Simulation, line: string): void {
  const label = ANSWERS.get(line.trim().toLowerCase())
  if (label && panel.buttons().includes(label)) panel.click(label)
}

/** A server that listens on one other address cannot be reached as localhost. */
function localName(host = '0.0.0.0'): string {
  if (['0.0.0.0', '127.0.0.1', '::', '::1'].includes(host)) return 'localhost'
  return host.includes(':') ? `[${host}]` : host
}
