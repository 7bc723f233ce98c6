// The selected device in banks of 16, as the standard API has it.
import { LIMITS } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Maybe } from '../../live/lom.ts'
import { Value } from '../../live/signals.ts'
import { banksOf, onSwitchOf, type Bank } from '../../set/banks.ts'
import { sequence } from '../../set/lists.ts'
import { colorAt, locate } from '../../set/location.ts'
import { controlOf, levelOf, type Parameter } from '../../set/parameters.ts'
import { EMPTY_NAME, hex } from '../../set/spelling.ts'
import { refuse } from '../../refusal.ts'
import { move, reset } from '../controls/hands.ts'
import { focusedDevice, focusedTrack, requireFocusedDevice } from '../focus.ts'
import { variationsOf } from './racks.ts'

const GAP_COLOR = 0x333333
/** Added to the automation state while a macro owns the parameter. */
const DISABLED = 4

class Choice {
  readonly made = new Value<{ device: Maybe<'Device'>; index: number }>({ device: 0, index: 0 })
}

function shownBank(session: Session): { device: Maybe<'Device'>; banks: Bank[]; index: number; bank: Bank } {
  const device = focusedDevice(session)
  const banks = device ? banksOf(session.live, device) : [{ name: null, parameters: [] }]
  const choice = session.own(Choice).made.get()
  const index = choice.device === device ? Math.min(choice.index, banks.length - 1) : 0
  return { device, banks, index, bank: banks[index] as Bank }
}

export function bankParameter(session: Session, place: number): Parameter {
  requireFocusedDevice(session)
  return shownBank(session).bank.parameters[place - 1] || refuse(`this bank has no parameter ${place}`)
}

function placeView(view: View, place: number, parameter: Maybe<'DeviceParameter'>): void {
  const at: [number] = [place]
  const control = parameter ? controlOf(view.live, parameter) : null
  const [position, text, automation] = parameter ? levelOf(view.live, parameter) : [0, '', 0]
  view.show('bankName', at, control?.name ?? '')
  view.show('bankSteps', at, control?.steps ?? 0)
  view.show('bankItems', at, control?.items ?? [])
  view.show('bankAutomation', at, automation + (control?.enabled === false ? DISABLED : 0))
  view.show('bankValue', at, position)
  view.show('bankText', at, text)
}

export function bankView(view: View): void {
  const { session, live } = view
  const track = focusedTrack(session)
  const { device, banks, index, bank } = shownBank(session)
  const location = locate(live, device)
  const color = location ? colorAt(live, location) : GAP_COLOR
  const on = device && onSwitchOf(live, device)
  const names = [track, device].map((id) => (id ? live.get(id, 'name') : EMPTY_NAME))
  view.show('deviceName', [], names.join(' > '))
  view.show('deviceOn', [], on !== 0 && live.get(on, 'value') > 0)
  view.show('variations', [], (device && variationsOf(live, device)) || '')
  view.show('bankTitle', [], bank.name ?? `Bank ${index + 1} of ${banks.length}`)
  view.show(
    'banks',
    [],
    banks.map(({ name }, i) => ({ name: name ?? `Page ${i + 1}`, sel: i === index })),
  )
  for (const place of sequence(1, LIMITS.bankSize)) {
    const parameter = bank.parameters[place - 1] ?? 0
    view.show('bankColor', [place], `${hex(parameter ? color : GAP_COLOR)}ff`)
    view.part(`${place} ${parameter}`, (part) => placeView(part, place, parameter))
  }
  // Coming back to a device starts at its first bank, too.
  const { made } = session.own(Choice)
  if (made.peek().device !== device) made.set({ device, index: 0 })
}

/** All of the bank is sent, as a layout may have moved faders that control nothing. */
function choose(session: Session, pick: (index: number) => number): boolean {
  const { device, banks, index } = shownBank(session)
  const wanted = pick(index)
  if (banks[wanted]) session.own(Choice).made.set({ device, index: wanted })
  session.outbox.resend('banks', 'bankTitle', 'bankName', 'bankValue', 'bankText')
  return banks[wanted] !== undefined
}

function switchOf(session: Session): Parameter {
  return onSwitchOf(session.live, requireFocusedDevice(session)) || refuse('this device has no on switch')
}

export const bankHandlers = {
  bankValue: (session, position, place) => move(session, bankParameter(session, place), position),
  bankDefault(session, _, place) {
    reset(session, bankParameter(session, place))
    session.outbox.resendAt('bankValue', [place])
  },
  bankSelect(session, _, number) {
    if (!choose(session, () => number - 1)) refuse(`there is no bank ${number}`)
  },
  bankPrevious: (session) => void choose(session, (index) => index - 1),
  bankNext: (session) => void choose(session, (index) => index + 1),
  deviceOn: (session, on) => move(session, switchOf(session), Number(on)),
  deviceToggle(session) {
    const on = switchOf(session)
    move(session, on, session.live.get(on, 'value') > 0 ? 0 : 1)
  },
} satisfies SomeHandlers
