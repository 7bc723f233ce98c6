// From what a client picks up to the control that the set stores.
import type { Item } from '../../../../protocol/table.ts'
import type { Id } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import { rangeOf, type Parameter } from '../../set/parameters.ts'
import { canArm, isMain } from '../../set/tracks.ts'
import type { Session } from '../../runtime/session.ts'
import { cellById, columnById, requireClip, rowOf, sceneAt } from '../../services/cells.ts'
import { selectedParameter } from '../../services/current.ts'
import type { Services } from '../../services/index.ts'
import { cueById, parameterById, trackById } from '../../services/lookup.ts'
import { FRESH } from '../../services/slots.ts'
import type { StoredAction } from '../../services/stored/contents.ts'
import type { NewControl } from './draft.ts'

export type ItemServices = Pick<Services, 'live' | 'store' | 'references'>

export const actionControl = (does: StoredAction['does']): NewControl => ({
  action: { does, name: null, color: null },
})

export function parameterControl({ live, references }: ItemServices, parameter: Parameter): NewControl {
  const { min, max, stepped } = rangeOf(live, parameter)
  const isSwitch = stepped && max - min === 1
  return { slot: { ...FRESH, target: references.refer(parameter), ...(isSwitch && { form: 'button' }) } }
}

function objectOf(session: Session, item: Extract<Item, { id: number } | { kind: 'clip' }>): Id {
  const { live } = session
  if (item.kind === 'clip') return requireClip(live, cellById(session, item.track, item.scene))
  if (item.kind === 'scene') return sceneAt(live, rowOf(live, item.id))
  if (item.kind === 'cue') return cueById(live, item.id)
  if (item.kind === 'stop') return columnById(session, item.id)
  const track = trackById(session, item.id)
  if (item.kind === 'arm' && !canArm(live, track)) refuse('that track cannot be armed')
  return isMain(live, track) ? refuse(`Main has no ${item.kind}`) : track
}

export function controlFor(services: ItemServices, session: Session, item: Item): NewControl {
  const { live, store, references } = services
  if (item.kind === 'parameter') {
    const id = item.id || selectedParameter(live) || refuse('click a parameter in Live first')
    return parameterControl(services, parameterById(session, id).id)
  }
  if (item.kind === 'clip' || 'id' in item)
    return actionControl({ kind: item.kind, target: references.refer(objectOf(session, item)) })
  const named = item.kind === 'snapshot' ? [item.snapshot] : item.kind === 'morph' ? item.snapshots : []
  const unknown = named.find((name) => !store.contents.snapshots.some((snapshot) => snapshot.name === name))
  return unknown === undefined ? actionControl(item) : refuse(`there is no snapshot "${unknown}"`)
}
