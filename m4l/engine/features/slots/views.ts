// The slots, as the app and as standard clients are shown them.
import { LIMITS, type Level, type Slot } from '../../../../protocol/table.ts'
import { mayReach } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import { sequence } from '../../set/lists.ts'
import { colorAt, deviceNameAt, ownerAt } from '../../set/location.ts'
import { automationOf, textOf } from '../../set/parameters.ts'
import { EMPTY_COLOR, EMPTY_NAME, upperHex } from '../../set/spelling.ts'
import type { StoredSlot } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { Store } from '../../services/stored/store.ts'
import { showLoop } from '../perform/loop-controls.ts'
import { faderOf, mappedSlot, slotControlOf, storedSlot, type MappedSlot } from './slot.ts'

/** To a tablet that is limited to some tracks, the other slots look empty. */
function visibleSlot(session: Session, slot: number): StoredSlot | null {
  const stored = storedSlot(session.engine, slot)
  if (!session.rules.tracks) return stored
  const mapped = mappedSlot(session.engine, stored)
  return mapped && mayReach(session, mapped.location.track) ? stored : null
}

function describe({ live, engine }: Session, stored: StoredSlot): Slot {
  const own = { name: stored.name, color: stored.color, range: stored.range, momentary: stored.momentary }
  const mapped = mappedSlot(engine, stored)
  if (mapped) {
    return {
      status: 'mapped',
      id: mapped.id,
      ...slotControlOf(live, mapped),
      device: deviceNameAt(live, mapped.location),
      track: live.get(ownerAt(mapped.location), 'name'),
      color: stored.color ?? colorAt(live, mapped.location),
      own,
    }
  }
  const references = engine.own(References)
  const { steps, label, color } = references.fingerprint(stored.target)
  const parent = steps.at(-2)
  return {
    status: references.isSearching(stored.target) ? 'searching' : 'missing',
    id: 0,
    name: stored.name ?? label,
    steps: 0,
    items: [],
    origin: 0,
    enabled: false,
    device: parent?.member === 'devices' ? parent.name : 'Mixer',
    track: steps[0]?.name || 'Main',
    color: stored.color ?? color,
    own,
  }
}

const levelOf = (live: Live, slot: MappedSlot): Level => [
  faderOf(live, slot),
  textOf(live, slot.id),
  automationOf(live, slot.id),
]

function slotView(view: View, slot: number): void {
  const { session, live } = view
  const stored = visibleSlot(session, slot)
  if (!stored) return
  view.show('slot', [slot], describe(session, stored))
  view.part('level', (part) => {
    const mapped = mappedSlot(session.engine, storedSlot(session.engine, slot))
    if (mapped) part.show('slotLevel', [slot], levelOf(live, mapped))
  })
  view.part('loop', (part) => showLoop(part, slot))
}

export function slotsView(view: View): void {
  const [first, count] = view.session.watch.get()?.slots ?? [1, 0]
  view.show('xyPairs', [], view.session.engine.own(Store).contents.pairs)
  for (const slot of sequence(first, Math.min(count, LIMITS.slots + 1 - first))) {
    view.part(slot, (part) => slotView(part, slot))
  }
}

/** From what is stored, so that it costs Live nothing. */
export function slotNamesView(view: View): void {
  const references = view.session.engine.own(References)
  const names = sequence(1, LIMITS.slots).map((slot) => {
    const stored = visibleSlot(view.session, slot)
    return stored && (stored.name ?? references.fingerprint(stored.target).label)
  })
  view.show('slotNames', [], names)
}

function standardSlotView(view: View, slot: number): void {
  const { session, live } = view
  const at: [number] = [slot]
  const stored = visibleSlot(session, slot)
  const shown = stored && describe(session, stored)
  const mapped = mappedSlot(session.engine, stored)
  const missing = shown?.status === 'missing'
  const [position, text, automation] = mapped
    ? levelOf(live, mapped)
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

export function standardSlotsView(view: View): void {
  view.show('xyPairs', [], view.session.engine.own(Store).contents.pairs)
  for (const slot of sequence(1, LIMITS.slots)) view.part(slot, (part) => standardSlotView(part, slot))
}
