// Describes an object by names, so that it can be recognised, or found again where no anchor follows it.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import type { Device } from '../../set/banks.ts'
import { colorAt, isParameter, type Location } from '../../set/location.ts'
import type { Parameter } from '../../set/parameters.ts'
import { bareName } from '../../set/track-names.ts'
import { allTracks } from '../../set/tracks.ts'
import type { Fingerprint } from './format.ts'
import { clipIn, type Slot } from '../../set/cells.ts'

export type StoredStep = Fingerprint['steps'][number]

/** The names of all tracks, read once for a job that describes or looks for many objects. */
export type TrackNames = ReadonlyMap<Id, string>

const NAMED = new Set([
  'tracks',
  'return_tracks',
  'devices',
  'chains',
  'return_chains',
  'sends',
  'scenes',
  'cue_points',
  'clip_slots',
])
/** Long lists, which are compared only where an anchor will not do. */
const LONG = new Set(['tracks', 'return_tracks', 'scenes', 'cue_points', 'clip_slots'])

export function* readTrackNames(live: Live): Job<TrackNames> {
  const names = new Map<Id, string>()
  for (const track of yield* live.scheduler.read(() => allTracks(live))) {
    yield* live.scheduler.read(() => live.exists(track) && names.set(track, live.get(track, 'name')))
    yield
  }
  return names
}

/** A slot goes by its clip's name, or for a clip that has none, by its scene's. */
function slotName(live: Live, slot: Slot): string {
  const clip = clipIn(live, slot)
  if (!clip) return '\n\n'
  const track = live.origin(slot)?.parent as Id<'Track'>
  const scene = live.get(live.song, 'scenes')[live.get(track, 'clip_slots').indexOf(slot)]
  return live.get(clip, 'name') || `\n${scene ? live.get(scene, 'name') : ''}`
}

/** Empty where the member alone says which object it is. */
export function nameIn(live: Live, member: string, id: Id, known?: TrackNames): string {
  if (member === 'parameters') return live.get(id as Parameter, 'original_name')
  if (member === 'clip_slots') return slotName(live, id as Slot)
  return NAMED.has(member) ? (known?.get(id) ?? live.get(id as Id<'Track'>, 'name')) : ''
}

export const classIn = (live: Live, member: string, id: Id): string | undefined =>
  member === 'devices' ? live.get(id as Device, 'class_name') : undefined

/** What is left of a name whichever number or letter Live gives it. It differs from any plain name. */
export function familyOf(member: string, name: string, index: number): string {
  const lettered = member === 'return_tracks' || member === 'sends'
  const bare = lettered
    ? bareName(name, 'return')
    : member === 'tracks'
      ? bareName(name, 'track', index)
      : name
  return `${bare === name ? '=' : '#'}${bare}`
}

/** Only with `names` are long lists compared, which an anchored control has no need of. */
export function describe(live: Live, location: Location, names?: TrackNames): Fingerprint {
  const steps = location.steps.map(({ id, parent, member }): StoredStep => {
    const siblings = live.children(parent, member)
    const index = siblings.indexOf(id)
    const name = nameIn(live, member, id)
    const step: StoredStep = { member, index, size: siblings.length, name, class: classIn(live, member, id) }
    if (!NAMED.has(member) || (LONG.has(member) && !names)) return step
    const family = familyOf(member, name, index)
    const alike = mapAll(siblings, (other) => nameIn(live, member, other, names)).filter(
      (other, i) => i !== index && (other === name || familyOf(member, other, i) === family),
    )
    if (alike.includes(name)) step.twin = true
    else if (family.startsWith('#')) step.kin = alike.length > 0
    return step
  })
  const own = (location.steps.at(-1) as Location['steps'][number]).id
  return {
    steps,
    label: live.get(own as Parameter, 'name'),
    color: Math.max(0, ownColor(live, location, own)),
  }
}

function ownColor(live: Live, location: Location, id: Id): number {
  if (location.member === 'cue_points') return 0
  return location.member === 'clip' ? live.get(id as Id<'Clip'>, 'color') : colorAt(live, location)
}

/** Two objects of different sorts never resemble each other. */
export function sortOf({ steps }: Fingerprint): string {
  const own = steps.at(-1)
  return [own?.member, own?.class ?? steps.at(-2)?.class ?? ''].join(' ').trim()
}

/** Whether names alone could not find it again. */
export const hasLookAlike = ({ steps }: Fingerprint): boolean => steps.some(({ twin, kin }) => twin || kin)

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
