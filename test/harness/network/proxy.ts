// A network on loopback that can be made to fail. Like TCP, it delays bytes and never loses them.
import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'

type Direction = 'up' | 'down'

/** With `foreign`, the device takes what comes through for another host's. */
export async function openProxy(target: number, { foreign = false } = {}) {
  const blocked = { up: false, down: false }
  const links = new Set<{ tablet: Socket; socket: boolean; frozen: boolean; flush(): void }>()
  const options = { refuseSockets: false }

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (tablet) => {
    const device = connect({ port: target, host: '127.0.0.1', noDelay: true, allowHalfOpen: true })
    const queues: Record<Direction, (() => void)[]> = { up: [], down: [] }
    const link = {
      tablet,
      socket: false,
      frozen: false,
      flush() {
        for (const way of ['up', 'down'] as const)
          while (!blocked[way] && !link.frozen && queues[way].length > 0) queues[way].shift()!()
      },
    }
    const pass = (way: Direction, step: () => void) => {
      queues[way].push(step)
      link.flush()
    }
    links.add(link)
    tablet.on('data', (bytes) => {
      let text = bytes.toString('latin1')
      if (/^upgrade: websocket/im.test(text)) link.socket = true
      if (link.socket && options.refuseSockets) return tablet.destroy()
      if (foreign) text = text.replace(/^[A-Z]+ \/\S* HTTP\/1\.1\r\n/, '$&X-Forwarded-For: 192.168.77.2\r\n')
      pass('up', () => device.write(text, 'latin1'))
    })
    device.on('data', (bytes) => pass('down', () => tablet.write(bytes)))
    for (const [way, from, to] of [
      ['up', tablet, device],
      ['down', device, tablet],
    ] as const) {
      from.on('end', () => pass(way, () => to.end()))
      from.on('error', () => {})
      from.on('close', () => pass(way, () => to.destroySoon()))
    }
    tablet.on('close', () => server.listening || device.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return Object.assign(options, {
    port: (server.address() as AddressInfo).port,
    cut(...ways: Direction[]) {
      for (const way of ways.length > 0 ? ways : (['up', 'down'] as const)) blocked[way] = true
    },
    /** All that was held up arrives now. */
    mend() {
      blocked.up = blocked.down = false
      for (const link of links) link.flush()
    },
    /** The connections that are open go dead for good, and neither end is told. New ones work. */
    freeze() {
      for (const link of links) link.frozen = true
    },
    close() {
      server.close()
      for (const { tablet } of links) tablet.destroy()
    },
  })
}
