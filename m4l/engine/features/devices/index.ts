// The app's Device page: the selected device, the pinned ones and the shortcuts.
import { LIMITS, type devicesFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Device } from '../../set/banks.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { View } from '../../runtime/view.ts'
import type { Services } from '../../services/index.ts'
import { deviceById } from '../../services/lookup.ts'
import { showSelectedDevice } from '../../services/show.ts'
import { Panels } from './panel.ts'
import { onVariation, rackById, randomizeMacros, storeVariation } from './racks.ts'

export function devicesEngine({
  live,
  choices,
  focus,
  store,
  references,
  links,
}: Pick<Services, 'live' | 'choices' | 'focus' | 'store' | 'references' | 'links'>): Feature<
  typeof devicesFeature
> {
  const panels = new Panels(live, choices)

  function panelsView(view: View): void {
    const { session } = view
    const pins = store.contents.pins.map((key) => links.describe(session, key))
    view.show('pins', [], pins)
    for (const device of [focus.device(session), ...pins.map(({ id }) => id as Device)]) {
      if (device) view.part(device, (part) => panels.view(part, device))
    }
  }

  function shortcutsView(view: View): void {
    view.show(
      'shortcuts',
      [],
      store.contents.shortcuts.map((key) => (key ? links.describe(view.session, key) : null)),
    )
  }

  return {
    commands: {
      panelBank: (session, bank, id) => panels.showBank(session, deviceById(session, id).id, bank),
      panelSearch: (session, search, id) => panels.search(session, deviceById(session, id).id, search),
      panelRandomize: (session, _, id) => randomizeMacros(rackById(session, id)),
      panelStore: (session, _, id) => storeVariation(rackById(session, id)),
      panelRecall: (session, index, id) => onVariation(live, rackById(session, id), index, 'recall'),
      panelDelete: (session, index, id) => onVariation(live, rackById(session, id), index, 'delete'),
      pin(session, id) {
        const key = references.refer(deviceById(session, id).id)
        return store.editing(({ pins }) => {
          if (pins.includes(key)) return {}
          if (pins.length === LIMITS.pins) refuse(`at most ${LIMITS.pins} devices can be pinned`)
          return { pins: [...pins, key] }
        })
      },
      unpin: (_, index) =>
        store.editing(({ pins }) => {
          if (index >= pins.length) refuse(`there is no pin ${index}`)
          return { pins: pins.filter((_, i) => i !== index) }
        }),
    },
    topics: {
      devices(view) {
        showSelectedDevice(view, focus)
        view.parts({ panels: panelsView, shortcuts: shortcutsView })
      },
    },
  }
}
