// A simulation that touches nothing else on the computer, for tests and measurements.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { DEVICE_FILE } from '../build/paths.ts'
import { freePort } from './ports.ts'
import { simulate } from './whole.ts'
import type { ServerSettings, Simulation, SimulationOptions } from './whole.ts'

export type LocalSimulation = Simulation &
  Required<ServerSettings> & {
    /** Ends in a slash. */
    url: string
  }

/** The demo set on free loopback ports, with a data folder that `close` removes. Await its `ready`. */
export async function simulateLocally(options: Partial<SimulationOptions> = {}): Promise<LocalSimulation> {
  const settings = {
    host: options.host ?? '127.0.0.1',
    port: options.port ?? (await freePort()),
    httpsPort: options.httpsPort ?? (await freePort()),
    oscPort: options.oscPort ?? (await freePort()),
    dataDir: options.dataDir ?? mkdtempSync(join(tmpdir(), 'handspan-data-')),
  }
  const simulation = simulate({
    deviceFile: DEVICE_FILE,
    ...options,
    set: options.set ?? demoSet(),
    ...settings,
  })
  const close = simulation.close.bind(simulation)
  return Object.assign(simulation, settings, {
    url: `http://${settings.host || '127.0.0.1'}:${settings.port}/`,
    async close() {
      await close()
      if (options.dataDir === undefined) rmSync(settings.dataDir, { recursive: true, force: true })
    },
  })
}
