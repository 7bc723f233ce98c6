// Racks, chains and devices, for finding one's way.
import { ROW_TYPE, type NavRow, type TreeNode } from '../../../../protocol/table.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll } from '../../live/signals.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'
import { isChainStep, isParameter, locate, ownerAt, type Location } from '../../set/location.ts'
import { shortName, upperHex } from '../../set/spelling.ts'
import { focusedDevice } from '../focus.ts'
import { reachable } from '../reach.ts'

type Owner = Id<'Track'> | Id<'Chain'>

const deviceNode = (live: Live, id: Device, owner: Owner): TreeNode => ({
  id,
  name: live.get(id, 'name'),
  color: live.get(owner, 'color'),
  kind: asRack(live, id) ? 'rack' : 'device',
})

const chainNode = (live: Live, id: Id<'Chain'>): TreeNode => ({
  id,
  name: live.get(id, 'name'),
  color: live.get(id, 'color'),
  kind: 'chain',
})

const devicesIn = (live: Live, owner: Owner): TreeNode[] =>
  mapAll(live.get(owner, 'devices'), (device) => deviceNode(live, device, owner))

function chainsIn(live: Live, device: Device): TreeNode[] {
  const rack = asRack(live, device)
  return rack ? mapAll(chainsOf(live, rack), (chain) => chainNode(live, chain)) : []
}

function childrenView(view: View, id: number): void {
  const { live } = view
  const location = reachable(view.session, id)
  if (!location || isParameter(location)) return
  if (location.member === 'devices') view.show('children', [id], chainsIn(live, id as Device))
  else if (location.steps.length === 1 || isChainStep(location)) {
    view.show('children', [id], devicesIn(live, id as Owner))
  }
}

export function openNodesView(view: View): void {
  for (const id of view.session.watch.get()?.open ?? []) view.part(id, (part) => childrenView(part, id))
}

export function selectedDeviceView(view: View): void {
  view.show('selectedDevice', [], focusedDevice(view.session) || -1)
}

function navRows(live: Live, device: Device, location: Location): NavRow[] {
  const above = location.steps.slice(0, -1).filter(({ member }) => member !== 'drum_pads')
  const depth = above.length - 1
  // Clients expect these uneven indents: ancestors step by two, and only `indent` starts from 0.
  const shift = Math.max(0, 2 * depth - 1)
  const row = (node: TreeNode, type: number, indent: number, raw: number, parent: Id): NavRow => [
    type,
    node.id,
    shortName(node.name),
    upperHex(node.color),
    indent + shift,
    raw,
    parent,
  ]
  const ancestors = above.slice(1).map((step, i) => {
    const parent = above[i]?.id as Owner
    const node = isChainStep(step)
      ? chainNode(live, step.id as Id<'Chain'>)
      : deviceNode(live, step.id as Device, parent)
    return row(node, ROW_TYPE[node.kind], 2 * (i - depth) + 1, 2 * (i - depth), parent)
  })
  const owner = ownerAt(location)
  const siblings = devicesIn(live, owner).flatMap((node) => [
    row(node, ROW_TYPE[node.kind], 0, 0, owner),
    ...(node.id === device ? chainsIn(live, device) : []).map((chain) =>
      row(chain, ROW_TYPE.childChain, 1, 1, owner),
    ),
  ])
  return [...ancestors, ...siblings]
}

export function navView(view: View): void {
  const device = focusedDevice(view.session)
  const location = locate(view.live, device)
  view.show('navDevices', [], device && location ? navRows(view.live, device, location) : [])
}
