// The built device's server as a real process, kept running while one set after another opens beside it.
// To the server each new set is an engine that has restarted, and no scenario waits for Node to start.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { FrameReader } from '../../../m4l/link/framing.ts'
import type { PanelStatus } from '../../../m4l/link/panel.ts'
import { SERVER_OUTPUT } from '../../../m4l/link/patch.ts'
import type { Box } from '../../../m4l/sim/max/box.ts'
import { readDeviceFile } from '../../../m4l/sim/max/file.ts'
import type { Message } from '../../../m4l/sim/max/max.ts'
import { childLauncher, type StandIn } from '../../../m4l/sim/max/process.ts'
import { DEVICE_FILE } from '../../../scripts/build/paths.ts'
import { freePort } from '../../../scripts/simulation/ports.ts'
import { connect } from '../client.ts'

export type Server = Awaited<ReturnType<typeof startServer>>

/** A datagram that comes before the port is open is lost. An unknown address opens no session. */
async function answersUdp(oscPort: number) {
  const client = await connect({ url: '', oscPort }, { transport: 'udp', handshake: false })
  await client.until(() => client.errors.length > 0 || client.raw('/anyone'), 'the OSC port')
  await client.close()
}

export async function startServer() {
  const file = readDeviceFile(DEVICE_FILE)
  const script = file.patcher.boxes.map(({ box }) => /^node\.script (\S+)/.exec(box.text ?? '')).find(Boolean)
  const dataDir = mkdtempSync(join(tmpdir(), 'handspan-data-'))
  const [port, oscPort] = [await freePort(), await freePort()]
  const launch = childLauncher({
    HANDSPAN_HOST: '127.0.0.1',
    HANDSPAN_PORT: String(port),
    HANDSPAN_HTTPS_PORT: String(await freePort()),
    HANDSPAN_OSC_PORT: String(oscPort),
    HANDSPAN_DATA_DIR: dataDir,
  })
  const log: string[] = []
  const errors: string[] = []
  const max = { post: (text: string) => log.push(text), error: (text: string) => errors.push(text) }
  let outlet: (message: Message) => void = () => {}
  let status: PanelStatus | undefined
  let process: ReturnType<typeof launch>
  let ended: Promise<void> | undefined

  await new Promise<void>((serves, fails) => {
    const panel = new FrameReader<PanelStatus>({
      message: (shown) => void ((status = shown).serving && serves()),
      damaged() {},
    })
    ended = new Promise((end) => {
      process = launch({ file, max, args: [script?.[1]] } as unknown as Box, [], {
        listening() {},
        outlet(atoms) {
          if (atoms[0] === SERVER_OUTPUT.panel) panel.read(atoms.slice(1))
          outlet(atoms as Message)
        },
        printed: (stream, text) => void (stream === 'stderr' && errors.push(text)),
        ended() {
          fails(new Error(['The server stopped before it served.', ...errors].join('\n')))
          end()
        },
      })
    })
  })

  await answersUdp(oscPort)

  const standIn: StandIn = (next) => {
    outlet = next
    next([SERVER_OUTPUT.up])
    return (message) => process?.send(message)
  }
  return {
    url: `http://127.0.0.1:${port}/`,
    oscPort,
    file,
    standIn,
    log,
    errors,
    pairingCode: () => status?.code,
    async close() {
      process?.kill()
      await ended
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
