// Finds an object again by the names in its fingerprint. In doubt, it finds nothing.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'
import { isChainStep } from '../../set/location.ts'
import { classIn, familyOf, nameIn, type StoredStep, type TrackNames } from './fingerprint.ts'
import type { Fingerprint } from './format.ts'

interface Search {
  live: Live
  names: TrackNames
  /** The track's colour, where the fingerprint has it. */
  color: number | null
}

/** By its path of names, or else as the only such device anywhere on its track. 0 if neither. */
export function* find(live: Live, { steps, color }: Fingerprint, names: TrackNames): Job<Id | 0> {
  const search = {
    live,
    names,
    color: steps.some((step) => isChainStep(step) || step.member === 'clip') ? null : color,
  }
  const onPath = yield* walk(search, live.song, steps)
  const last = steps.map(({ member }) => member).lastIndexOf('devices')
  const device = steps[last]
  if (onPath || !device || steps.some(({ twin }) => twin)) return onPath
  const track = yield* walk(search, live.song, steps.slice(0, 1))
  const candidates = track ? yield* devicesLike(live, track, device) : []
  return candidates.length === 1 ? yield* walk(search, candidates[0] as Id, steps.slice(last + 1)) : 0
}

/** Which members can follow which, so that a damaged path never asks Live for one that is not there. */
function leadsOn(live: Live, at: Id, member: string): boolean {
  const origin = live.origin(at)
  if (!origin) return ['tracks', 'return_tracks', 'master_track', 'scenes', 'cue_points'].includes(member)
  if (member === 'clip_slots' || member === 'clip')
    return origin.member === (member === 'clip' ? 'clip_slots' : 'tracks')
  if (origin.member === 'devices') {
    return (
      member === 'parameters' ||
      (['chains', 'return_chains', 'chain_selector'].includes(member) && asRack(live, at as Device) !== 0)
    )
  }
  if (origin.member !== 'mixer_device') {
    return /tracks?$|chains$/.test(origin.member) && ['devices', 'mixer_device'].includes(member)
  }
  const owner = live.origin(origin.parent)
  if (owner?.parent !== live.song) {
    const audible = live.get(owner?.parent as Device, 'class_name') !== 'MidiEffectGroupDevice'
    return ['chain_activator', 'sends', ...(audible ? ['volume', 'panning'] : [])].includes(member)
  }
  const ofMain = owner.member === 'master_track' ? ['crossfader', 'cue_volume', 'song_tempo'] : []
  return [
    'volume',
    'panning',
    'track_activator',
    'sends',
    'left_split_stereo',
    'right_split_stereo',
    ...ofMain,
  ].includes(member)
}

function* walk(search: Search, from: Id, steps: StoredStep[]): Job<Id | 0> {
  const { live } = search
  let at: Id | 0 = from
  for (const step of steps) {
    const parent: Id = at
    at = yield* live.scheduler.read(() =>
      live.exists(parent) && leadsOn(live, parent, step.member) ? pick(search, parent, step) : 0,
    )
    if (!at) break
  }
  return at
}

const fits = (live: Live, id: Id, step: StoredStep): boolean =>
  nameIn(live, step.member, id) === step.name && classIn(live, step.member, id) === step.class

const only = (ids: Id[]): Id | 0 => (ids.length === 1 ? (ids[0] as Id) : 0)

/** The only one that has the name and ever had it. A place never settles a tie, but among a device's parameters. */
function pick(search: Search, parent: Id, step: StoredStep): Id | 0 {
  const { live, names } = search
  const { member } = step
  const siblings = live.children(parent, member)
  const inPlace = siblings.length === step.size ? siblings[step.index] : undefined
  if (member === 'parameters' && inPlace && fits(live, inPlace, step)) return inPlace
  if (step.twin) return 0
  const family = familyOf(member, step.name, step.index)
  const siblingNames = mapAll(siblings, (id) => nameIn(live, member, id, names))
  const alike = siblings.filter((id, i) => {
    const name = siblingNames[i] as string
    return (
      (name === step.name || familyOf(member, name, i) === family) && classIn(live, member, id) === step.class
    )
  })
  return family.startsWith('#') ? pickNumbered(search, alike, step, inPlace) : only(alike)
}

/** "2-MIDI" may by now be the track that was "3-MIDI", so its number counts only while nothing has shifted. */
function pickNumbered({ live, color }: Search, alike: Id[], step: StoredStep, inPlace?: Id): Id | 0 {
  const hasColor = (id: Id): boolean =>
    color === null || step.member === 'sends' || live.get(id as Id<'Track'>, 'color') === color
  if (inPlace && fits(live, inPlace, step) && (hasColor(inPlace) || !mapAll(alike, hasColor).includes(true)))
    return inPlace
  const sole = step.kin ? 0 : only(alike)
  return sole && (fits(live, sole, step) || hasColor(sole) || step.kin === false) ? sole : 0
}

function* devicesLike(live: Live, track: Id, step: StoredStep): Job<Device[]> {
  const within = (owner: Id): Device[] =>
    mapAll(live.get(owner as Id<'Chain'>, 'devices'), (device) => {
      const rack = asRack(live, device)
      return [
        ...(fits(live, device, step) ? [device] : []),
        ...(rack ? chainsOf(live, rack).flatMap(within) : []),
      ]
    }).flat()
  return yield* live.scheduler.read(() => (live.exists(track) ? within(track) : []))
}
