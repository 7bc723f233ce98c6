// Storing snapshots, and finding their parameters again.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Engine } from '../../runtime/engine.ts'
import type { Live } from '../../live/live.ts'
import type { Maybe } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { exactPositionOf, type Parameter } from '../../set/parameters.ts'
import { allTracks, isMain, mixerOf, sendsOf, type Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'
import type { Contents, Key, Snapshot } from '../../services/stored/format.ts'
import { References } from '../../services/stored/references.ts'
import { Store } from '../../services/stored/store.ts'
import { faderOn } from '../mixer/strip.ts'
import { storeToEdit } from '../reach.ts'
import { mappedSlot, parameterAt } from '../slots/slot.ts'

const MAX_SNAPSHOTS = 64

type StoredStrip = Snapshot['strips'][number]

export interface Setting {
  /** For telling the musician that it was skipped. */
  name: string
  position: number
}

export interface Resolved {
  settings: Map<Parameter, Setting>
  missing: string[]
}

export const snapshotNamed = ({ snapshots }: Contents, name: string): Snapshot =>
  snapshots.find((snapshot) => snapshot.name === name) ?? refuse(`there is no snapshot "${name}"`)

export const sizeOf = ({ parameters, strips }: Snapshot): number =>
  strips.reduce(
    (sum, { active, sends }) => sum + 2 + Number(active !== null) + sends.length,
    parameters.length,
  )

const activatorOf = (live: Live, track: Track): Maybe<'DeviceParameter'> =>
  isMain(live, track) ? 0 : live.get(mixerOf(live, track), 'track_activator')

function captureStrip(engine: Engine, track: Track): StoredStrip {
  const { live } = engine
  const activator = activatorOf(live, track)
  return {
    volume: exactPositionOf(live, faderOn(live, track, 'volume')),
    pan: exactPositionOf(live, faderOn(live, track, 'panning')),
    active: activator ? exactPositionOf(live, activator) : null,
    sends: sendsOf(live, track).map((send) => exactPositionOf(live, send)),
    track: engine.own(References).refer(track),
  }
}

function* capture(
  engine: Engine,
  name: string,
  scope: Snapshot['scope'],
): Job<(contents: Contents) => Partial<Contents>> {
  const { live } = engine
  const { scheduler } = live
  const positions = new Map<Key, number>()
  const strips = new Map<Track, StoredStrip>()
  for (const stored of scope === 'mixer' ? [] : engine.own(Store).contents.slots) {
    yield* scheduler.read(() => {
      const slot = mappedSlot(engine, stored)
      if (slot) positions.set(slot.stored.target, exactPositionOf(live, slot.id))
    })
    yield
  }
  const returnsNow = (): Job<readonly Track[]> =>
    scheduler.read(() => (scope === 'slots' ? [] : live.get(live.song, 'return_tracks')))
  const returns = yield* returnsNow()
  for (const track of yield* scheduler.read(() => (scope === 'slots' ? [] : allTracks(live)))) {
    yield* scheduler.read(() => live.exists(track) && strips.set(track, captureStrip(engine, track)))
    yield
  }
  if ((yield* returnsNow()).join() !== returns.join())
    refuse('the return tracks changed meanwhile; try again')
  if (positions.size + strips.size === 0) refuse('no slot is mapped')
  const snapshot: Snapshot = {
    name,
    scope,
    parameters: [...positions],
    strips: [...strips.values()],
    returns: returns.map((track) => (strips.get(track) as StoredStrip).track),
  }
  return ({ snapshots }) => {
    if (snapshots.some((old) => old.name === name)) {
      return { snapshots: snapshots.map((old) => (old.name === name ? snapshot : old)) }
    }
    if (snapshots.length >= MAX_SNAPSHOTS) refuse(`a set holds at most ${MAX_SNAPSHOTS} snapshots`)
    return { snapshots: [...snapshots, snapshot] }
  }
}

function trackAt(engine: Engine, key: Key | undefined): Maybe<'Track'> {
  const target = key ? engine.own(References).target(key) : null
  return target?.location.steps.length === 1 ? target.location.track : 0
}

/** Each send goes with its return, wherever that has moved. */
function stripSettings(
  engine: Engine,
  { returns }: Snapshot,
  strip: StoredStrip,
): [Maybe<'DeviceParameter'>, Setting][] {
  const { live } = engine
  const references = engine.own(References)
  const track = trackAt(engine, strip.track)
  if (!track) return [[0, { name: references.fingerprint(strip.track).label, position: 0 }]]
  const setting = (control: string, position: number): Setting => ({
    name: `${live.get(track, 'name')} ${control}`,
    position,
  })
  const settings: [Maybe<'DeviceParameter'>, Setting][] = [
    [faderOn(live, track, 'volume'), setting('volume', strip.volume)],
    [faderOn(live, track, 'panning'), setting('pan', strip.pan)],
  ]
  if (strip.active !== null) settings.push([activatorOf(live, track), setting('mute', strip.active)])
  strip.sends.forEach((position, i) => {
    const target = trackAt(engine, returns[i])
    const send = target && sendsOf(live, track)[live.get(live.song, 'return_tracks').indexOf(target)]
    // A return that is gone is named once, by its own strip.
    if (send) settings.push([send, setting(`send ${i + 1}`, position)])
  })
  return settings
}

export function* resolve(engine: Engine, snapshot: Snapshot): Job<Resolved> {
  const { scheduler } = engine.live
  const resolved: Resolved = { settings: new Map(), missing: [] }
  const add = (parameter: Maybe<'DeviceParameter'>, setting: Setting): unknown =>
    parameter ? resolved.settings.set(parameter, setting) : resolved.missing.push(setting.name)
  for (const strip of snapshot.strips) {
    for (const [parameter, setting] of yield* scheduler.read(() => stripSettings(engine, snapshot, strip))) {
      add(parameter, setting)
    }
    yield
  }
  for (const [key, position] of snapshot.parameters) {
    const { label, steps } = engine.own(References).fingerprint(key)
    const found = yield* scheduler.read(() => parameterAt(engine, key))
    add(found?.id ?? 0, { name: `${steps[0]?.name || 'Main'} ${label}`, position })
    yield
  }
  return resolved
}

export const snapshotHandlers = {
  snapshotStore: (session, { name, scope }) =>
    storeToEdit(session).draft(capture(session.engine, name, scope)),
  snapshotRename: (session, [from, to]) =>
    storeToEdit(session).edit((contents) => {
      const renamed = snapshotNamed(contents, from)
      if (from !== to && contents.snapshots.some(({ name }) => name === to)) refuse(`"${to}" is taken`)
      return { snapshots: contents.snapshots.map((old) => (old === renamed ? { ...old, name: to } : old)) }
    }),
  snapshotDelete: (session, name) =>
    storeToEdit(session).edit((contents) => {
      const deleted = snapshotNamed(contents, name)
      return { snapshots: contents.snapshots.filter((old) => old !== deleted) }
    }),
} satisfies SomeHandlers
