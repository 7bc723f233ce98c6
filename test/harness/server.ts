// The whole built device in real time, with its server as a process on free loopback ports.
import { expect } from 'vitest'
import { simulateLocally } from '../../scripts/simulation/local.ts'
import type { SimulationOptions } from '../../scripts/simulation/whole.ts'
import { openApp, type AppOptions } from './browser/app.ts'
import { connect, type AnyWatch, type ConnectOptions, type TestClient } from './client.ts'
import { mouse } from './mouse.ts'
import { strict } from './strict.ts'

export type Rig = Awaited<ReturnType<typeof openWithServer>>
export type ServerOptions = Partial<SimulationOptions> & {
  /** False returns before it serves, for a test of a server that cannot. */
  wait?: boolean
}

export async function openWithServer({ wait = true, ...options }: ServerOptions = {}) {
  const rig = strict(await simulateLocally(options))
  if (wait) await rig.ready
  else rig.ready.catch(() => {})
  const clients: TestClient[] = []
  async function join(options: ConnectOptions = {}) {
    const client = await connect(rig, options)
    clients.push(client)
    return client
  }
  async function act(action: () => unknown) {
    action()
    await Promise.all(clients.filter((client) => !client.closedBy).map((client) => client.settle()))
  }
  return Object.assign(rig, mouse(rig, act), {
    knobbler: join,
    app: (watch: AnyWatch = [], options?: ConnectOptions) => join({ watch, ...options }),
    /** A new tablet with the real app. */
    browser: (options?: AppOptions) => openApp(rig, options),
    /** After a restart of the server, or a port coming free. */
    async serving(device = rig.device) {
      await expect.poll(() => rig.status(device)?.serving).toBe(true)
      await fetch(`${rig.url}health`)
    },
  })
}

export async function openInBrowser({
  set,
  seed,
  ...options
}: AppOptions & Pick<ServerOptions, 'set' | 'seed'> = {}) {
  const rig = await openWithServer({ set, seed })
  return { ...(await rig.browser(options)), rig }
}
