// `handspan monitor`: the traffic of all clients, as it happens.
import { appendFileSync, writeFileSync } from 'node:fs'
import type { Traffic } from '../../protocol/index.ts'
import { compilePattern } from '../../protocol/wire/patterns.ts'
import { UsageError } from '../cli/options.ts'
import { describe, printable, reach, readArguments } from './device.ts'
import { HEADER, toLine } from './recording.ts'

const USAGE = `Usage: handspan monitor [PATTERN] [options]

Prints what the device on this computer receives (in) and sends (out), until Ctrl-C.
An OSC pattern keeps the addresses that it matches, and those below them. Without one,
all is shown but the app's heartbeat.

  handspan monitor '/val*'
  handspan monitor /mixer --record take.jsonl`

const HEARTBEAT = /^\/hs\/p[io]ng$/
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

function filterFor(pattern: string | undefined): (address: string) => boolean {
  if (pattern === undefined) return (address) => !HEARTBEAT.test(address)
  try {
    const tests = compilePattern(pattern.replace(/^\/?/, '/').replace(/\/$/, ''))
    return (address) => {
      const parts = address.split('/')
      return parts.length >= tests.length && tests.every((test, i) => test(parts[i] as string))
    }
  } catch (fault) {
    throw new UsageError(`${pattern}: ${(fault as Error).message}.`)
  }
}

function startFile(path: string): void {
  try {
    writeFileSync(path, HEADER, { flag: 'wx' })
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    const reason = code === 'EEXIST' ? 'exists already, and stays as it is' : `cannot be written (${code})`
    throw new Error(`${path} ${reason}.`, { cause })
  }
}

function row({ time, client, direction, address, value }: Traffic): string {
  const clock = `${new Date(time).toTimeString().slice(0, 8)}.${String(time % 1000).padStart(3, '0')}`
  return `${clock}  ${client}  ${direction.padEnd(3)}  ${describe(address, value)}`
}

export async function run(args: string[]): Promise<number> {
  const given = readArguments(args, USAGE, { record: ['FILE', 'Also write it to a new file, for replay'] })
  if (!given) return 0
  if (given.words.length > 1) throw new UsageError('Give one pattern, in quotes so that the shell leaves it.')
  const shown = filterFor(given.words[0])
  const { record } = given.options
  const device = await reach(given.options, ['hs'])
  try {
    const stopped = new Promise<void>((resolve, reject) => {
      for (const signal of SIGNALS) process.once(signal, () => resolve())
      // As when `head` has seen enough.
      process.stdout.on('error', () => resolve())
      device.client.onUpdate((update) => {
        if (update[0] === 'error') reject(new Error(printable(update[2] ?? '')))
        const lines = update[0] === 'traffic' ? update[2]?.filter(({ address }) => shown(address)) : []
        if (!lines?.length) return
        try {
          if (record) appendFileSync(record, lines.map(toLine).join(''))
          console.log(lines.map(row).join('\n'))
        } catch (fault) {
          reject(fault as Error)
        }
      })
    })
    stopped.catch(() => {})
    // An empty watch, so that looking on costs Live next to nothing.
    device.client.hello({})
    await device.arrive()
    if (record) startFile(record)
    device.client.send('monitor', true)
    await Promise.race([stopped, device.arrive()])
    console.error(`Listening${record ? `, and recording to ${record}` : ''}. Ctrl-C ends it.`)
    await Promise.race([stopped, device.gone])
    return 0
  } finally {
    await device.close()
  }
}
