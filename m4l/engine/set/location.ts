// Where an object is in the set, following it when it moves.
import type { Live } from '../live/live.ts'
import type { Id, Maybe } from '../live/lom.ts'

export interface Step {
  id: Id
  parent: Id
  /** The parent's member that holds it, such as `devices` or `volume`. */
  member: string
}

export interface Location {
  /** From the track down to the object itself. */
  steps: Step[]
  track: Id<'Track'>
  /** The innermost chain. */
  chain: Maybe<'Chain'>
  /** The device itself, or the one that the parameter belongs to; 0 in a mixer. */
  device: Maybe<'Device'>
  member: string
}

export const isChainStep = ({ member }: { member: string }): boolean =>
  member === 'chains' || member === 'return_chains'

/** Members whose objects have an origin, but are no track, device, chain or parameter. */
const UNLOCATED = new Set(['scenes', 'cue_points', 'clip_slots', 'clip', 'view'])

/** Null if it is deleted, was never seen, or is no track nor in one's devices or mixer. Safe for any number. */
export function locate(live: Live, id: number): Location | null {
  const location = locateAny(live, id)
  return location && !UNLOCATED.has(location.member) ? location : null
}

/** Clips, scenes and cue points too. A scene or a cue point stands as its own `track`. */
export function locateAny(live: Live, id: number): Location | null {
  if (!live.origin(id) && !live.isHeld(id)) return null
  return live.memo(`where ${id}`, () => {
    if (!live.exists(id)) {
      if (!live.isHeld(id)) return null
      live.follow(id as Id)
      descend(live, live.path(id as Id))
      if (!live.exists(id)) return null
    }
    return lineage(live, id as Id)
  })
}

/** For the object that a selection names. `ask` reads that selection from Live itself. */
export function locateSelected(live: Live, id: Id | 0, ask: () => number): Location | null {
  if (!id) return null
  if (!live.exists(id)) {
    // It is new to us or has moved; or it is deleted, and the selection is behind.
    if (!live.isHeld(id) && ask() !== id) return null
    live.follow(id)
  }
  return locate(live, id)
}

/** Reads each list along a path, as far as it leads. */
function descend(live: Live, path: string): void {
  let at: Id | undefined = live.song
  for (const [, member = '', index] of path.matchAll(/ ([a-z_]+)(?: (\d+))?/g)) {
    // A pad only lists chains, which its rack owns.
    if (at && member === 'drum_pads') live.children(at, 'chains')
    at = at && live.children(at, member)[Number(index ?? 0)]
  }
}

function lineage(live: Live, id: Id): Location | null {
  const steps: Step[] = []
  for (let at = id, origin = live.origin(at); origin; at = origin.parent, origin = live.origin(at)) {
    steps.push({ id: at, ...origin })
  }
  const [own, above] = steps
  const outermost = steps.at(-1)
  if (!own || !outermost) return null
  const device = own.member === 'devices' ? id : above?.member === 'devices' ? above.id : 0
  return {
    track: outermost.id as Id<'Track'>,
    chain: (steps.find(isChainStep)?.id ?? 0) as Maybe<'Chain'>,
    device: device as Maybe<'Device'>,
    member: own.member,
    steps: steps.reverse(),
  }
}

export function isParameter({ steps, member }: Location): boolean {
  return member === 'parameters' || member === 'chain_selector' || steps.at(-2)?.member === 'mixer_device'
}

export const deviceNameAt = (live: Live, { device }: Location): string =>
  device ? live.get(device, 'name') : 'Mixer'

/** The chain inside a rack, or else the track. */
export const ownerAt = ({ chain, track }: Location): Id<'Chain'> | Id<'Track'> => chain || track

export const colorAt = (live: Live, location: Location): number => live.get(ownerAt(location), 'color')
