// The [v8ui] script. Each export answers the message of that name; see `PANEL_INPUT`.
// It shows a server that is not there without any help from Node.
import { FrameReader, FrameWriter } from '../../link/framing.ts'
import { PANEL_PAGES } from '../../link/panel.ts'
import type { PanelAction, PanelStatus } from '../../link/panel.ts'
import { SERVER_INPUT } from '../../link/patch.ts'
import { draw } from './draw.ts'
import type { ButtonName } from './layout.ts'
import { viewOf } from './view.ts'
import type { State } from './view.ts'

/** Node takes about a second, and much longer while a large set loads. */
const START_MS = 10_000
/** Max may not report the stop of a script that never ran. */
const STOP_MS = 1500

let state: State = 'starting'
/** Waiting for the old process to end before starting a new one. */
let stopping = false

const deadline = new Task(() => (stopping ? start() : show('silent')))
const writer = new FrameWriter<PanelAction>((frame) => outlet(0, [SERVER_INPUT.panel, ...frame]))
const reader = new FrameReader<PanelStatus>({
  message(status) {
    deadline.cancel()
    stopping = false
    show(status)
  },
  damaged: hs_up,
})

mgraphics.init()
mgraphics.relative_coords = 0
mgraphics.autofill = 0

export function paint(): void {
  draw(viewOf(state))
}

export function hs_ready(): void {
  if (state === 'starting' && !stopping) wait(START_MS)
}

export function hs_up(): void {
  writer.write({ type: 'hello' })
}

export function hs_down(): void {
  if (stopping) return start()
  deadline.cancel()
  show(state === 'starting' || state === 'silent' ? 'silent' : 'stopped')
}

export function hs_panel(...frame: unknown[]): void {
  reader.read(frame)
}

export function hs_press(button: ButtonName): void {
  if (button === 'hs_restart') return restart()
  if (typeof state === 'string') return
  const page = PANEL_PAGES.find((name) => name === button)
  if (page) writer.write({ type: 'page', page })
  else if (button === 'hs_open') max.launchbrowser(state.localUrl)
  else if (button === 'hs_next') writer.write({ type: 'nextAddress' })
  else if (state.asking)
    writer.write({ type: button === 'hs_allow' ? 'allow' : 'deny', address: state.asking })
}

export function notifydeleted(): void {
  deadline.cancel()
  deadline.freepeer()
}

/** A silent server may be running but stuck, so it is stopped first. */
function restart(): void {
  if (state !== 'silent') return start()
  stopping = true
  show('starting')
  wait(STOP_MS)
  outlet(0, ['script', 'stop'])
}

function start(): void {
  stopping = false
  show('starting')
  wait(START_MS)
  outlet(0, ['script', 'start'])
}

function wait(ms: number): void {
  deadline.cancel()
  deadline.schedule(ms)
}

function show(next: State): void {
  const before = viewOf(state).buttons
  const after = viewOf(next).buttons
  state = next
  for (const button of before) if (!after.includes(button)) outlet(0, [button, 'hidden', 1])
  for (const button of after) if (!before.includes(button)) outlet(0, [button, 'hidden', 0])
  mgraphics.redraw()
}
