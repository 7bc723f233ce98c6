// Playing the selected device, and the shortcuts to others.
import { commands, type knobblerDevices } from '../../../protocol/table.ts'
import type { Id } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { onSwitchOf } from '../set/banks.ts'
import { replaced } from '../set/lists.ts'
import type { Parameter } from '../set/parameters.ts'
import type { Feature } from '../runtime/feature.ts'
import { BARRED_TRACK, requireAccess } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import { calling, inTurn, type Action } from '../runtime/writer.ts'
import type { Services } from '../services/index.ts'
import { rackById } from '../services/lookup.ts'
import type { Key } from '../services/stored/contents.ts'
import { onVariation, storeVariation } from '../features/devices/variations.ts'
import type { ShownBank } from './bank.ts'
import { EMPTY_COLOR, EMPTY_NAME, hex } from './spelling.ts'

export function shortcutsView(
  view: View,
  { store, links, references }: Pick<Services, 'store' | 'links' | 'references'>,
): void {
  store.contents.shortcuts.forEach((key, i) => {
    const link = key ? links.describe(view.session, key) : null
    const shown = link?.barred ? null : link
    const missing = key && shown?.id === 0 && !references.isSearching(key)
    view.show('shortcutName', [i + 1], missing ? `${shown.name} (missing)` : (shown?.name ?? EMPTY_NAME))
    view.show('shortcutColor', [i + 1], `${hex(shown?.color ?? EMPTY_COLOR)}ff`)
  })
}

export function deviceCommands(
  {
    live,
    focus,
    parameters,
    store,
    links,
    references,
  }: Pick<Services, 'live' | 'focus' | 'parameters' | 'store' | 'links' | 'references'>,
  bank: ShownBank,
): Feature<typeof knobblerDevices> {
  const rack = (session: Session): Id<'RackDevice'> => rackById(session, focus.requireDevice(session))
  const onSwitch = (session: Session): Parameter =>
    onSwitchOf(live, focus.requireDevice(session)) || refuse('this device has no on switch')
  const setShortcut = (number: number, key: Key | null): Action =>
    store.editing(({ shortcuts }) => ({ shortcuts: replaced(shortcuts, number - 1, key) }))

  function follow(session: Session, shortcut: Key): Action {
    const { name, barred } = links.describe(session, shortcut)
    if (barred) refuse(BARRED_TRACK)
    const device = links.device(shortcut)
    if (device) return focus.select(session, device.location.track, device.id)
    if (references.isSearching(shortcut)) refuse('its device is still being looked for')
    return refuse(`"${name}" is missing from the set; empty the shortcut to use it for another device`)
  }

  return {
    commands: {
      bankValue: (session, position, place) => parameters.move(bank.parameter(session, place), position),
      bankDefault: (session, _, place) =>
        inTurn(parameters.reset(bank.parameter(session, place)), ({ reply }) =>
          reply.outbox.resendAt('bankValue', [place]),
        ),
      bankSelect: (session, _, number) =>
        bank.choose(
          session,
          () => number - 1,
          () => refuse(`there is no bank ${number}`),
        ),
      bankPrevious: (session) => bank.choose(session, (index) => index - 1),
      bankNext: (session) => bank.choose(session, (index) => index + 1),
      deviceOn: (session, on) => parameters.move(onSwitch(session), Number(on)),
      deviceToggle(session) {
        const on = onSwitch(session)
        return parameters.move(on, live.get(on, 'value') > 0 ? 0 : 1)
      },
      macrosRandomize: (session) => calling(rack(session), 'randomize_macros'),
      variationStore: (session) => storeVariation(live, rack(session)),
      variationRecall: (session, index) => onVariation(live, rack(session), index, 'recall'),
      variationDelete: (session, index) => onVariation(live, rack(session), index, 'delete'),
      shortcutPress(session, _, number) {
        const stored = store.contents.shortcuts[number - 1]
        if (stored) return follow(session, stored)
        requireAccess(session, commands.shortcutUnmap)
        return setShortcut(number, references.refer(focus.requireDevice(session)))
      },
      shortcutUnmap: (_session, _, number) => setShortcut(number, null),
    },
  }
}
