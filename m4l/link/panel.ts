// What the server and the device's panel tell each other, as framed JSON.

export const PANEL_PAGES = ['knobbler1', 'knobbler2', 'bluhand', 'mixer', 'clips', 'session'] as const
export type PanelPage = (typeof PANEL_PAGES)[number]

/** All that the panel shows of the server. Sent whole, and only on a change. */
export interface PanelStatus {
  /** False while the server waits for a taken port; `notice` says so. */
  serving: boolean
  /** For people to read and type: the `.local` name first, then numbers. No secret. */
  addresses: string[]
  /** What the button opens on this computer. No secret, since Max keeps every string. */
  localUrl: string
  /** Rows of "0" and "1", without the quiet zone. At most 33 modules a side; empty for none. */
  qr: string[]
  /** The code to type in place of scanning, or empty. */
  code: string
  clients: number
  /** A problem or a hint in a musician's words, or empty. */
  notice: string
  /** A UDP address that waits to be allowed, or empty. */
  asking: string
}

export type PanelAction =
  | { type: 'hello' }
  | { type: 'page'; page: PanelPage }
  | { type: 'allow' | 'deny'; address: string }
  /** Show the next of `addresses` in the QR code. */
  | { type: 'nextAddress' }
