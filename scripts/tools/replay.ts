// `handspan replay`: the commands of a recording, with their timing.
import { setTimeout as wait } from 'node:timers/promises'
import { addressBook } from '../../protocol/wire/addresses.ts'
import { serverCommands, type Atom, type Traffic } from '../../protocol/index.ts'
import { UsageError } from '../cli/options.ts'
import { printable, reach, readArguments, type Device } from './device.ts'
import { readRecording } from './recording.ts'

const USAGE = `Usage: handspan replay FILE [options]

Sends the commands in a file of "handspan monitor --record" again, with their timing.
Commands by id, which the app sends, hold only while the same set stays open.`

/** Handshakes and Setup belong to the connection that sent them. */
const findServerCommand = addressBook(serverCommands)

/** Inside a batch, JSON and switches came as themselves. */
const toAtom = (value: unknown): Atom =>
  typeof value === 'boolean'
    ? Number(value)
    : typeof value === 'object' && value !== null
      ? JSON.stringify(value)
      : (value as Atom)

export async function run(args: string[]): Promise<number> {
  const given = readArguments(args, USAGE)
  if (!given) return 0
  const [path, extra] = given.words
  if (path === undefined || extra !== undefined) throw new UsageError('Name one recording. Try --help.')
  const played = readRecording(path).filter(
    ({ direction, address }) => direction === 'in' && address.startsWith('/') && !findServerCommand(address),
  )

  // A connection for each recorded client, since each has its own bank and windows.
  const devices = new Map<string, Device>()
  const lastOf = new Map<string, Traffic>(played.map((traffic) => [traffic.client, traffic]))
  let refused = 0
  async function join(client: string): Promise<Device> {
    const device = await reach(given?.options ?? {}, ['batch', 'chunkAny'])
    devices.set(client, device)
    device.client.onUpdate((update) => {
      if (update[0] !== 'error') return
      refused++
      console.error(printable(update[2] ?? ''))
    })
    return device
  }

  try {
    const leaving: Promise<void>[] = []
    let start: number | undefined
    for (const traffic of played) {
      const device = devices.get(traffic.client) ?? (await join(traffic.client))
      if (start === undefined) await device.settle()
      start ??= performance.now() - traffic.time
      const early = start + traffic.time - performance.now()
      if (early > 0) await pause(early, device)
      device.send(traffic.address, toAtom(traffic.value))
      if (lastOf.get(traffic.client) !== traffic) continue
      leaving.push(device.settle().then(device.close))
      leaving.at(-1)?.catch(() => {})
    }
    await Promise.all(leaving)
  } finally {
    await Promise.all([...devices.values()].map((device) => device.close()))
  }
  console.log(`Sent ${played.length} ${played.length === 1 ? 'command' : 'commands'}; ${refused} refused.`)
  return refused > 0 ? 1 : 0
}

async function pause(ms: number, device: Device): Promise<void> {
  const abort = new AbortController()
  await Promise.race([wait(ms, undefined, abort), device.gone]).finally(() => abort.abort())
}
