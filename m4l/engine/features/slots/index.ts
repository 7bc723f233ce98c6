// The slots, as the app maps, plays and shows them.
import { LIMITS, type slotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { replaced } from '../../set/lists.ts'
import { requireActivator } from '../../set/strip.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { View } from '../../runtime/view.ts'
import type { Services } from '../../services/index.ts'
import { trackById } from '../../services/lookup.ts'
import { fromFader, slotLevelOf } from '../../services/slot-range.ts'
import { slotsIn } from '../../services/slots.ts'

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
        const mapped = slots.requireMapped(session, slot)
        if (mapped.id !== id) refuse(`slot ${slot} now holds another parameter`)
        return parameters.move(mapped.id, fromFader(session.live, mapped, fader))
      },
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
      // From what is stored, so that it costs Live nothing.
      slotNames(view) {
        const names = slotsIn([1, LIMITS.slots]).map((slot) => {
          const stored = slots.visible(view.session, slot)
          return stored && (stored.name ?? references.fingerprint(stored.target).label)
        })
        view.show('slotNames', [], names)
      },
    },
  }
}
