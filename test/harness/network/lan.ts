// Two hosts on a network of their own, each a network namespace. Nothing reaches this machine's network.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import type { Socket as UdpSocket } from 'node:dgram'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const COMPUTER = '192.168.77.1'
export const TABLET = '192.168.77.2'

const NODE = process.execPath
const CABLE = 'link add name wifi0 type veth peer name wifi1'.split(' ')

export const hasNamespaces =
  spawnSync('unshare', ['-rn', 'sh', '-c', `nsenter -V && ip ${CABLE.join(' ')}`]).status === 0

async function openHost([command, ...args]: string[], folder: string) {
  const resident = fileURLToPath(new URL('resident.cjs', import.meta.url))
  const child = spawn(command!, [...args, NODE, resident], { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  await once(child, 'message')
  const enter = ['nsenter', `--target=${child.pid}`, '--user', '--net', '--preserve-credentials']
  const waiting = new Map<number, (error: string | undefined, socket: unknown) => void>()
  child.on('message', ({ id, error }: { id: number; error?: string }, socket) =>
    waiting.get(id)!(error, socket),
  )
  const make = <Made>(request: object) =>
    new Promise<Made>((resolve, reject) => {
      const id = waiting.size + 1
      waiting.set(id, (error, socket) => (error ? reject(new Error(error)) : resolve(socket as Made)))
      child.send({ id, ...request })
    })
  return {
    pid: child.pid,
    enter,
    ip: (line: string) => void execFileSync(enter[0]!, [...enter.slice(1), 'ip', ...line.split(' ')]),
    connect: (host: string, port: number) => make<Socket>({ kind: 'tcp', host, port }),
    bindUdp: (port = 0) => make<UdpSocket>({ kind: 'udp', port }),
    /** The path of a script that runs this program on this host. */
    installed(...command: string[]) {
      const script = join(mkdtempSync(join(folder, 'bin-')), 'run')
      writeFileSync(script, `#!/bin/sh\nexec ${enter.join(' ')} '${command.join("' '")}' "$@"\n`, {
        mode: 0o755,
      })
      return script
    },
    close: () => child.kill(),
  }
}

export type Lan = Awaited<ReturnType<typeof openLan>>

/** Until it is closed, the device's server starts on `computer`. */
export async function openLan() {
  const folder = mkdtempSync(join(tmpdir(), 'handspan-lan-'))
  const computer = await openHost(['unshare', '-rn'], folder)
  const tablet = await openHost([...computer.enter, 'unshare', '-n'], folder)
  computer.ip(`${CABLE.join(' ')} netns ${tablet.pid}`)
  for (const [host, adapter, address] of [
    [computer, 'wifi0', COMPUTER],
    [tablet, 'wifi1', TABLET],
  ] as const) {
    host.ip('link set lo up')
    // An IPv6 address that turns up a moment later makes Chromium drop its requests.
    host.ip(`link set ${adapter} addrgenmode none`)
    host.ip(`address add ${address}/24 dev ${adapter}`)
    host.ip(`link set ${adapter} up`)
  }
  // The simulator forks the server, and a fork runs whatever this names.
  process.execPath = computer.installed(NODE)
  // Frames sent to a hardware address that nobody has vanish without a word, as on failing Wi-Fi.
  const astray = 'lladdr 02:00:00:00:00:99 nud permanent'
  return {
    computer,
    tablet,
    cut() {
      tablet.ip(`neighbour replace ${COMPUTER} dev wifi1 ${astray}`)
      computer.ip(`neighbour replace ${TABLET} dev wifi0 ${astray}`)
    },
    mend() {
      tablet.ip(`neighbour delete ${COMPUTER} dev wifi1`)
      computer.ip(`neighbour delete ${TABLET} dev wifi0`)
    },
    close() {
      process.execPath = NODE
      tablet.close()
      computer.close()
      rmSync(folder, { recursive: true })
    },
  }
}
