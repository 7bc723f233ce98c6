// The app's Device page: the selected device, the pinned ones and the shortcuts.
import { LIMITS, type DeviceLink, type devicesFeature } from '../../../../protocol/table.ts'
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
import { chainView, rackView } from './chains.ts'
import { asLooper, chooseExtra } from './extras.ts'

export function devicesEngine(
  services: Pick<
    Services,
    'live' | 'choices' | 'focus' | 'store' | 'references' | 'links' | 'designs' | 'stars'
  >,
): Feature<typeof devicesFeature> {
  const { live, focus, store, references, links } = services
  const panels = new Panels(services)

  const pinsOf = ({ session }: View): DeviceLink[] =>
    store.contents.pins.map((key) => links.describe(session, key))

  function eachPanel(view: View, render: (part: View, device: Device) => void): void {
    for (const device of [focus.device(view.session), ...pinsOf(view).map(({ id }) => id as Device)]) {
      if (device) view.part(device, (part) => render(part, device))
    }
  }

  function panelsView(view: View): void {
    view.show('pins', [], pinsOf(view))
    eachPanel(view, (part, device) => panels.view(part, device))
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
      panelStar: (session, { parameter, on }, id) =>
        panels.star(session, deviceById(session, id).id, parameter, on),
      panelChoose: (session, { key, index }, id) => chooseExtra(live, deviceById(session, id).id, key, index),
      looperPlay: (session, key, id) => calling(asLooper(live, deviceById(session, id).id), key),
      looperEdit: (session, key, id) => calling(asLooper(live, deviceById(session, id).id), key),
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
      pictures: (view) => eachPanel(view, (part, device) => panels.pictureView(part, device)),
      chain: (view, asked) => chainView(view, focus, asked()),
      rack: (view, asked) => rackView(view, asked()),
      devices(view) {
        showSelectedDevice(view, focus)
        view.parts({ panels: panelsView, shortcuts: shortcutsView })
      },
    },
  }
}
