// The devices and chains of the tree.
import type { TreeNode } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll } from '../../live/signals.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'

export type Owner = Id<'Track'> | Id<'Chain'>

export const deviceNode = (live: Live, id: Device, owner: Owner): TreeNode => ({
  id,
  name: live.get(id, 'name'),
  color: live.get(owner, 'color'),
  kind: asRack(live, id) ? 'rack' : 'device',
})

export const chainNode = (live: Live, id: Id<'Chain'>): TreeNode => ({
  id,
  name: live.get(id, 'name'),
  color: live.get(id, 'color'),
  kind: 'chain',
})

export const devicesIn = (live: Live, owner: Owner): TreeNode[] =>
  mapAll(live.get(owner, 'devices'), (device) => deviceNode(live, device, owner))

export function chainsIn(live: Live, device: Device): TreeNode[] {
  const rack = asRack(live, device)
  return rack ? mapAll(chainsOf(live, rack), (chain) => chainNode(live, chain)) : []
}
