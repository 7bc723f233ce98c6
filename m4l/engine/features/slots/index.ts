// The slots, as the app maps, plays and shows them.
import { LIMITS, type slotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { replaced } from '../../set/lists.ts'
import { textAt } from '../../set/parameters.ts'
import { requireActivator } from '../../set/strip.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Services } from '../../services/index.ts'
import { trackById } from '../../services/lookup.ts'
import { endsOf, fromFader, slotLevelOf, type MappedSlot } from '../../services/slot-range.ts'
import { slotsIn } from '../../services/slots.ts'
import { withPadMoved } from './pads.ts'
import { describeRange, typeEnd } from './range.ts'

export function slotsEngine({
  slots,
  store,
  references,
  parameters,
  touches,
}: Pick<Services, 'slots' | 'store' | 'references' | 'parameters' | 'touches'>): Feature<
  typeof slotsFeature
> {
  function slotView(view: View, slot: number): void {
    const { session, live } = view
    const stored = slots.visible(session, slot)
    if (!stored) return
    view.show('slot', [slot], slots.describe(session, stored))
    view.part('level', (part) => {
      const mapped = slots.mapped(slots.stored(slot))
      if (mapped) part.show('slotLevel', [slot], slotLevelOf(live, mapped))
    })
  }

  function stillHolding(session: Session, slot: number, id: number): MappedSlot {
    const mapped = slots.requireMapped(session, slot)
    return mapped.id === id ? mapped : refuse(`slot ${slot} now holds another parameter`)
  }

  return {
    commands: {
      slotMap: (session, id, slot) =>
        id === 0 ? slots.mapSelected(session, slot) : slots.map(session, slot, id),
      trackMapMute: (session, slot, track) =>
        slots.map(session, slot, requireActivator(session.live, trackById(session, track))),
      slotEdit: (_, settings, slot) =>
        store.editing((contents) => {
          const stored = contents.slots[slot - 1] ?? refuse(`slot ${slot} is empty`)
          return { slots: replaced(contents.slots, slot - 1, { ...stored, ...settings }) }
        }),
      slotMove(session, fader, slot, id) {
        const mapped = stillHolding(session, slot, id)
        return parameters.move(mapped.id, fromFader(session.live, mapped, fader))
      },
      slotReset(session, _, slot, id) {
        const mapped = stillHolding(session, slot, id)
        return parameters.reset(mapped.id, endsOf(session.live, mapped))
      },
      slotType(session, text, slot, id) {
        const mapped = stillHolding(session, slot, id)
        return parameters.type(mapped.id, text, endsOf(session.live, mapped))
      },
      slotTypeEnd(session, { end, text }, slot, id) {
        const mapped = (): MappedSlot => stillHolding(session, slot, id)
        return (write) => typeEnd(store, write, mapped, end === 'top' ? 1 : 0, text)
      },
      slotTextAt(session, position, slot) {
        const text = textAt(session.live, slots.requireMapped(session, slot).id, position)
        return ({ reply }) => reply.emit('slotTextAt', [slot], text)
      },
      padMove: (_, to, slot) => store.editing((contents) => withPadMoved(contents, slot, to), 'Move a pad'),
      slotTouch(session, down, slot) {
        if (!down) return touches.lift(session, `slot ${slot}`)
        const { id, stored } = slots.requireMapped(session, slot)
        return touches.land(session, `slot ${slot}`, id, stored.momentary)
      },
    },
    topics: {
      slots(view, asked) {
        view.show('xyPairs', [], store.contents.pairs)
        for (const slot of slotsIn(asked().window)) view.part(slot, (part) => slotView(part, slot))
      },
      slotRange(view, asked) {
        const { slot } = asked()
        const mapped = slots.mapped(slots.visible(view.session, slot))
        if (mapped) view.show('slotRange', [slot], describeRange(view.live, mapped))
      },
      slotKeys(view) {
        const keys = slotsIn([1, LIMITS.slots]).map(
          (slot) => slots.visible(view.session, slot)?.target ?? null,
        )
        view.show('slotKeys', [], keys)
      },
      // From what is stored, so that it costs Live nothing.
      slotNames(view) {
        const names = slotsIn([1, LIMITS.slots]).map((slot) => {
          const stored = slots.visible(view.session, slot)
          return stored && (stored.name ?? references.names(stored.target).name)
        })
        view.show('slotNames', [], names)
      },
    },
  }
}
