// The 32 slots, by their number.
import { commands, LIMITS, type CommandValue, type knobblerSlots } from '../../../protocol/table.ts'
import { refuse } from '../refusal.ts'
import { replaced, sequence, withEntry } from '../set/lists.ts'
import type { Parameter } from '../set/parameters.ts'
import { faderOn, requireActivator, sendOn } from '../set/strip.ts'
import { crossfaderOf } from '../set/tracks.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Feature } from '../runtime/feature.ts'
import { requireAccess } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import { inTurn, refusedLater, type Action } from '../runtime/writer.ts'
import type { Services } from '../services/index.ts'
import { stripAt } from '../services/lookup.ts'
import { slotLevelOf } from '../services/slot-range.ts'
import type { Slots } from '../services/slots.ts'
import type { ShownBank } from './bank.ts'
import { EMPTY_COLOR, EMPTY_NAME, upperHex } from './spelling.ts'

/** The finger that maps a slot is still on its fader, and must not move the parameter. */
const DEAF_MS = 500

const apartFrom = (pairs: number[], ...slots: number[]): number[] =>
  pairs.filter((first) => !slots.includes(first) && !slots.includes(first + 1))

function slotView(view: View, slots: Slots, slot: number): void {
  const { session, live } = view
  const at: [number] = [slot]
  const stored = slots.visible(session, slot)
  const shown = stored && slots.describe(session, stored)
  const mapped = slots.mapped(stored)
  const missing = shown?.status === 'missing'
  const [position, text, automation] = mapped
    ? slotLevelOf(live, mapped)
    : [0, missing ? 'missing' : EMPTY_NAME, 0]
  view.show('slotName', at, missing ? `${shown.name} (missing)` : (shown?.name ?? EMPTY_NAME))
  view.show('slotDevice', at, shown?.device ?? EMPTY_NAME)
  view.show('slotTrack', at, shown?.track ?? EMPTY_NAME)
  view.show('slotColor', at, `${upperHex(shown?.color ?? EMPTY_COLOR)}FF`)
  view.show('slotSteps', at, shown?.steps ?? 0)
  view.show('slotItems', at, shown?.items ?? [])
  view.show('slotAutomation', at, automation)
  view.show('slotValue', at, position)
  view.show('slotText', at, text)
}

export function slotsView(view: View, { slots }: Pick<Services, 'slots'>): void {
  view.show('xyPairs', [], slots.firstPairs)
  for (const slot of sequence(1, LIMITS.slots)) view.part(slot, (part) => slotView(part, slots, slot))
}

export function slotCommands(
  { slots, store, focus }: Pick<Services, 'slots' | 'store' | 'focus'>,
  bank: ShownBank,
): Feature<typeof knobblerSlots> {
  const deafUntil = new ClientValue<ReadonlyMap<number, number>>(new Map())
  const resend =
    (slot: number): Action =>
    ({ reply }) =>
      reply.outbox.resendAt('slotValue', [slot])

  function mixerControl(session: Session, { strip, control, send }: CommandValue<'slotMapMixer'>): Parameter {
    const { live } = session
    if (control === 'crossfader') return crossfaderOf(live)
    const track = strip === null ? focus.requireTrack(session) : stripAt(session, strip)
    if (control === 'mute') return requireActivator(live, track)
    return control === 'send'
      ? sendOn(live, track, send)
      : faderOn(live, track, control === 'vol' ? 'volume' : 'panning')
  }

  function mapByTouch(session: Session, slot: number): Action {
    const map = refusedLater(() => {
      requireAccess(session, commands.slotMap)
      return slots.mapSelected(session, slot)
    })
    const deafen: Action = ({ reply }) =>
      deafUntil.set(reply, withEntry(deafUntil.peek(session), slot, Date.now() + DEAF_MS))
    return inTurn(resend(slot), map, deafen)
  }

  return {
    commands: {
      slotValue(session, fader, slot) {
        if (!slots.stored(slot)) return mapByTouch(session, slot)
        if (Date.now() < (deafUntil.peek(session).get(slot) ?? 0)) return resend(slot)
        const mapped = slots.requireMapped(session, slot)
        return slots.move(session.live, mapped, fader)
      },
      slotDefault(session, _, slot) {
        const mapped = slots.requireMapped(session, slot)
        return inTurn(slots.reset(session.live, mapped), resend(slot))
      },
      slotShowTrack: (session, _, slot) =>
        focus.select(session, slots.requireMapped(session, slot).location.track),
      slotMapBank: (session, slot, place) => slots.map(session, slot, bank.parameter(session, place)),
      slotMapMixer: (session, target, slot) => slots.map(session, slot, mixerControl(session, target)),
      slotUnmap: (_session, _, slot) =>
        store.editing(({ slots, pairs }) => ({
          slots: replaced(slots, slot - 1, null),
          pairs: apartFrom(pairs, slot),
        })),
      slotSwap: (_, other, slot) =>
        store.editing(({ slots, pairs }) => {
          const [a = null, b = null] = [slots[slot - 1], slots[other - 1]]
          return {
            slots: replaced(replaced(slots, slot - 1, b), other - 1, a),
            pairs: Boolean(a) === Boolean(b) ? pairs : apartFrom(pairs, slot, other),
          }
        }, `Swap slots ${slot} and ${other}`),
      xyJoin: (_session, _, slot) =>
        store.editing(({ pairs }) => {
          if (slot === LIMITS.slots) refuse('the last slot has none after it')
          if (apartFrom(pairs, slot, slot + 1).length < pairs.length)
            refuse('one of the two is in a pad already')
          return { pairs: [...pairs, slot] }
        }),
      xySplit: (_session, _, slot) =>
        store.editing(({ pairs }) => {
          if (!pairs.includes(slot)) refuse(`no pad begins at slot ${slot}`)
          return { pairs: apartFrom(pairs, slot) }
        }),
    },
  }
}
