// Shortcuts and pins: devices that the set remembers.
import { LIMITS, type DeviceLink } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import { mayReach, requireUnlocked } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Device } from '../../set/banks.ts'
import { replaced } from '../../set/lists.ts'
import { colorAt } from '../../set/location.ts'
import { EMPTY_COLOR, EMPTY_NAME, hex } from '../../set/spelling.ts'
import { refuse } from '../../refusal.ts'
import type { Key } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { Store } from '../../services/stored/store.ts'
import { focusOn, requireFocusedDevice } from '../focus.ts'
import { deviceById, storeToEdit, type Placed } from '../reach.ts'

function deviceAt(session: Session, key: Key | null | undefined): Placed<Device> | null {
  const target = key ? session.engine.own(References).target(key) : null
  return target?.location.member === 'devices' && mayReach(session, target.location.track)
    ? (target as Placed<Device>)
    : null
}

export function linkTo(session: Session, key: Key): DeviceLink {
  const { live, engine } = session
  const device = deviceAt(session, key)
  if (device)
    return { id: device.id, name: live.get(device.id, 'name'), color: colorAt(live, device.location) }
  const { label, color } = engine.own(References).fingerprint(key)
  return { id: 0, name: label, color }
}

const shortcutsOf = (session: Session): (DeviceLink | null)[] =>
  session.engine.own(Store).contents.shortcuts.map((key) => (key ? linkTo(session, key) : null))

export function shortcutsView(view: View): void {
  view.show('shortcuts', [], shortcutsOf(view.session))
}

export function standardShortcutsView(view: View): void {
  const { engine } = view.session
  shortcutsOf(view.session).forEach((link, i) => {
    const key = engine.own(Store).contents.shortcuts[i]
    const missing = key && link?.id === 0 && !engine.own(References).isSearching(key)
    view.show('shortcutName', [i + 1], missing ? `${link.name} (missing)` : (link?.name ?? EMPTY_NAME))
    view.show('shortcutColor', [i + 1], `${hex(link?.color ?? EMPTY_COLOR)}ff`)
  })
}

function storeOf(session: Session): Store {
  requireUnlocked(session)
  return storeToEdit(session)
}

export const linkHandlers = {
  shortcutPress(session, _, number) {
    const references = session.engine.own(References)
    const stored = session.engine.own(Store).contents.shortcuts[number - 1]
    const device = deviceAt(session, stored)
    if (device) return focusOn(session, device.location.track, device.id)
    if (stored && references.isSearching(stored)) refuse('its device is still being looked for')
    const store = storeOf(session)
    const key = references.refer(requireFocusedDevice(session))
    store.edit(({ shortcuts }) => ({ shortcuts: replaced(shortcuts, number - 1, key) }))
  },
  shortcutUnmap: (session, _, number) =>
    storeOf(session).edit(({ shortcuts }) => ({ shortcuts: replaced(shortcuts, number - 1, null) })),
  pin(session, id) {
    const store = storeOf(session)
    const key = session.engine.own(References).refer(deviceById(session, id).id)
    store.edit(({ pins }) => {
      if (pins.includes(key)) return {}
      if (pins.length === LIMITS.pins) refuse(`at most ${LIMITS.pins} devices can be pinned`)
      return { pins: [...pins, key] }
    })
  },
  unpin: (session, index) =>
    storeOf(session).edit(({ pins }) => {
      if (index >= pins.length) refuse(`there is no pin ${index}`)
      return { pins: pins.filter((_, i) => i !== index) }
    }),
} satisfies SomeHandlers
