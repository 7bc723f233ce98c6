// One fader, many parameters.
import { LIMITS, type SlotTarget } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import { refuse } from '../../refusal.ts'
import { replaced } from '../../set/lists.ts'
import { controlOf, textAt } from '../../set/parameters.ts'
import type { Handlers } from '../../runtime/feature.ts'
import type { Action } from '../../runtime/writer.ts'
import { selectedParameter } from '../../services/current.ts'
import type { Services } from '../../services/index.ts'
import { parameterById } from '../../services/lookup.ts'
import { endsOf } from '../../services/slot-range.ts'
import { FRESH } from '../../services/slots.ts'
import { targetsOf, withTargets, type StoredSlot, type StoredTarget } from '../../services/stored/contents.ts'

export function describeTargets(
  live: Live,
  { slots, references }: Pick<Services, 'slots' | 'references'>,
  stored: StoredSlot,
): SlotTarget[] {
  const present = slots.mapped(stored)?.targets ?? []
  return targetsOf(stored).map(({ target: key, ...shape }) => {
    const target = present.find((each) => each.shape.target === key)
    const { name, device = '', track = '' } = target ? slots.namesOf(live, target) : references.names(key)
    if (!target) return { id: 0, name, device, track, ...shape }
    const [bottom, top] = endsOf(live, target)
    const ends: SlotTarget['ends'] = [textAt(live, target.id, bottom), textAt(live, target.id, top)]
    return { id: target.id, name, device, track, ...shape, ends, steps: controlOf(live, target.id).steps }
  })
}

/** A straight line over the whole fader is stored as nothing. */
const tidied = (target: StoredTarget): StoredTarget => ({
  ...target,
  curve: target.curve || undefined,
  travel: target.travel?.[0] === 0 && target.travel[1] === 1 ? undefined : target.travel,
})

export function targetCommands({
  store,
  references,
}: Pick<Services, 'store' | 'references'>): Pick<Handlers, 'slotAddTarget' | 'targetEdit' | 'targetRemove'> {
  const editing = (
    slot: number,
    index: number,
    change: (targets: StoredTarget[]) => StoredTarget[],
  ): Action =>
    store.editing(({ slots }) => {
      const stored = slots[slot - 1] ?? refuse(`slot ${slot} is empty`)
      if (index >= targetsOf(stored).length) refuse(`slot ${slot} has no such target`)
      return { slots: replaced(slots, slot - 1, withTargets(stored, change(targetsOf(stored)))) }
    }, `Edit slot ${slot}`)

  return {
    slotAddTarget(session, { id, ...shape }, slot) {
      const chosen = id || selectedParameter(session.live) || refuse('click a parameter in Live first')
      const added = tidied({
        target: references.refer(parameterById(session, chosen).id),
        range: FRESH.range,
        ...shape,
      })
      return store.editing(({ slots, actions }) => {
        const stored = slots[slot - 1]
        const targets = stored ? targetsOf(stored) : []
        if (actions[slot - 1]) refuse(`slot ${slot} holds an action`)
        if (targets.some(({ target }) => target === added.target))
          refuse(`slot ${slot} moves that parameter already`)
        if (targets.length === LIMITS.targets) refuse(`a slot moves at most ${LIMITS.targets} parameters`)
        return {
          slots: replaced(
            slots,
            slot - 1,
            withTargets(stored ?? { ...FRESH, ...added }, [...targets, added]),
          ),
        }
      })
    },
    targetEdit: (_, shape, slot, index) =>
      editing(slot, index, (targets) =>
        targets.map((each, i) => (i === index ? tidied({ ...each, ...shape }) : each)),
      ),
    targetRemove: (_session, _, slot, index) =>
      editing(slot, index, (targets) =>
        targets.length > 1
          ? targets.filter((_, i) => i !== index)
          : refuse('that is its last target; remove the control instead'),
      ),
  }
}
