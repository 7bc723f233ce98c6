// The slots, as the app maps, plays and shows them.
import { LIMITS, type slotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { replaced, sequence } from '../../set/lists.ts'
import { textAt } from '../../set/parameters.ts'
import { requireActivator } from '../../set/strip.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Services } from '../../services/index.ts'
import { trackById } from '../../services/lookup.ts'
import { endsOf, slotLevelOf, type MappedSlot, type Target } from '../../services/slot-range.ts'
import { slotsIn } from '../../services/slots.ts'
import { withPadMoved } from './pads.ts'
import { describeRange, typeEnd } from './range.ts'
import { describeTargets, targetCommands } from './targets.ts'
import { inTurn, type Action } from '../../runtime/writer.ts'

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

  function targetOf(session: Session, slot: number, id: number): [MappedSlot, Target] {
    const mapped = slots.requireMapped(session, slot)
    return [
      mapped,
      mapped.targets.find((target) => target.id === id) ?? refuse(`slot ${slot} now holds another parameter`),
    ]
  }

  return {
    commands: {
      slotMap: (session, id, slot) =>
        id === 0 ? slots.mapSelected(session, slot) : slots.map(session, slot, id),
      trackMapMute: (session, slot, track) =>
        slots.map(session, slot, requireActivator(session.live, trackById(session, track))),
      ...targetCommands({ store, references }),
      slotEdit: (_, settings, slot) =>
        store.editing((contents) => {
          const action = contents.actions[slot - 1]
          if (action) {
            const { name = action.name, color = action.color } = settings
            return { actions: replaced(contents.actions, slot - 1, { ...action, name, color }) }
          }
          const stored = contents.slots[slot - 1] ?? refuse(`slot ${slot} is empty`)
          return { slots: replaced(contents.slots, slot - 1, { ...stored, ...settings }) }
        }),
      slotMove: (session, fader, slot, id) =>
        slots.move(session.live, stillHolding(session, slot, id), fader),
      slotReset: (session, _, slot, id) => slots.reset(session.live, stillHolding(session, slot, id)),
      slotType(session, text, slot, id) {
        const mapped = stillHolding(session, slot, id)
        if (!mapped.stored.more) return parameters.type(mapped.id, text, endsOf(session.live, mapped))
        const percent = Number(/^\s*(\d+([.,]\d*)?)\s*%?\s*$/.exec(text)?.[1]?.replace(',', '.'))
        return percent <= 100
          ? slots.move(session.live, mapped, percent / 100)
          : refuse('type a percentage, from 0 to 100')
      },
      slotTypeEnd(session, { end, text }, slot, id) {
        const find = (): [MappedSlot, Target] => targetOf(session, slot, id)
        return (write) => typeEnd(store, write, find, end === 'top' ? 1 : 0, text)
      },
      targetTextAt(session, position, slot, id) {
        const text = textAt(session.live, targetOf(session, slot, id)[1].id, position)
        return ({ reply }) => reply.emit('slotTextAt', [slot], text)
      },
      slotTextAt(session, position, slot) {
        const text = textAt(session.live, slots.requireMapped(session, slot).id, position)
        return ({ reply }) => reply.emit('slotTextAt', [slot], text)
      },
      padMove: (_, to, slot) => store.editing((contents) => withPadMoved(contents, slot, to), 'Move a pad'),
      slotTouch(session, down, slot) {
        const finger = (index: number): string => `slot ${slot} ${index}`
        const throttle: Action = ({ reply }) => reply.outbox.setHeld('slotLevel', [slot], down)
        if (!down)
          return inTurn(...sequence(0, LIMITS.targets).map((i) => touches.lift(session, finger(i))), throttle)
        const { targets, stored } = slots.requireMapped(session, slot)
        return inTurn(
          ...targets.map(({ id }, i) => touches.land(session, finger(i), id, stored.momentary)),
          throttle,
        )
      },
    },
    topics: {
      slots(view, asked) {
        view.show('xyPairs', [], slots.firstPairs)
        for (const slot of slotsIn(asked().window, asked().more))
          view.part(slot, (part) => slotView(part, slot))
      },
      slotRange(view, asked) {
        const { slot } = asked()
        const stored = slots.visible(view.session, slot)
        const mapped = slots.mapped(stored)
        if (stored)
          view.show('slotTargets', [slot], describeTargets(view.live, { slots, references }, stored))
        if (mapped) view.show('slotRange', [slot], describeRange(view.live, mapped))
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
