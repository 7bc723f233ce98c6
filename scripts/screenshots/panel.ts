// The built device's panel as the simulator draws it, told of an example network.
import { encode } from 'uqr'
import { FrameWriter } from '../../m4l/link/framing.ts'
import type { PanelStatus } from '../../m4l/link/panel.ts'
import { SERVER_OUTPUT } from '../../m4l/link/patch.ts'
import { ManualClock } from '../../m4l/sim/clock.ts'
import { readDeviceFile } from '../../m4l/sim/max/file.ts'
import type { StandIn } from '../../m4l/sim/max/process.ts'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { startSimulator } from '../../m4l/sim/simulator.ts'
import { DEVICE_FILE } from '../build/paths.ts'

// A real server would put this computer's name, and a code that pairs, into the manual.
const STATUS: PanelStatus = {
  serving: true,
  addresses: ['192.168.1.20:7346', 'studio.local:7346'],
  localUrl: 'http://localhost:7346/',
  qr: encode('http://studio.local:7346/', { border: 0, minVersion: 4 }).data.map((row) =>
    row.map(Number).join(''),
  ),
  code: '482 913',
  clients: 1,
  notice: '',
  asking: '',
}

export async function panelSvg(): Promise<string> {
  const clock = new ManualClock()
  const standIn: StandIn = (outlet) => {
    outlet([SERVER_OUTPUT.up])
    new FrameWriter<PanelStatus>((frame) => outlet([SERVER_OUTPUT.panel, ...frame])).write(STATUS)
    return () => {}
  }
  const file = readDeviceFile(DEVICE_FILE)
  const simulator = await startSimulator({ file, name: 'Handspan', set: demoSet(), clock, standIn })
  try {
    clock.advance(100)
    return simulator.panel.svg()
  } finally {
    await simulator.close()
  }
}
