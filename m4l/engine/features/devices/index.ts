// The app's Device page: the selected device, the pinned ones and the shortcuts.
import { LIMITS, type devicesFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Device } from '../../set/banks.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { View } from '../../runtime/view.ts'
import { calling, type Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { deviceById, rackById } from '../../services/lookup.ts'
import { showSelectedDevice } from '../../services/show.ts'
import type { Key } from '../../services/stored/contents.ts'
import { Panels } from './panel.ts'
import { onVariation, onVariationKey, storeVariation } from './variations.ts'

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

  function unpin(key: Key | undefined): Action {
    if (!key) refuse('there is no such pin any more')
    return store.editing(({ pins }) => ({ pins: pins.filter((other) => other !== key) }))
  }

  return {
    commands: {
      panelBank: (session, bank, id) => panels.showBank(session, deviceById(session, id).id, bank),
      panelSearch: (session, search, id) => panels.search(session, deviceById(session, id).id, search),
      panelRandomize: (session, _, id) => calling(rackById(session, id), 'randomize_macros'),
      panelStore: (session, _, id) => storeVariation(live, rackById(session, id)),
      panelRecall: (session, index, id) => onVariation(live, rackById(session, id), index, 'recall'),
      panelDelete: (session, index, id) => onVariation(live, rackById(session, id), index, 'delete'),
      variationKeyRecall: (session, key, id) => onVariationKey(live, rackById(session, id), key, 'recall'),
      variationKeyDelete: (session, key, id) => onVariationKey(live, rackById(session, id), key, 'delete'),
      pin(session, id) {
        const key = references.refer(deviceById(session, id).id)
        return store.editing(({ pins }) => {
          if (pins.includes(key)) return {}
          if (pins.length === LIMITS.pins) refuse(`at most ${LIMITS.pins} devices can be pinned`)
          return { pins: [...pins, key] }
        })
      },
      unpin: (_, index) => unpin(store.contents.pins[index]),
      panelUnpin(session, _, id) {
        const device = deviceById(session, id).id
        return unpin(store.contents.pins.find((key) => links.device(key)?.id === device))
      },
      unpinMissing: (session, name) =>
        unpin(
          store.contents.pins.find((key) => !links.device(key) && links.describe(session, key).name === name),
        ),
    },
    topics: {
      devices(view) {
        showSelectedDevice(view, focus)
        view.parts({ panels: panelsView, shortcuts: shortcutsView })
      },
    },
  }
}
