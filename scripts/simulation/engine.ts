// The built device with the caller in the server's place: no process, no sockets, and a manual clock.
import { FrameReader, FrameWriter } from '../../m4l/link/framing.ts'
import type { FromEngine, ToEngine } from '../../m4l/link/messages.ts'
import { SERVER_INPUT, SERVER_OUTPUT } from '../../m4l/link/patch.ts'
import type { ManualClock } from '../../m4l/sim/clock.ts'
import { readDeviceFile } from '../../m4l/sim/max/file.ts'
import type { DeviceFile } from '../../m4l/sim/max/file.ts'
import type { Costs } from '../../m4l/sim/max/max.ts'
import type { StandIn } from '../../m4l/sim/max/process.ts'
import { startSimulator } from '../../m4l/sim/simulator.ts'
import type { Simulator, SimulatorOptions } from '../../m4l/sim/simulator.ts'
import { DEVICE_FILE } from '../build/paths.ts'
import { BusyClock } from './busy-clock.ts'

export interface EngineOptions
  extends Costs, Pick<SimulatorOptions, 'set' | 'seed' | 'quirks' | 'onConsole'> {
  /** After each `hello` the engine has no sessions: open them again with `send`. */
  receive(message: FromEngine, send: (...messages: ToEngine[]) => void): void
}

export type EngineSimulation = Simulator & {
  /** Nothing crosses the link until it advances; 0 ms is enough unless Tasks are late. */
  clock: ManualClock
  send(...messages: ToEngine[]): void
}

let file: DeviceFile | undefined

export async function simulateEngine({ receive, ...options }: EngineOptions): Promise<EngineSimulation> {
  const clock = new BusyClock()
  let writer: FrameWriter<ToEngine[]>
  const send = (...messages: ToEngine[]): void => writer.write(messages)

  const standIn: StandIn = (outlet) => {
    const reader = new FrameReader<FromEngine[]>({
      message: (messages) => messages.forEach((message) => receive(message, send)),
      damaged: () => send({ type: 'hello' }),
    })
    writer = new FrameWriter((frame) => outlet([SERVER_OUTPUT.link, ...frame]))
    outlet([SERVER_OUTPUT.up])
    send({ type: 'hello' })
    return ([selector, ...frame]) => void (selector === SERVER_INPUT.link && reader.read(frame))
  }

  file ??= readDeviceFile(DEVICE_FILE)
  const simulator = await startSimulator({
    ...options,
    file,
    name: 'Handspan',
    clock,
    simulatedWork: true,
    standIn,
  })
  clock.worked = () => simulator.max.worked
  return Object.assign(simulator, { clock, send })
}
