// Selecting tracks and devices, and the rows that lead to them.
import { ROW_TYPE, type knobblerNavigation, type NavRow, type TreeNode } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import type { Device } from '../set/banks.ts'
import { isChainStep, locate, ownerAt, type Location } from '../set/location.ts'
import { groupsOf, kindOf } from '../set/tracks.ts'
import type { Feature } from '../runtime/feature.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import { inTurn, NOTHING, setting, type Action } from '../runtime/writer.ts'
import type { Focus } from '../services/focus.ts'
import type { Services } from '../services/index.ts'
import { chainById, deviceById, rackById, stripsOf, trackById } from '../services/lookup.ts'
import { chainNode, chainsIn, deviceNode, devicesIn, type Owner } from '../features/navigation/nodes.ts'
import { shortName, upperHex } from './spelling.ts'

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

export function navView(view: View, focus: Focus): void {
  const device = focus.device(view.session)
  const location = locate(view.live, device)
  view.show('navDevices', [], device && location ? navRows(view.live, device, location) : [])
}

export function navigationCommands({
  live,
  focus,
}: Pick<Services, 'live' | 'focus'>): Feature<typeof knobblerNavigation> {
  function stepTrack(session: Session, by: number): Action {
    const strips = stripsOf(session)
    const track = focus.requireTrack(session)
    const shown = strips.includes(track)
      ? track
      : groupsOf(live, track).find((group) => strips.includes(group))
    const neighbour = shown && strips[strips.indexOf(shown) + by]
    return neighbour ? focus.select(session, neighbour) : NOTHING
  }

  function stepDevice(session: Session, by: number): Action {
    const { id, location } = deviceById(session, focus.requireDevice(session))
    const siblings = live.get(location.chain || location.track, 'devices')
    const neighbour = siblings[siblings.indexOf(id) + by]
    return neighbour ? focus.select(session, location.track, neighbour) : NOTHING
  }

  return {
    commands: {
      gotoTrack: (session, id) => focus.select(session, trackById(session, id)),
      gotoDevice(session, id) {
        const device = deviceById(session, id)
        return focus.select(session, device.location.track, device.id)
      },
      gotoChain(session, id) {
        const { id: chain, location } = chainById(session, id)
        const rack = location.steps.filter(({ member }) => member === 'devices').at(-1)?.id as Device
        return inTurn(
          focus.select(session, location.track, live.get(chain, 'devices')[0] ?? rack),
          focus.followsLive(session) ? setting(live.view, 'selected_chain', chain) : NOTHING,
        )
      },
      previousTrack: (session) => stepTrack(session, -1),
      nextTrack: (session) => stepTrack(session, 1),
      previousDevice: (session) => stepDevice(session, -1),
      nextDevice: (session) => stepDevice(session, 1),
      hideChains: (session, id) =>
        setting(live.get(rackById(session, id), 'view'), 'is_showing_chain_devices', false),
      toggleGroup(session, id) {
        const track = trackById(session, id)
        if (kindOf(live, track) !== 'group') refuse('that track is not a group')
        return setting(track, 'fold_state', !live.get(track, 'fold_state'))
      },
      focusLock: (session, follows) =>
        inTurn(focus.follow(session, follows), ({ reply }) => reply.outbox.resend('focusLock')),
    },
  }
}
