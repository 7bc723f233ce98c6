// What the patcher and the panel's script agree on: where things are, and the messages between them.
import { PANEL_PAGES } from '../../link/panel.ts'
import type { PanelPage } from '../../link/panel.ts'
import type { Rect } from '../patch.ts'

export const WIDTH = 448
export const HEIGHT = 169

/** Room for 33 modules and the quiet zone, at 4 px each. */
export const QR_TILE: Rect = [4, 2, 164, 164]
export const DISPLAY: Rect = [172, 2, 272, 122]

/** Besides these, `SERVER_OUTPUT.panel` brings frames. */
export const PANEL_INPUT = {
  ready: 'hs_ready',
  serverUp: 'hs_up',
  serverDown: 'hs_down',
  /** With the name of a button. */
  press: 'hs_press',
} as const

export type ButtonName = PanelPage | 'hs_open' | 'hs_next' | 'hs_allow' | 'hs_deny' | 'hs_restart'

interface Button {
  label: string
  /** For Live's Info View. */
  help: string
  rect: Rect
  shownAtStart?: boolean
}

const GAP = 4

/** Two rows of six cells lie under the display. */
function cell(row: number, column: number, span = 1): Rect {
  const pitch = (DISPLAY[2] + GAP) / PANEL_PAGES.length
  return [DISPLAY[0] + column * pitch, 128 + row * 21, span * pitch - GAP, 17]
}

function pageButton(page: PanelPage, label: string): Button {
  const help = `Turns every connected tablet to its ${label} page.`
  return { label, help, rect: cell(1, PANEL_PAGES.indexOf(page)), shownAtStart: true }
}

export const BUTTONS: Record<ButtonName, Button> = {
  hs_open: { label: 'Open the app', help: "Opens the app in this computer's browser.", rect: cell(0, 0, 2) },
  hs_next: {
    label: 'Other address',
    help: "Puts another of this computer's addresses in the QR code. Try it if the tablet cannot connect.",
    rect: cell(0, 2, 2),
  },
  hs_allow: { label: 'Allow', help: 'Lets the OSC controller named above play this set.', rect: cell(0, 4) },
  hs_deny: { label: 'Deny', help: 'Keeps the OSC controller named above out.', rect: cell(0, 5) },
  hs_restart: {
    label: 'Restart the server',
    help: 'Starts the part of Handspan that tablets connect to. Your mappings stay as they are.',
    rect: cell(0, 0, 6),
  },
  knobbler1: pageButton('knobbler1', 'Slots 1'),
  knobbler2: pageButton('knobbler2', 'Slots 2'),
  bluhand: pageButton('bluhand', 'Device'),
  mixer: pageButton('mixer', 'Mixer'),
  clips: pageButton('clips', 'Clips'),
  session: pageButton('session', 'Session'),
}
