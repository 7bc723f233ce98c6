// Changing what the slots hold.
import { LIMITS } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import { requireArea, requireUnlocked } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import { replaced } from '../../set/lists.ts'
import type { Parameter } from '../../set/parameters.ts'
import { crossfaderOf, isMain, mixerOf, type Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'
import type { StoredSlot } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { selectedParameter } from '../controls/current.ts'
import { bankParameter } from '../devices/bank.ts'
import { requireFocusedTrack } from '../focus.ts'
import { faderOn, sendOn, stripAt } from '../mixer/strip.ts'
import { parameterById, storeToEdit, trackById } from '../reach.ts'
import { mappedSlot, storedSlot } from './slot.ts'

const FRESH: Omit<StoredSlot, 'target'> = { name: null, color: null, range: [0, 1], momentary: false }

function map(session: Session, slot: number, id: number): void {
  const { engine } = session
  requireUnlocked(session)
  requireArea(session, 'slots')
  const store = storeToEdit(session)
  const parameter = parameterById(session, id).id
  const old = storedSlot(engine, slot)
  const held = mappedSlot(engine, old)
  const settings = old && (!held || held.id === parameter) ? old : FRESH
  const target = engine.own(References).refer(parameter)
  store.edit(({ slots }) => ({ slots: replaced(slots, slot - 1, { ...settings, target }) }))
}

export function mapSelected(session: Session, slot: number): void {
  map(session, slot, selectedParameter(session.live) || refuse('click a parameter in Live first'))
}

function activatorOf({ live }: Session, track: Track): Parameter {
  if (isMain(live, track)) refuse('Main cannot be muted')
  return live.get(mixerOf(live, track), 'track_activator')
}

const apartFrom = (pairs: number[], ...slots: number[]): number[] =>
  pairs.filter((first) => !slots.includes(first) && !slots.includes(first + 1))

export const mappingHandlers = {
  slotMap: (session, id, slot) => (id === 0 ? mapSelected(session, slot) : map(session, slot, id)),
  slotMapBank: (session, slot, place) => map(session, slot, bankParameter(session, place)),
  trackMapMute: (session, slot, track) => map(session, slot, activatorOf(session, trackById(session, track))),
  slotMapMixer(session, { strip, control, send }, slot) {
    if (control === 'crossfader') return map(session, slot, crossfaderOf(session.live))
    const track = strip === null ? requireFocusedTrack(session) : stripAt(session, strip)
    if (control === 'mute') return map(session, slot, activatorOf(session, track))
    if (control === 'send') return map(session, slot, sendOn(session.live, track, send))
    map(session, slot, faderOn(session.live, track, control === 'vol' ? 'volume' : 'panning'))
  },
  slotUnmap: (session, _, slot) =>
    storeToEdit(session).edit(({ slots, pairs }) => ({
      slots: replaced(slots, slot - 1, null),
      pairs: apartFrom(pairs, slot),
    })),
  slotSwap: (session, other, slot) =>
    storeToEdit(session).edit(({ slots, pairs }) => {
      const [a = null, b = null] = [slots[slot - 1], slots[other - 1]]
      return {
        slots: replaced(replaced(slots, slot - 1, b), other - 1, a),
        pairs: Boolean(a) === Boolean(b) ? pairs : apartFrom(pairs, slot, other),
      }
    }),
  slotEdit: (session, settings, slot) =>
    storeToEdit(session).edit(({ slots }) => {
      const stored = slots[slot - 1] ?? refuse(`slot ${slot} is empty`)
      return { slots: replaced(slots, slot - 1, { ...stored, ...settings }) }
    }),
  xyJoin: (session, _, slot) =>
    storeToEdit(session).edit(({ pairs }) => {
      if (slot === LIMITS.slots) refuse('the last slot has none after it')
      if (apartFrom(pairs, slot, slot + 1).length < pairs.length) refuse('one of the two is in a pad already')
      return { pairs: [...pairs, slot] }
    }),
  xySplit: (session, _, slot) =>
    storeToEdit(session).edit(({ pairs }) => {
      if (!pairs.includes(slot)) refuse(`no pad begins at slot ${slot}`)
      return { pairs: apartFrom(pairs, slot) }
    }),
  mappingsUndo: (session) => storeToEdit(session).undo(),
  *mappingsExport(session) {
    session.emit('mappings', [], yield* storeToEdit(session).export())
  },
  *mappingsImport(session, text) {
    yield* storeToEdit(session).import(text)
    session.emit('told', [], 'Mappings imported')
  },
} satisfies SomeHandlers
