// The app's Device page: the selected device and the pinned ones, each with a bank of its own.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { Value } from '../../live/signals.ts'
import { onSwitchOf, type Device } from '../../set/banks.ts'
import { withEntry } from '../../set/lists.ts'
import { colorAt } from '../../set/location.ts'
import { refuse } from '../../refusal.ts'
import { Store } from '../../services/stored/store.ts'
import { showControl } from '../controls/by-id.ts'
import { focusedDevice } from '../focus.ts'
import { deviceById, reachable } from '../reach.ts'
import { Layouts } from './layout.ts'
import { linkTo } from './links.ts'
import { variationsOf } from './racks.ts'

const REMEMBERED_DEVICES = 64

interface Choice {
  bank: number
  search: string
}

class Choices {
  private readonly made = new Value<ReadonlyMap<Device, Choice>>(new Map())

  of(device: Device): Choice {
    return this.made.get().get(device) ?? { bank: 0, search: '' }
  }

  set(device: Device, choice: Choice): void {
    this.made.set(withEntry(this.made.peek(), device, choice, REMEMBERED_DEVICES))
  }
}

const layoutsOf = (session: Session): Layouts => session.engine.own(Layouts)

function panelView(view: View, device: Device): void {
  const { session, live } = view
  const location = reachable(session, device)
  if (!location) return
  const layouts = layoutsOf(session)
  const choice = session.own(Choices).of(device)
  const banks = layouts.banksOf(device)
  const bank = choice.search ? -1 : Math.min(choice.bank, banks.length - 1)
  const parameters = banks[bank]?.parameters ?? layouts.search(device, choice.search)
  const on = onSwitchOf(live, device)
  view.show('panel', [device], {
    name: live.get(device, 'name'),
    track: live.get(location.track, 'name'),
    color: colorAt(live, location),
    on,
    banks: banks.map(({ name }) => name),
    bank,
    parameters: [...parameters],
    variations: variationsOf(live, device),
  })
  for (const parameter of parameters) if (parameter) showControl(view, parameter)
  view.part(`check ${parameters.join()}`, () => layouts.check(device, parameters))
  if (!on) return
  view.part(`on ${on}`, (part) => {
    const isOn = live.get(on, 'value') > 0
    part.show('level', [on], [Number(isOn), isOn ? 'On' : 'Off', 0])
  })
}

export function panelsView(view: View): void {
  const { session } = view
  const pins = session.engine.own(Store).contents.pins.map((key) => linkTo(session, key))
  view.show('pins', [], pins)
  for (const device of [focusedDevice(session), ...pins.map(({ id }) => id as Device)]) {
    if (device) view.part(device, (part) => panelView(part, device))
  }
}

export const panelHandlers = {
  panelBank(session, bank, id) {
    const device = deviceById(session, id).id
    if (bank >= layoutsOf(session).banksOf(device).length) refuse(`there is no bank ${bank}`)
    session.own(Choices).set(device, { bank, search: '' })
  },
  panelSearch(session, search, id) {
    const device = deviceById(session, id).id
    const choices = session.own(Choices)
    choices.set(device, { ...choices.of(device), search: search.trim() })
  },
} satisfies SomeHandlers
