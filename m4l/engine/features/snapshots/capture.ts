import { readTrackNames, type TrackNames } from '../../services/stored/fingerprint.ts'
// Storing snapshots, and finding their parameters again.
import type { Live } from '../../live/live.ts'
import type { Maybe } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import { exactPositionOf, type Parameter } from '../../set/parameters.ts'
import { faderOn } from '../../set/strip.ts'
import { allTracks, isMain, mixerOf, sendsOf, type Track } from '../../set/tracks.ts'
import type { Services } from '../../services/index.ts'
import type { Contents, Key, Snapshot } from '../../services/stored/contents.ts'
import type { References } from '../../services/stored/references.ts'

type Sources = Pick<Services, 'live' | 'store' | 'references' | 'slots'>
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

export const holdsMixer = ({ scope }: Pick<Snapshot, 'scope'>): boolean => scope !== 'slots'

export const sizeOf = ({ parameters, strips }: Snapshot): number =>
  strips.reduce(
    (sum, { active, sends }) => sum + 2 + Number(active !== null) + sends.length,
    parameters.length,
  )

const activatorOf = (live: Live, track: Track): Maybe<'DeviceParameter'> =>
  isMain(live, track) ? 0 : live.get(mixerOf(live, track), 'track_activator')

function captureStrip({ live, references }: Sources, track: Track, names: TrackNames): StoredStrip {
  const activator = activatorOf(live, track)
  return {
    volume: exactPositionOf(live, faderOn(live, track, 'volume')),
    pan: exactPositionOf(live, faderOn(live, track, 'panning')),
    active: activator ? exactPositionOf(live, activator) : null,
    sends: sendsOf(live, track).map((send) => exactPositionOf(live, send)),
    track: references.refer(track, names),
  }
}

export function* capture(
  sources: Sources,
  name: string,
  scope: Snapshot['scope'],
): Job<(contents: Contents) => Partial<Contents>> {
  const { live, store, slots } = sources
  const { scheduler } = live
  const positions = new Map<Key, number>()
  const strips = new Map<Track, StoredStrip>()
  for (const stored of scope === 'mixer' ? [] : store.contents.slots) {
    yield* scheduler.read(() => {
      const slot = slots.mapped(stored)
      if (slot) positions.set(slot.stored.target, exactPositionOf(live, slot.id))
    })
    yield
  }
  const returnsNow = (): Job<readonly Track[]> =>
    scheduler.read(() => (scope === 'slots' ? [] : live.get(live.song, 'return_tracks')))
  const returns = yield* returnsNow()
  const names = scope === 'slots' ? new Map<Track, string>() : yield* readTrackNames(live)
  for (const track of yield* scheduler.read(() => (scope === 'slots' ? [] : allTracks(live)))) {
    yield* scheduler.read(() => live.exists(track) && strips.set(track, captureStrip(sources, track, names)))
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
    return { snapshots: [...snapshots, snapshot] }
  }
}

function trackAt(references: References, key: Key | undefined): Maybe<'Track'> {
  const target = key ? references.target(key) : null
  return target?.location.steps.length === 1 ? target.location.track : 0
}

/** Each send goes with its return, wherever that has moved. */
function stripSettings(
  { live, references }: Sources,
  { returns }: Snapshot,
  strip: StoredStrip,
): [Maybe<'DeviceParameter'>, Setting][] {
  const track = trackAt(references, strip.track)
  if (!track) return [[0, { name: references.names(strip.track).name, position: 0 }]]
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
    const target = trackAt(references, returns[i])
    const send = target && sendsOf(live, track)[live.get(live.song, 'return_tracks').indexOf(target)]
    // A return that is gone is named once, by its own strip.
    if (send) settings.push([send, setting(`send ${i + 1}`, position)])
  })
  return settings
}

export function* resolve(sources: Sources, snapshot: Snapshot): Job<Resolved> {
  const { references, slots } = sources
  const { scheduler } = sources.live
  const resolved: Resolved = { settings: new Map(), missing: [] }
  const add = (parameter: Maybe<'DeviceParameter'>, setting: Setting): unknown =>
    parameter ? resolved.settings.set(parameter, setting) : resolved.missing.push(setting.name)
  for (const strip of snapshot.strips) {
    for (const [parameter, setting] of yield* scheduler.read(() => stripSettings(sources, snapshot, strip))) {
      add(parameter, setting)
    }
    yield
  }
  for (const [key, position] of snapshot.parameters) {
    const { name, track } = references.names(key)
    const found = yield* scheduler.read(() => slots.parameterAt(key))
    add(found?.id ?? 0, { name: `${track} ${name}`, position })
    yield
  }
  return resolved
}
