// A rack's macros and variations.
import type { Panel } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { asRack, type Device } from '../../set/banks.ts'
import { refuse } from '../../refusal.ts'
import { requireFocusedDevice } from '../focus.ts'
import { deviceById } from '../reach.ts'

type Rack = Id<'RackDevice'>

export function variationsOf(live: Live, device: Device): Panel['variations'] {
  const rack = asRack(live, device)
  if (!rack) return undefined
  const count = live.get(rack, 'variation_count')
  return { count, selected: count > 0 ? live.get(rack, 'selected_variation_index') : -1 }
}

/** The selected one, without an id. */
function rackOf(session: Session, id: number = requireFocusedDevice(session)): Rack {
  return asRack(session.live, deviceById(session, id).id) || refuse('that device is not a rack')
}

function randomize(session: Session, _: null, id?: number): void {
  session.live.call(rackOf(session, id), 'randomize_macros')
}

function store(session: Session, _: null, id?: number): void {
  const { live } = session
  const rack = rackOf(session, id)
  live.call(rack, 'store_variation')
  const count = live.fresh(rack, 'variation_count')
  if (count > 0) live.set(rack, 'selected_variation_index', count - 1)
}

function onVariation(action: 'recall_selected_variation' | 'delete_selected_variation') {
  return (session: Session, index: number, id?: number): void => {
    const { live } = session
    const rack = rackOf(session, id)
    if (index >= live.get(rack, 'variation_count')) refuse(`there is no variation ${index}`)
    live.set(rack, 'selected_variation_index', index)
    live.call(rack, action)
  }
}

export const rackHandlers = {
  macrosRandomize: randomize,
  panelRandomize: randomize,
  variationStore: store,
  panelStore: store,
  variationRecall: onVariation('recall_selected_variation'),
  panelRecall: onVariation('recall_selected_variation'),
  variationDelete: onVariation('delete_selected_variation'),
  panelDelete: onVariation('delete_selected_variation'),
  hideChains(session, id) {
    const { live } = session
    live.set(live.get(rackOf(session, id), 'view'), 'is_showing_chain_devices', false)
  },
} satisfies SomeHandlers
