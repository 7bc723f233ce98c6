// A rack's macros and variations.
import type { Panel } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import { asRack, type Device } from '../../set/banks.ts'
import type { Session } from '../../runtime/session.ts'
import { calling, inTurn, setting, type Action } from '../../runtime/writer.ts'
import { deviceById } from '../../services/lookup.ts'

type Rack = Id<'RackDevice'>

export function variationsOf(live: Live, device: Device): Panel['variations'] {
  const rack = asRack(live, device)
  if (!rack) return undefined
  const count = live.get(rack, 'variation_count')
  return { count, selected: count > 0 ? live.get(rack, 'selected_variation_index') : -1 }
}

export function rackById(session: Session, id: number): Rack {
  return asRack(session.live, deviceById(session, id).id) || refuse('that device is not a rack')
}

export const randomizeMacros = (rack: Rack): Action => calling(rack, 'randomize_macros')

export const storeVariation =
  (rack: Rack): Action =>
  (write) => {
    write.call(rack, 'store_variation')
    const count = write.live.fresh(rack, 'variation_count')
    if (count > 0) write.set(rack, 'selected_variation_index', count - 1)
  }

export function onVariation(live: Live, rack: Rack, index: number, action: 'recall' | 'delete'): Action {
  if (index >= live.get(rack, 'variation_count')) refuse(`there is no variation ${index}`)
  return inTurn(
    setting(rack, 'selected_variation_index', index),
    calling(rack, `${action}_selected_variation`),
  )
}
