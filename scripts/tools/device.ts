// What the three tools share: their options, their connection, and how they print a message.
import { isIPv6 } from 'node:net'
import { DEFAULT_PORTS } from '../../m4l/server/settings.ts'
import { Client, encodeMessage, type Atom, type ClientFlag } from '../../protocol/index.ts'
import { numberOption, readOptions, type OptionTable } from '../cli/options.ts'
import { openSocket, openUdp, type Line } from './line.ts'

const ANSWER_MS = 15_000

const PLACE_OPTIONS = {
  host: ['ADDRESS', "The device's computer (127.0.0.1); another one needs --osc-port"],
  port: ['N', `Its WebSocket (${DEFAULT_PORTS.port})`],
  'osc-port': ['N', 'Use UDP, at this port'],
} satisfies OptionTable<string>

export type Place = Partial<Record<keyof typeof PLACE_OPTIONS, string>>

/** Undefined if only help was asked for. A word may be a negative number; after `--`, anything. */
export function readArguments<Name extends string = never>(
  args: string[],
  usage: string,
  more?: OptionTable<Name>,
): { words: string[]; options: Place & Partial<Record<Name, string>> } | undefined {
  const rest = [...args]
  const words: string[] = []
  const named: string[] = []
  for (let word; (word = rest.shift()) !== undefined;) {
    if (word === '--') words.push(...rest.splice(0))
    else if (!/^(--|-h$)/.test(word)) words.push(word)
    else named.push(word, ...rest.splice(0, word.includes('=') ? 0 : 1))
  }
  const table = { ...more, ...PLACE_OPTIONS } as OptionTable<Name | keyof Place>
  const options = readOptions(named, usage, table)
  return options && { words, options }
}

export interface Device {
  client: Client
  /** Rejects once the device has gone. */
  gone: Promise<never>
  send(address: string, value: Atom): void
  /** Once all that was sent has been done and answered. */
  settle(): Promise<void>
  /** Once all that was sent has been read, which asks nothing of Live. */
  arrive(): Promise<void>
  close(): Promise<void>
}

export async function reach(place: Place, flags: ClientFlag[]): Promise<Device> {
  const host = (place.host ?? 'localhost').replace(/^localhost$/, '127.0.0.1')
  const udp = place['osc-port']
  const port = numberOption(udp ? 'osc-port' : 'port', udp ?? place.port ?? `${DEFAULT_PORTS.port}`, 65_535)
  const where = `${isIPv6(host) ? `[${host}]` : host}:${port}`
  const absent = (reason: string): Error =>
    new Error(`Handspan does not answer at ${where} (${reason}). Is the device open, and may we use it?`)
  let end: (reason: string) => void
  const gone = new Promise<never>((_, reject) => (end = (reason) => reject(absent(reason))))
  gone.catch(() => {})

  const client = new Client((packet) => line.send(packet), flags)
  const listener = {
    packet: (packet: Uint8Array) => client.receive(packet),
    closed: (why: string) => end(why),
  }
  const line: Line = await (
    udp ? openUdp(host, port, listener) : openSocket(`http://${where}`, listener)
  ).catch(({ code, message }: NodeJS.ErrnoException) => Promise.reject(absent(code ?? message)))

  async function answer(name: 'synced' | 'pong', value?: number): Promise<void> {
    const timer = setTimeout(() => end(`no answer in ${ANSWER_MS / 1000} s`), ANSWER_MS)
    let stop = (): void => {}
    const came = new Promise<void>((resolve) => {
      stop = client.onUpdate(
        (update) => update[0] === name && (value ?? update[2]) === update[2] && resolve(),
      )
    })
    await Promise.race([came, gone]).finally(() => (clearTimeout(timer), stop()))
  }

  // Far from the numbers that a user would send.
  let syncs = 2 ** 30
  return {
    client,
    gone,
    send: (address, value) => line.send(encodeMessage(address, value)),
    settle: () => (client.send('sync', ++syncs), answer('synced', syncs)),
    arrive: () => (client.send('ping'), answer('pong')),
    close: () => line.close(),
  }
}

/** Names come from other people's sets, so none reaches the terminal as a control code. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** JSON as it is, other text in quotes. */
export function describe(address: string, value: unknown): string {
  const argument = typeof value === 'string' && /^[[{]/.test(value) ? value : JSON.stringify(value)
  return printable(value === null ? address : `${address} ${argument}`)
}
