// One device on the app's Device page, with the bank or search that each client has chosen for it.
import * as v from 'valibot'
import { field } from '../../../../protocol/arguments.ts'
import type { Live } from '../../live/live.ts'
import { refuse } from '../../refusal.ts'
import { asRack, onSwitchOf, type Device } from '../../set/banks.ts'
import { colorAt } from '../../set/location.ts'
import type { ClientValue } from '../../runtime/client-state.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Action } from '../../runtime/writer.ts'
import { chosenId, type ClientChoices } from '../../services/choices.ts'
import { locateUsable } from '../../services/lookup.ts'
import { showControl } from '../../services/show.ts'
import { Layouts } from './layout.ts'
import { variationKeys, variationsOf } from './variations.ts'

const REMEMBERED_DEVICES = 64

const choice = v.object({ device: chosenId<'Device'>(), bank: field.whole(), search: field.name })
type Choice = v.InferOutput<typeof choice>

export class Panels {
  private readonly layouts: Layouts
  /** Oldest first. */
  private readonly chosen: ClientValue<Choice[]>

  constructor(live: Live, choices: ClientChoices) {
    this.layouts = new Layouts(live)
    this.chosen = choices.declare(
      'panels',
      v.pipe(v.array(choice), v.maxLength(REMEMBERED_DEVICES)),
      [],
      () => [],
    )
  }

  showBank(session: Session, device: Device, bank: number): Action {
    if (bank >= this.layouts.banksOf(device).length) refuse('there is no such bank on this device')
    return this.choose(session, { device, bank, search: '' })
  }

  search(session: Session, device: Device, search: string): Action {
    return this.choose(session, { ...this.choiceFor(session, device), search: search.trim() })
  }

  view(view: View, device: Device): void {
    const { session, live } = view
    const location = locateUsable(session, device)
    if (!location) return
    const { layouts } = this
    const choice = this.choiceFor(session, device)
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
      search: choice.search || undefined,
      parameters: [...parameters],
      variations: variationsOf(live, device),
    })
    const rack = asRack(live, device)
    if (rack) view.show('variationKeys', [device], variationKeys(live, rack))
    for (const parameter of parameters) if (parameter) showControl(view, parameter)
    view.part(`check ${parameters.join()}`, () => layouts.check(device, parameters))
    if (!on) return
    view.part(`on ${on}`, (part) => {
      const isOn = live.get(on, 'value') > 0
      part.show('level', [on], [Number(isOn), isOn ? 'On' : 'Off', 0])
    })
  }

  private choiceFor(session: Session, device: Device): Choice {
    return this.chosen.get(session).find((made) => made.device === device) ?? { device, bank: 0, search: '' }
  }

  private choose(session: Session, made: Choice): Action {
    const others = this.chosen.peek(session).filter(({ device }) => device !== made.device)
    return ({ reply }) => this.chosen.set(reply, [...others, made].slice(-REMEMBERED_DEVICES))
  }
}
