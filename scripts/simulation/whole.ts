// The whole of Handspan in the simulator: the built file, with its server as a real process.
import { get } from 'node:http'
import { FrameReader } from '../../m4l/link/framing.ts'
import type { PanelStatus } from '../../m4l/link/panel.ts'
import { SERVER_OUTPUT } from '../../m4l/link/patch.ts'
import type { Device } from '../../m4l/sim/max/device.ts'
import { readDeviceFile } from '../../m4l/sim/max/file.ts'
import { Simulator } from '../../m4l/sim/simulator.ts'
import type { SimulatorOptions } from '../../m4l/sim/simulator.ts'

/** The server has its own default for what is left out. */
export interface ServerSettings {
  /** Empty for all addresses. */
  host?: string
  port: number
  httpsPort: number
  oscPort: number
  dataDir?: string
}

export interface SimulationOptions
  extends ServerSettings, Omit<SimulatorOptions, 'file' | 'name' | 'standIn' | 'serves'> {
  deviceFile: string
  onStatus?: (status: PanelStatus) => void
}

export type Simulation = Simulator & {
  /** What the server last told a copy's panel; undefined while there is no server. */
  status(device?: Device): PanelStatus | undefined
}

/** Returns at once; `ready` resolves when it serves. */
export function simulate(options: SimulationOptions): Simulation {
  const statuses = new WeakMap<Device, PanelStatus>()

  // Asking the port alone would not do: an old process or another program may be what answers.
  const serves = (device: Device): Promise<void> =>
    new Promise((resolve, reject) => {
      let served: Promise<void> | undefined
      const reader = new FrameReader<PanelStatus>({
        message(status) {
          statuses.set(device, status)
          options.onStatus?.(status)
          if (status.serving && !served) resolve((served = answers(options)))
        },
        damaged() {},
      })
      device.listen((message) => {
        if (message?.[0] === SERVER_OUTPUT.panel) reader.read(message.slice(1))
        if (message) return
        statuses.delete(device)
        const lines = simulator.max.console.map((line) => line.text)
        reject(new Error(['The server stopped before it served.', ...lines].join('\n')))
      })
    })

  const file = readDeviceFile(options.deviceFile)
  const simulator = new Simulator({ ...options, file, name: 'Handspan', env: environment(options), serves })
  return Object.assign(simulator, { status: (device = simulator.device) => statuses.get(device) })
}

/** By the time it answers, it has also opened the ports that follow the main one. */
function answers({ host, port }: ServerSettings): Promise<void> {
  const anywhere = !host || host === '0.0.0.0' || host === '::'
  const request = { host: anywhere ? '127.0.0.1' : host, port, path: '/health', agent: false }
  return new Promise((resolve, reject) => {
    get(request, (response) => response.resume().on('end', resolve)).on('error', reject)
  })
}

function environment({
  host,
  port,
  httpsPort,
  oscPort,
  dataDir,
  env,
}: SimulationOptions): Record<string, string> {
  return {
    HANDSPAN_PORT: String(port),
    HANDSPAN_HTTPS_PORT: String(httpsPort),
    HANDSPAN_OSC_PORT: String(oscPort),
    ...(host && { HANDSPAN_HOST: host }),
    ...(dataDir && { HANDSPAN_DATA_DIR: dataDir }),
    ...env,
  }
}
