// One device on the app's Device page, with the bank or search that each client has chosen for it.
import * as v from 'valibot'
import { field } from '../../../../protocol/arguments.ts'
import { refuse } from '../../refusal.ts'
import { asRack, onSwitchOf, type Device } from '../../set/banks.ts'
import { colorAt } from '../../set/location.ts'
import type { ClientValue } from '../../runtime/client-state.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { inTurn, type Action } from '../../runtime/writer.ts'
import { chosenId } from '../../services/choices.ts'
import { locateUsable } from '../../services/lookup.ts'
import { showControl } from '../../services/show.ts'
import { Layouts, type NamedBank } from './layout.ts'
import { variationKeys, variationsOf } from './variations.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { isDrumRack } from '../../set/devices.ts'
import type { Arranged } from '../../set/layouts/arrange.ts'
import type { Parameter } from '../../set/parameters.ts'
import type { Design } from '../../services/designs.ts'
import type { Services } from '../../services/index.ts'
import { showOnSwitch } from './chains.ts'
import { extrasOf, isLooper } from './extras.ts'
import { pictureView } from './pictures.ts'
import { star, starredOn, type StarServices } from './stars.ts'

const REMEMBERED_DEVICES = 64

const choice = v.object({ device: chosenId<'Device'>(), bank: field.whole(), search: field.name })
type Choice = v.InferOutput<typeof choice>

interface Banks {
  banks: (NamedBank & Partial<Arranged>)[]
  design: Design | null | undefined
  starred: Parameter[]
  reading: boolean
}

/** Max is not told which macros are mapped. One that is takes its parameter's name, unless it has several. */
function unusedMacros(live: Live, rack: Id<'RackDevice'>, macros: readonly (Parameter | 0)[]): Parameter[] {
  const all = macros.flatMap((macro) => macro || [])
  const unnamed = all.filter((macro) => /^Macro \d+$/.test(live.get(macro, 'name')))
  return unnamed.length < all.length || !live.get(rack, 'has_macro_mappings') ? unnamed : []
}

export class Panels {
  private readonly layouts: Layouts
  /** Oldest first. */
  private readonly chosen: ClientValue<Choice[]>

  constructor(private readonly services: StarServices & Pick<Services, 'choices'>) {
    const { live, choices } = services
    this.layouts = new Layouts(live)
    this.chosen = choices.declare(
      'panels',
      v.pipe(v.array(choice), v.maxLength(REMEMBERED_DEVICES)),
      [],
      () => [],
    )
  }

  showBank(session: Session, device: Device, bank: number): Action {
    if (bank >= this.banksOf(device).banks.length) refuse('there is no such bank on this device')
    return this.choose(session, { device, bank, search: '' })
  }

  search(session: Session, device: Device, search: string): Action {
    return this.choose(session, { ...this.choiceFor(session, device), search: search.trim() })
  }

  /** The first star adds a bank in front, and the bank on show must stay the same one. */
  star(session: Session, device: Device, parameter: number, on: boolean): Action {
    const choice = this.choiceFor(session, device)
    const before = starredOn(this.services, device) ?? []
    const after = on ? 1 : before.filter((other) => other !== parameter).length
    const bank = Math.max(0, choice.bank + Math.sign(after) - Math.sign(before.length))
    return inTurn(star(this.services, device, parameter, on), this.choose(session, { ...choice, bank }))
  }

  view(view: View, device: Device): void {
    const { session, live } = view
    const location = locateUsable(session, device)
    if (!location) return
    const { layouts } = this
    const { choice, banks, bank, design, starred, reading } = this.shown(session, device)
    const { members, parameters: own } = banks[bank] ?? {}
    const { designs } = this.services
    const indexes = members?.map(({ index }) => index) ?? []
    const sure = !reading && (!design || designs.confirms(device, design, indexes, true))
    const parameters = sure ? (own ?? layouts.search(device, choice.search)) : []
    const rack = asRack(live, device)
    const idle =
      design && sure
        ? designs.idle(device, design, indexes).map((index) => design.controls[index] as Parameter)
        : []
    const hidden = rack && bank === Math.sign(starred.length) ? unusedMacros(live, rack, parameters) : idle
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
      titles: sure ? members?.map(({ title }) => title) : undefined,
      hidden: hidden.length > 0 ? hidden : undefined,
      starred: starred.length > 0 ? starred.filter((id) => parameters.includes(id)) : undefined,
      state: live.isUnreadable(device) ? 'unreadable' : sure ? undefined : 'reading',
      rack: rack ? (isDrumRack(live, rack) ? 'drums' : 'chains') : undefined,
    })
    if (rack) view.show('variationKeys', [device], variationKeys(live, rack))
    for (const parameter of parameters) if (parameter) showControl(view, parameter)
    view.part(`check ${parameters.join()}`, () => layouts.check(device, parameters))
    if (on) showOnSwitch(view, on)
  }

  pictureView(view: View, device: Device): void {
    const { live, session } = view
    if (!locateUsable(session, device)) return
    const { banks, bank, design } = this.shown(session, device)
    const picture = banks[bank]?.picture
    if (design && picture) pictureView(view, this.services.designs, device, design, picture)
    view.part('extras', (part) => {
      const settings = extrasOf(live, device)
      if (settings.length > 0 || isLooper(live, device))
        part.show('extras', [device], { settings, ...(isLooper(live, device) && { looper: true }) })
    })
  }

  private shown(session: Session, device: Device): Banks & { choice: Choice; bank: number } {
    const choice = this.choiceFor(session, device)
    const all = this.banksOf(device)
    return { ...all, choice, bank: choice.search ? -1 : Math.min(choice.bank, all.banks.length - 1) }
  }

  private banksOf(device: Device): Banks {
    const design = this.services.designs.of(device)
    const starred = starredOn(this.services, device)
    const own = starred?.length ? [{ name: 'Starred', parameters: starred }] : []
    const laidOut = design?.banks.map((bank) => ({
      ...bank,
      parameters: bank.members.map(({ index }) => design.controls[index] as Parameter),
    }))
    const rest =
      laidOut ?? (design === null ? [{ name: 'Main', parameters: [] }] : this.layouts.banksOf(device))
    return { design, starred: starred ?? [], banks: [...own, ...rest], reading: design === null || !starred }
  }

  private choiceFor(session: Session, device: Device): Choice {
    return this.chosen.get(session).find((made) => made.device === device) ?? { device, bank: 0, search: '' }
  }

  private choose(session: Session, made: Choice): Action {
    const others = this.chosen.peek(session).filter(({ device }) => device !== made.device)
    return ({ reply }) => this.chosen.set(reply, [...others, made].slice(-REMEMBERED_DEVICES))
  }
}
