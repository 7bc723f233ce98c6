// The [node.script]: joins the hub, its transports and the panel to Max.
import { setFlagsFromString } from 'node:v8'
import max from 'max-api'
import { FrameReader, FrameWriter } from '../link/framing.ts'
import { PANEL_PAGES, type PanelAction, type PanelStatus } from '../link/panel.ts'
import { SERVER_INPUT, SERVER_OUTPUT } from '../link/patch.ts'
import { startAccess } from './access.ts'
import { Allowance } from './clients/allowance.ts'
import { systemClock as clock } from './clients/clock.ts'
import { ClientHub } from './clients/hub.ts'
import { StarsFile } from './data/stars.ts'
import { readSettings } from './settings.ts'
import { UdpServer } from './udp/index.ts'

const LIVE_SILENT = 'Live is not answering. It may be busy, or showing a dialog.'
/** Max keeps each line for good, and a client can cause them. */
const LINES_PER_SECOND = 5

const lines = new Allowance(clock, LINES_PER_SECOND)
/** Max may have gone, and then there is nobody left to tell. */
const ignore = (): void => {}

function log(text: string, ...level: ['error'] | []): void {
  if (lines.spend(1)) max.post(`Handspan: ${text}`, ...level).catch(ignore)
}

const report = (fault: unknown): void =>
  log(fault instanceof Error ? `${fault.stack}` : String(fault), 'error')
const output = (selector: string, frame: number[]): void => void max.outlet(selector, ...frame).catch(ignore)

// A stream of fader values is all brief garbage, for which V8 would otherwise come to keep 50 MB.
setFlagsFromString('--semi-space-growth-factor=1')

// One client's trouble must not end the show for the others.
process.on('uncaughtException', report)
process.on('unhandledRejection', report)

const settings = readSettings(process.env, log)
const toPanel = new FrameWriter<PanelStatus>((frame) => output(SERVER_OUTPUT.panel, frame))
const hub = new ClientHub({
  clock,
  toEngine: (frame) => output(SERVER_OUTPUT.link, frame),
  toMidi: (bytes) => output(SERVER_OUTPUT.midi, bytes),
  stars: new StarsFile(settings.dataDir, (problem) => access.setProblem('stars', problem)),
  setup: (connection, command) => access.handle(connection, command),
  liveSilent: (silent) => access.setProblem('live', silent ? LIVE_SILENT : null),
  log,
  report,
})
const access = startAccess({ hub, settings, panel: (status) => toPanel.write(status), log })

// UDP follows the main port, so that two copies of the device never hold one port each.
let udp: UdpServer | undefined
access.onServing((serving) => {
  if (!serving) {
    udp?.close()
    udp = undefined
    return
  }
  const { host, oscPort: port } = settings
  const { admitUdp: admit, udpTried: tried, setProblem } = access
  udp ??= new UdpServer({ clock, hub, host, port, admit, tried, setProblem })
  udp.announce(serving.discovery)
})

const fromPanel = new FrameReader<PanelAction>({
  message(action) {
    if (action.type !== 'page') access.act(action)
    else if (PANEL_PAGES.includes(action.page)) hub.broadcast([`page_${action.page}`, [], null])
  },
  damaged: () => access.act({ type: 'hello' }),
})

/** Max restarts a script whose handler throws. */
function handle(selector: string, read: (frame: unknown[]) => void): void {
  max.addHandler(selector, (...frame) => {
    try {
      read(frame)
    } catch (fault) {
      report(fault)
    }
  })
}

handle(SERVER_INPUT.link, (frame) => hub.fromEngine(frame))
handle(SERVER_INPUT.panel, (frame) => fromPanel.read(frame))
output(SERVER_OUTPUT.up, [])
