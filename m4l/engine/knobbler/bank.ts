// The selected device in banks of 16.
import { LIMITS } from '../../../protocol/table.ts'
import type { Maybe } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { banksOf, onSwitchOf, type Bank } from '../set/banks.ts'
import { sequence } from '../set/lists.ts'
import { colorAt, locate } from '../set/location.ts'
import { controlOf, levelOf, type Parameter } from '../set/parameters.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import { NOTHING, type Action } from '../runtime/writer.ts'
import type { Focus } from '../services/focus.ts'
import { variationsOf } from '../features/devices/variations.ts'
import { EMPTY_NAME, hex } from './spelling.ts'

const GAP_COLOR = 0x333333
/** Added to the automation state while a macro owns the parameter. */
const DISABLED = 4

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

export class ShownBank {
  private readonly chosen = new ClientValue<{ device: Maybe<'Device'>; index: number }>({
    device: 0,
    index: 0,
  })

  constructor(private readonly focus: Focus) {}

  parameter(session: Session, place: number): Parameter {
    this.focus.requireDevice(session)
    return this.shown(session).bank.parameters[place - 1] || refuse(`this bank has no parameter ${place}`)
  }

  /** All of the bank is sent, as a layout may have moved faders that control nothing. */
  choose(session: Session, pick: (index: number) => number, otherwise: Action = NOTHING): Action {
    const { device, banks, index } = this.shown(session)
    const wanted = pick(index)
    return (write) => {
      write.reply.outbox.resend('banks', 'bankTitle', 'bankName', 'bankValue', 'bankText')
      if (!banks[wanted]) return otherwise(write)
      this.chosen.set(write.reply, { device, index: wanted })
    }
  }

  view(view: View): void {
    const { session, live } = view
    const track = this.focus.track(session)
    const { device, banks, index, bank } = this.shown(session)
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
    view.afterwards((reply) => {
      if (this.chosen.peek(session).device !== device) this.chosen.set(reply, { device, index: 0 })
    })
  }

  private shown(session: Session): { device: Maybe<'Device'>; banks: Bank[]; index: number; bank: Bank } {
    const device = this.focus.device(session)
    const banks = device ? banksOf(session.live, device) : [{ name: null, parameters: [] }]
    const choice = this.chosen.get(session)
    const index = choice.device === device ? Math.min(choice.index, banks.length - 1) : 0
    return { device, banks, index, bank: banks[index] as Bank }
  }
}
