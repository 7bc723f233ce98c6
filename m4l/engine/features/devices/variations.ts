// A rack's variations. Live says only how many there are, so we give each a key, and follow the keys
// through our own changes. After anybody else's, nothing says which is which, and all get new keys.
import type { Panel } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import { asRack, type Device } from '../../set/banks.ts'
import type { Action } from '../../runtime/writer.ts'

type Rack = Id<'RackDevice'>
type Use = 'recall' | 'delete'

const CHANGED = 'the variations have changed since then; choose again'

/** A key from before the set was reopened must not fit one from after. */
let lastKey = Math.floor(Math.random() * 1e9)

export function variationsOf(live: Live, device: Device): Panel['variations'] {
  const rack = asRack(live, device)
  if (!rack) return undefined
  const count = live.get(rack, 'variation_count')
  return { count, selected: count > 0 ? live.get(rack, 'selected_variation_index') : -1 }
}

/** The keys that a change of ours has left, until Live reports that change. */
const ownChange = (live: Live, rack: Rack): { keys?: number[] } =>
  live.memo(`variation change ${rack}`, () => ({}))

/** They last while the rack is on show, since only then would a change be noticed. */
export function variationKeys(live: Live, rack: Rack): number[] {
  return live.memo(`variation keys ${rack}`, () => {
    const count = live.get(rack, 'variation_count')
    const change = ownChange(live, rack)
    const { keys } = change
    change.keys = undefined
    return keys?.length === count ? keys : Array.from({ length: count }, () => ++lastKey)
  })
}

export function storeVariation(live: Live, rack: Rack): Action {
  const [keys, change] = [variationKeys(live, rack), ownChange(live, rack)]
  return (write) => {
    write.call(rack, 'store_variation')
    const count = live.fresh(rack, 'variation_count')
    change.keys = count === keys.length + 1 ? [...keys, ++lastKey] : undefined
    if (count > 0) write.set(rack, 'selected_variation_index', count - 1)
  }
}

export function onVariation(live: Live, rack: Rack, index: number, use: Use): Action {
  const [keys, change] = [variationKeys(live, rack), ownChange(live, rack)]
  if (index >= keys.length) refuse('there is no such variation')
  return (write) => {
    write.set(rack, 'selected_variation_index', index)
    write.call(rack, `${use}_selected_variation`)
    if (use === 'recall') return
    const left = keys.filter((_, i) => i !== index)
    change.keys = live.fresh(rack, 'variation_count') === left.length ? left : undefined
  }
}

export function onVariationKey(live: Live, rack: Rack, key: number, use: Use): Action {
  const keys = variationKeys(live, rack)
  // Live may have yet to report a change.
  if (!keys.includes(key) || live.fresh(rack, 'variation_count') !== keys.length) refuse(CHANGED)
  return onVariation(live, rack, keys.indexOf(key), use)
}
