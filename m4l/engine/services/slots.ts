// What the slots hold, for all that play, show or record them.
import { LIMITS, type Area, type Areas, type Slot } from '../../../protocol/table.ts'
import { refuse } from '../refusal.ts'
import { replaced, sequence } from '../set/lists.ts'
import { colorAt, deviceNameAt, isParameter, locate, ownerAt } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import { mayUseArea, mayUseTrack, requireTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Action } from '../runtime/writer.ts'
import { selectedParameter } from './current.ts'
import { parameterById, type Placed } from './lookup.ts'
import { areaAt } from './parameters.ts'
import { slotControlOf, type MappedSlot } from './slot-range.ts'
import type { Key, Snapshot, StoredSlot } from './stored/contents.ts'
import type { References } from './stored/references.ts'
import type { Store } from './stored/store.ts'

const FRESH: Omit<StoredSlot, 'target'> = { name: null, color: null, range: [0, 1], momentary: false }

/** The slots of a window `[first, count]`. */
export const slotsIn = ([first, count]: readonly [number, number]): number[] =>
  sequence(first, Math.min(count, LIMITS.slots + 1 - first))

/** What a snapshot held for a lost parameter passes to the one in its place, unless it holds that already. */
function handedOn(snapshot: Snapshot, lost: Key, heir: Key, keepsLost: boolean): Snapshot {
  const positions = new Map(snapshot.parameters)
  const position = positions.get(lost)
  if (position === undefined) return snapshot
  if (!keepsLost) positions.delete(lost)
  if (!positions.has(heir)) positions.set(heir, position)
  return { ...snapshot, parameters: [...positions] }
}

export class Slots {
  constructor(
    private readonly store: Store,
    private readonly references: References,
  ) {}

  /** Slots count from 1. */
  stored(slot: number): StoredSlot | null {
    return this.store.contents.slots[slot - 1] ?? null
  }

  /** An imported file may name something that is no parameter. */
  parameterAt(key: Key): Placed<Parameter> | null {
    const target = this.references.target(key)
    return target && isParameter(target.location) ? (target as Placed<Parameter>) : null
  }

  mapped(stored: StoredSlot | null): MappedSlot | null {
    const target = stored && this.parameterAt(stored.target)
    return target && { ...target, stored }
  }

  requireMapped(session: Session, slot: number): MappedSlot {
    const stored = this.stored(slot) ?? refuse(`slot ${slot} is empty`)
    const absence = this.references.isSearching(stored.target) ? 'still being looked for' : 'missing'
    const mapped = this.mapped(stored) ?? refuse(`the parameter of slot ${slot} is ${absence}`)
    requireTrack(session, mapped.location.track)
    return mapped
  }

  /** To a tablet that is limited to some tracks, the other slots look empty. */
  visible(session: Session, slot: number): StoredSlot | null {
    const stored = this.stored(slot)
    if (!session.rules.tracks) return stored
    const mapped = this.mapped(stored)
    return mapped && mayUseTrack(session, mapped.location.track) ? stored : null
  }

  /** A parameter is moved from its own page, or from the slots while one of them holds it. */
  areasOf(session: Session, parameter: Parameter): Areas {
    const location = locate(session.live, parameter)
    const own = location ? areaAt(location) : 'every'
    return !mayUseArea(session, own) && this.tiedTo(parameter) ? [own as Area, 'slots'] : own
  }

  /** The first slot that holds it. */
  holding(parameter: Parameter): MappedSlot | null {
    return this.mapped(this.tiedTo(parameter))
  }

  private tiedTo(parameter: Parameter): StoredSlot | null {
    const { slots } = this.store.contents
    return slots.find((stored) => stored && this.references.isTiedTo(stored.target, parameter)) ?? null
  }

  /** The slot with its X-Y partner, if it has one. */
  padOf(slot: number): number[] {
    const first = this.store.contents.pairs.find((pair) => pair === slot || pair === slot - 1)
    return first === undefined ? [slot] : [first, first + 1]
  }

  map(session: Session, slot: number, id: number): Action {
    const parameter = parameterById(session, id).id
    const old = this.stored(slot)
    const held = this.mapped(old)
    const settings = old && (!held || held.id === parameter) ? old : FRESH
    const target = this.references.refer(parameter)
    const lost = old && !held && !this.references.isSearching(old.target) ? old.target : null
    return this.store.editing((contents) => {
      const slots = replaced(contents.slots, slot - 1, { ...settings, target })
      if (!lost) return { slots }
      const stillHeld = slots.some((other) => other?.target === lost)
      return { slots, snapshots: contents.snapshots.map((each) => handedOn(each, lost, target, stillHeld)) }
    })
  }

  mapSelected(session: Session, slot: number): Action {
    return this.map(
      session,
      slot,
      selectedParameter(session.live) || refuse('click a parameter in Live first'),
    )
  }

  describe({ live }: Session, stored: StoredSlot): Slot {
    const { references } = this
    const own = { name: stored.name, color: stored.color, range: stored.range, momentary: stored.momentary }
    const mapped = this.mapped(stored)
    if (mapped) {
      const { id, location } = mapped
      const device = deviceNameAt(live, location)
      const track = live.get(ownerAt(location), 'name')
      const color = colorAt(live, location)
      references.noteNames(stored.target, { name: live.get(id, 'name'), device, track, color })
      const control = slotControlOf(live, mapped)
      return { status: 'mapped', id, ...control, device, track, color: stored.color ?? color, own }
    }
    const { name, device = '', track = '', color } = references.names(stored.target)
    return {
      status: references.isSearching(stored.target) ? 'searching' : 'missing',
      id: 0,
      name: stored.name ?? name,
      steps: 0,
      items: [],
      origin: 0,
      enabled: false,
      device,
      track,
      color: stored.color ?? color,
      own,
    }
  }
}
