// Storing snapshots, and finding their parameters again.
import type { Maybe } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import { exactPositionOf, type Parameter } from '../../set/parameters.ts'
import { activatorOf, faderOn } from '../../set/strip.ts'
import { allTracks, sendsOf, type Track } from '../../set/tracks.ts'
import type { Services } from '../../services/index.ts'
import { targetsOf, type Contents, type Key, type Snapshot } from '../../services/stored/contents.ts'
import type { References } from '../../services/stored/references.ts'
import { LIMITS, type CommandValue } from '../../../../protocol/table.ts'
import { mapAll } from '../../live/signals.ts'
import { sequence } from '../../set/lists.ts'
import { readTrackNames, type TrackNames } from '../../services/stored/fingerprint.ts'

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

/** What a snapshot is to hold. Without `slots` or `tracks`, it is all of them. */
export type Choice = CommandValue<'snapshotStore'>

/** The parameters of these slots, and the switches of the tracks that they mute. */
function chosenParameters({ live, store, references }: Sources, { slots }: Choice): Key[] {
  const { contents } = store
  return (slots ?? sequence(1, LIMITS.controls)).flatMap((slot) => {
    const [stored, does] = [contents.slots[slot - 1], contents.actions[slot - 1]?.does]
    if (stored) return targetsOf(stored).map(({ target }) => target)
    const track = slots && does?.kind === 'mute' ? trackAt(references, does.target) : 0
    const activator = track && activatorOf(live, track)
    return activator ? references.refer(activator) : []
  })
}

export function* capture(sources: Sources, choice: Choice): Job<(contents: Contents) => Partial<Contents>> {
  const { live, store, slots, references } = sources
  const { scheduler } = live
  const { name, scope } = choice
  const old = choice.again ? snapshotNamed(store.contents, name) : undefined
  const again = old?.partial ? old : undefined
  const positions = new Map<Key, number>()
  const strips = new Map<Track, StoredStrip>()
  const keys =
    again?.parameters.map(([key]) => key) ??
    (yield* scheduler.read(() => (scope === 'mixer' ? [] : chosenParameters(sources, choice))))
  for (const key of keys) {
    yield* scheduler.read(() => {
      const parameter = slots.parameterAt(key)
      if (parameter) positions.set(key, exactPositionOf(live, parameter.id))
    })
    yield
  }
  const chosen = again
    ? yield* scheduler.read(() => mapAll(again.strips, ({ track }) => trackAt(references, track)))
    : choice.tracks
  const tracksNow = (): readonly Track[] =>
    scope === 'slots' ? [] : allTracks(live).filter((track) => chosen?.includes(track) ?? true)
  const returnsNow = (): Job<readonly Track[]> =>
    scheduler.read(() => (scope === 'slots' ? [] : live.get(live.song, 'return_tracks')))
  const returns = yield* returnsNow()
  const names = scope === 'slots' ? new Map<Track, string>() : yield* readTrackNames(live)
  for (const track of yield* scheduler.read(tracksNow)) {
    yield* scheduler.read(() => live.exists(track) && strips.set(track, captureStrip(sources, track, names)))
    yield
  }
  const returnKeys = yield* scheduler.read(() =>
    returns.filter((track) => live.exists(track)).map((track) => references.refer(track, names)),
  )
  if ((yield* returnsNow()).join() !== returns.join())
    refuse('the return tracks changed meanwhile; try again')
  if (positions.size + strips.size === 0)
    refuse((choice.slots ?? choice.tracks) ? 'there is no parameter among those' : 'no slot is mapped')
  const snapshot: Snapshot = {
    name,
    scope,
    parameters: [...positions],
    strips: [...strips.values()],
    returns: returnKeys,
    ...((again ?? choice.slots ?? choice.tracks) && { partial: true }),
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
