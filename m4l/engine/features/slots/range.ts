// The ends of a slot's range, in its parameter's own units.
import type { SlotRange } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import { replaced } from '../../set/lists.ts'
import { controlOf, textAt } from '../../set/parameters.ts'
import { positionForText } from '../../set/typed-value.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { endsOf, type MappedSlot, type Target } from '../../services/slot-range.ts'
import { targetsOf, withTargets } from '../../services/stored/contents.ts'

export function describeRange(live: Live, slot: MappedSlot): SlotRange {
  const [bottom, top] = endsOf(live, slot)
  return {
    ends: [textAt(live, slot.id, bottom), textAt(live, slot.id, top)],
    whole: controlOf(live, slot.id),
  }
}

/** `end` is 0 for the bottom. `find` is asked again afterwards, since the search takes several turns. */
export function* typeEnd(
  store: Services['store'],
  write: Writer,
  find: () => [MappedSlot, Target],
  end: 0 | 1,
  text: string,
): Job {
  const { live } = write
  const [, { id }] = yield* live.scheduler.read(find)
  const position = yield* positionForText(live, id, text)
  yield* write.perform(() => {
    const [{ stored }, target] = find()
    const [bottom, top] = target.shape.range
    const other = endsOf(live, target)[1 - end] as number
    if (position === other || textAt(live, id, position) === textAt(live, id, other))
      refuse('the two ends of a range must differ')
    const range: [number, number] = end ? [bottom, position] : [position, top]
    return store.editing(({ slots }) => {
      const index = slots.indexOf(stored)
      if (index < 0) refuse('the slot was changed meanwhile; try again')
      return {
        slots: replaced(
          slots,
          index,
          withTargets(
            stored,
            targetsOf(stored).map((each) =>
              each.target === target.shape.target ? { ...each, range } : each,
            ),
          ),
        ),
      }
    })
  })
}
