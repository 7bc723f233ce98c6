// What the panel says in each state.
import type { PanelStatus } from '../../link/panel.ts'
import type { ButtonName } from './layout.ts'

/** `silent` is a server that never said a word, and `stopped` one that did and then ended. */
export type State = 'starting' | 'silent' | 'stopped' | PanelStatus

export type Tone = 'good' | 'waiting' | 'bad'

export interface View {
  tone: Tone
  headline: string
  clients: string
  addresses: string[]
  code: string
  qr: string[]
  message: string
  /** The message asks for attention. */
  urgent: boolean
  /** Those of the upper row that show. */
  buttons: ButtonName[]
}

const BARE = { clients: '', addresses: [], code: '', qr: [], urgent: false, buttons: [] }

export function viewOf(state: State): View {
  switch (state) {
    case 'starting':
      return { ...BARE, tone: 'waiting', headline: 'Starting', message: 'This takes a second or two.' }
    case 'silent':
      return failure('Server did not start', 'Restart it below. Handspan needs Live 12.3.2 or later.')
    case 'stopped':
      return failure(
        'Server stopped',
        'Restart it below. Your mappings are safe, and tablets will reconnect.',
      )
    default:
      return state.serving
        ? serving(state)
        : { ...BARE, tone: 'waiting', headline: 'Waiting', message: state.notice, urgent: true }
  }
}

function failure(headline: string, message: string): View {
  return { ...BARE, tone: 'bad', headline, message, buttons: ['hs_restart'] }
}

function serving({ addresses, qr, code, clients, notice, asking }: PanelStatus): View {
  const buttons: ButtonName[] = ['hs_open']
  if (addresses.length > 1) buttons.push('hs_next')
  if (asking) buttons.push('hs_allow', 'hs_deny')
  const warning = asking ? `${asking} wants to control Live over OSC.` : notice
  const hint =
    qr.length > 0 ? "Scan the QR code with your tablet's camera, or type the address in its browser." : ''
  return {
    tone: 'good',
    headline: 'Ready',
    clients: `${clients} connected`,
    addresses,
    code,
    qr,
    message: warning || hint,
    urgent: warning !== '',
    buttons,
  }
}
