// Describes an object by names, and finds it again by them. In doubt, it finds nothing.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'
import { colorAt, isParameter, type Location } from '../../set/location.ts'
import type { Parameter } from '../../set/parameters.ts'
import type { Fingerprint } from './format.ts'

type StoredStep = Fingerprint['steps'][number]

const NAMED = new Set(['tracks', 'return_tracks', 'devices', 'chains', 'return_chains', 'sends'])

/** Empty where the member alone says which object it is. */
function nameIn(live: Live, member: string, id: Id): string {
  if (member === 'parameters') return live.get(id as Parameter, 'original_name')
  return NAMED.has(member) ? live.get(id as Id<'Track'>, 'name') : ''
}

const classIn = (live: Live, member: string, id: Id): string | undefined =>
  member === 'devices' ? live.get(id as Device, 'class_name') : undefined

export function describe(live: Live, location: Location): Fingerprint {
  const steps = location.steps.map(({ id, parent, member }) => {
    const siblings = live.children(parent, member)
    const name = nameIn(live, member, id)
    // Reading every track's name is worth it only where the name is all there is to go by.
    const compared = member === 'devices' || location.steps.length === 1 ? siblings : []
    const twin = mapAll(compared, (other) => other !== id && nameIn(live, member, other) === name).includes(
      true,
    )
    return {
      member,
      index: siblings.indexOf(id),
      size: siblings.length,
      name,
      class: classIn(live, member, id),
      twin: twin || undefined,
    }
  })
  const own = (location.steps.at(-1) as Location['steps'][number]).id
  return { steps, label: live.get(own as Parameter, 'name'), color: Math.max(0, colorAt(live, location)) }
}

/** For an object that Live itself has followed: it may have been moved or renamed, but is of the same sort. */
export function resembles(live: Live, location: Location, { steps }: Fingerprint): boolean {
  const own = location.steps.at(-1)
  const stored = steps.at(-1)
  if (!own || own.member !== stored?.member) return false
  if (location.device) {
    const storedDevice = isParameter(location) ? steps.at(-2) : stored
    if (live.get(location.device, 'class_name') !== storedDevice?.class) return false
  }
  if (own.member !== 'parameters') return true
  return (
    nameIn(live, own.member, own.id) === stored.name ||
    live.children(own.parent, own.member)[stored.index] === own.id
  )
}

/** By its path of names, or else as the only such device anywhere on its track. 0 if neither. */
export function* find(live: Live, { steps }: Fingerprint): Job<Id | 0> {
  const onPath = yield* walk(live, live.song, steps)
  const last = steps.map(({ member }) => member).lastIndexOf('devices')
  const device = steps[last]
  if (onPath || !device || steps.some(({ twin }) => twin)) return onPath
  const track = yield* walk(live, live.song, steps.slice(0, 1))
  const candidates = track ? yield* devicesLike(live, track, device) : []
  return candidates.length === 1 ? yield* walk(live, candidates[0] as Id, steps.slice(last + 1)) : 0
}

/** Which members can follow which, so that a damaged path never asks Live for one that is not there. */
function leadsOn(live: Live, at: Id, member: string): boolean {
  const origin = live.origin(at)
  if (!origin) return ['tracks', 'return_tracks', 'master_track'].includes(member)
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

function* walk(live: Live, from: Id, steps: StoredStep[]): Job<Id | 0> {
  let at: Id | 0 = from
  for (const step of steps) {
    const parent: Id = at
    at = yield* live.scheduler.read(() =>
      live.exists(parent) && leadsOn(live, parent, step.member) ? pick(live, parent, step) : 0,
    )
    if (!at) break
  }
  return at
}

const fits = (live: Live, id: Id, step: StoredStep): boolean =>
  nameIn(live, step.member, id) === step.name && classIn(live, step.member, id) === step.class

/** The one in the same place of an unchanged list, or else the only one that ever had the name. */
function pick(live: Live, parent: Id, step: StoredStep): Id | 0 {
  const siblings = live.children(parent, step.member)
  const inPlace = siblings[step.index]
  if (inPlace && siblings.length === step.size && fits(live, inPlace, step)) return inPlace
  if (step.twin) return 0
  const named = mapAll(siblings, (id) => (fits(live, id, step) ? [id] : [])).flat()
  return named.length === 1 ? (named[0] as Id) : 0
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
