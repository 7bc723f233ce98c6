// What the slots hold, for all that play, show or record them.
import { LIMITS, type Area, type Areas, type Slot } from '../../../protocol/table.ts'
import { refuse, unlessRefused } from '../refusal.ts'
import { replaced, sequence } from '../set/lists.ts'
import { colorAt, deviceNameAt, isParameter, locate, ownerAt } from '../set/location.ts'
import type { Parameter } from '../set/parameters.ts'
import { mayUseArea, mayUseTrack, requireTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Action } from '../runtime/writer.ts'
import { selectedParameter } from './current.ts'
import { parameterById, type Placed } from './lookup.ts'
import { areaAt, type Parameters } from './parameters.ts'
import { endsOf, positionsAt, slotControlOf, type MappedSlot, type Target } from './slot-range.ts'
import { targetsOf, type Key, type Snapshot, type StoredSlot } from './stored/contents.ts'
import type { Names, References } from './stored/references.ts'
import type { Store } from './stored/store.ts'
import type { Live } from '../live/live.ts'

export const FRESH: Omit<StoredSlot, 'target'> = { name: null, color: null, range: [0, 1], momentary: false }

/** The slots of a window `[first, count]`, and any more. */
export const slotsIn = (
  [first, count]: readonly [number, number],
  more: readonly number[] = [],
): number[] => [...new Set([...sequence(first, Math.min(count, LIMITS.controls + 1 - first)), ...more])]

const ROLES: Record<string, Slot['role']> = {
  volume: 'volume',
  panning: 'pan',
  track_activator: 'mute',
  sends: 'send',
}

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
    private readonly parameters: Parameters,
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
    const targets = (stored ? targetsOf(stored) : []).flatMap((shape): Target[] => {
      const placed = this.parameterAt(shape.target)
      return placed ? [{ ...placed, shape }] : []
    })
    return stored && targets[0] ? { ...targets[0], stored, targets } : null
  }

  /** A target that Live will not let move holds up none of the others. */
  move(live: Live, slot: MappedSlot, fader: number): Action {
    const moves = positionsAt(live, slot, fader).map(([id, position]) => this.parameters.move(id, position))
    return (write) => {
      const [first, ...rest] = moves as [Action, ...Action[]]
      const moved = rest.filter((move) => unlessRefused(() => move(write))).length > 0
      if (moved) unlessRefused(() => first(write))
      else first(write)
    }
  }

  /** A slot of several parameters goes to its bottom. */
  reset(live: Live, slot: MappedSlot): Action {
    return slot.stored.more ? this.move(live, slot, 0) : this.parameters.reset(slot.id, endsOf(live, slot))
  }

  requireMapped(session: Session, slot: number): MappedSlot {
    const stored = this.stored(slot) ?? refuse(`slot ${slot} is empty`)
    const absence = this.references.isSearching(stored.target) ? 'still being looked for' : 'missing'
    const mapped = this.mapped(stored) ?? refuse(`the parameter of slot ${slot} is ${absence}`)
    for (const { location } of mapped.targets) requireTrack(session, location.track)
    return mapped
  }

  /** To a tablet that is limited to some tracks, the other slots look empty. */
  visible(session: Session, slot: number): StoredSlot | null {
    const stored = this.stored(slot)
    if (!session.rules.tracks) return stored
    const mapped = this.mapped(stored)
    return mapped?.targets.every(({ location }) => mayUseTrack(session, location.track)) ? stored : null
  }

  /** A parameter is moved from its own page, or from the slots while one of them holds it. */
  areasOf(session: Session, parameter: Parameter): Areas {
    const location = locate(session.live, parameter)
    const own = location ? areaAt(location) : 'every'
    return !mayUseArea(session, own) && this.tiedTo(parameter) ? [own as Area, 'slots'] : own
  }

  /** As the first slot that holds it has it. */
  holding(parameter: Parameter): Target | undefined {
    return this.mapped(this.tiedTo(parameter))?.targets.find(({ id }) => id === parameter)
  }

  private tiedTo(parameter: Parameter): StoredSlot | null {
    const { slots } = this.store.contents
    return (
      slots.find(
        (stored) =>
          stored && targetsOf(stored).some(({ target }) => this.references.isTiedTo(target, parameter)),
      ) ?? null
    )
  }

  /** The pads among the slots of the Knobbler4 API. */
  get firstPairs(): number[] {
    return this.store.contents.pairs.filter((first) => first < LIMITS.slots)
  }

  /** The slot with its X-Y partner, if it has one. */
  padOf(slot: number): number[] {
    const first = this.store.contents.pairs.find((pair) => pair === slot || pair === slot - 1)
    return first === undefined ? [slot] : [first, first + 1]
  }

  map(session: Session, slot: number, id: number): Action {
    const parameter = parameterById(session, id).id
    const old = this.stored(slot)
    const held = old && this.parameterAt(old.target)
    const settings = old && (!held || held.id === parameter) ? old : FRESH
    const target = this.references.refer(parameter)
    const lost = old && !held && !this.references.isSearching(old.target) ? old.target : null
    return this.store.editing((contents) => {
      const slots = replaced(contents.slots, slot - 1, { ...settings, target })
      const actions = replaced(contents.actions, slot - 1, null)
      if (!lost) return { slots, actions }
      const stillHeld = slots.some((other) => other?.target === lost)
      return {
        slots,
        actions,
        snapshots: contents.snapshots.map((each) => handedOn(each, lost, target, stillHeld)),
      }
    })
  }

  mapSelected(session: Session, slot: number): Action {
    return this.map(
      session,
      slot,
      selectedParameter(session.live) || refuse('click a parameter in Live first'),
    )
  }

  namesOf(live: Live, { id, location, shape }: Target): Required<Names> {
    const names = {
      name: live.get(id, 'name'),
      device: deviceNameAt(live, location),
      track: live.get(ownerAt(location), 'name'),
      color: colorAt(live, location),
    }
    this.references.noteNames(shape.target, names)
    return names
  }

  describe({ live }: Session, stored: StoredSlot): Slot {
    const { references } = this
    const own = {
      name: stored.name,
      color: stored.color,
      range: stored.range,
      momentary: stored.momentary,
      ...(stored.form && { form: stored.form }),
    }
    const mapped = this.mapped(stored)
    if (mapped) {
      const { id, location } = mapped
      const [names] = mapped.targets.map((target) => this.namesOf(live, target)) as [Required<Names>]
      const role = location.chain ? undefined : ROLES[location.member]
      const present = new Set(mapped.targets.map(({ shape }) => shape.target))
      const lacking = targetsOf(stored).flatMap(({ target }) => {
        const { name, track } = references.names(target)
        return present.has(target) || references.isSearching(target) ? [] : `${track} ${name}`
      })
      return {
        status: 'mapped',
        id,
        ...slotControlOf(live, mapped),
        device: names.device,
        track: names.track,
        color: stored.color ?? names.color,
        own,
        ...(role && { role }),
        ...(stored.more && { targets: stored.more.length + 1, lacking }),
      }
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
