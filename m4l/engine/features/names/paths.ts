// Control by name: from a path such as Bass, Auto Filter, Frequency to the one parameter that it means.
import { Effect } from '../../live/effect.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Scheduler } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'
import { folded } from '../../set/letters.ts'
import { positionOf, type Parameter } from '../../set/parameters.ts'
import { nameFamily } from '../../set/track-names.ts'
import {
  allTracks,
  crossfaderOf,
  groupOf,
  groupsOf,
  isMain,
  kindOf,
  unnumberedName,
  type Track,
} from '../../set/tracks.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { Action } from '../../runtime/writer.ts'

const LISTED = 24
/** A script that sends a stream of values pays for the lookup once. */
const KEEP_MS = 5000
const KEPT_PATHS = 64

type Owner = Id<'Track'> | Id<'Chain'>

interface Node {
  kind: 'set' | 'track' | 'chain' | 'device' | 'mixer' | 'parameter'
  id: Id
  /** The first is the one that a refusal lists. */
  names: string[]
  /** Of a track, or a send's return, whose name begins with a number or letter of Live's. */
  numbered?: { name: string; bare: string }
  /** A track that this client may not use. */
  barred?: boolean
}

const named = (live: Live, kind: Node['kind'], ids: readonly Id[]): Node[] =>
  mapAll(ids, (id) => ({ kind, id, names: [live.get(id as Device, 'name')] }))

function trackNode(live: Live, id: Track): Node {
  const [name, bare] = [live.get(id, 'name'), unnumberedName(live, id)]
  return { kind: 'track', id, names: [name], numbered: bare === undefined ? undefined : { name, bare } }
}

function mixerParameters(live: Live, owner: Owner): Node[] {
  const node = (id: Id, ...names: string[]): Node => ({ kind: 'parameter', id, names })
  const above = live.origin(owner)?.parent as Id
  const mixer = live.get(owner as Track, 'mixer_device')
  const onTrack = above === live.song
  const [activator] = live.children(mixer, onTrack ? 'track_activator' : 'chain_activator')
  const nodes = activator ? [node(activator, 'Speaker On', 'Track Activator', 'Chain Activator')] : []
  if (!onTrack && live.get(above as Device, 'class_name') === 'MidiEffectGroupDevice') return nodes
  const returns = onTrack ? live.get(live.song, 'return_tracks').map((id) => trackNode(live, id)) : []
  const main = onTrack && isMain(live, owner as Track)
  return [
    node(live.get(mixer, 'volume'), 'Volume', 'Track Volume'),
    node(live.get(mixer, 'panning'), 'Pan', 'Panning', 'Track Panning'),
    ...(main ? [node(crossfaderOf(live), 'Crossfader')] : nodes),
    ...(main ? [] : live.get(mixer, 'sends')).map((send, i) => ({
      ...node(send, `Send ${String.fromCharCode(65 + i)}`, `Send ${i + 1}`, ...(returns[i]?.names ?? [])),
      numbered: returns[i]?.numbered,
    })),
  ]
}

function parametersIn(session: Session, { kind, id }: Node): Node[] {
  const { live } = session
  return kind === 'device'
    ? named(live, 'parameter', live.get(id as Device, 'parameters'))
    : mixerParameters(live, id as Owner)
}

function placesIn(session: Session, { kind, id }: Node): Node[] {
  const { live } = session
  const tracks = (keep: (track: Track) => boolean): Node[] =>
    mapAll(allTracks(live), (track) =>
      keep(track) ? [{ ...trackNode(live, track), barred: !mayUseTrack(session, track) }] : [],
    ).flat()
  if (kind === 'set') return tracks(() => true)
  if (kind === 'mixer') return []
  if (kind === 'device') {
    const rack = asRack(live, id as Device)
    return rack ? named(live, 'chain', chainsOf(live, rack)) : []
  }
  const isGroup = kind === 'track' && kindOf(live, id as Track) === 'group'
  return [
    ...(isGroup ? tracks((track) => groupOf(live, track) === id) : []),
    ...named(live, 'device', live.get(id as Owner, 'devices')),
    { kind: 'mixer', id, names: ['Mixer'] },
  ]
}

function list(names: string[]): string {
  const more = names.length > LISTED ? ` and ${names.length - LISTED} more` : ''
  return names.length > 0 ? `${names.slice(0, LISTED).join(', ')}${more}` : 'none'
}

/** The exact name wins over one that differs in case or accents, and that over one that Live has numbered. */
function matching(nodes: Node[], name: string): Node[] {
  const wanted = folded(name.trim())
  const spellings = [(own: string) => own === name, (own: string) => folded(own.trim()) === wanted]
  const spelled = spellings.map((same) => nodes.filter(({ names }) => names.some(same)))
  const usable = spelled
    .map((found) => found.filter(({ barred }) => !barred))
    .find((found) => found.length > 0)
  if (spelled.flat().length > 0) return usable ?? []
  const family = folded(nameFamily(name.trim()))
  const alike = nodes.filter(
    ({ numbered }) =>
      numbered &&
      (folded(numbered.bare.trim()) === wanted || folded(nameFamily(numbered.name.trim())) === family),
  )
  // A limit must not turn a name that could mean somebody else's track into one's own.
  return alike.some(({ barred }) => barred) ? [] : alike
}

function pick(live: Live, all: Node[], name: string): Node {
  const nodes = all.filter(({ barred }) => !barred)
  const matches = matching(all, name)
  if (matches.length === 1) return matches[0] as Node
  const quoted = (node: Node): string => `"${node.names[0]}"`
  if (matches.length === 0) {
    const wanted = folded(name.trim())
    const close = (node: Node): number => Number(folded(node.names[0] ?? '').includes(wanted.slice(0, 3)))
    refuse(
      `"${name}" is unknown; candidates: ${list([...nodes].sort((a, b) => close(b) - close(a)).map(quoted))}`,
    )
  }
  const placed = matches.slice(0, LISTED).map((node) => {
    const groups = node.kind === 'track' ? named(live, 'track', groupsOf(live, node.id as Track)) : []
    return `${[...groups.reverse(), node].map(quoted).join(' > ')} (${node.kind} ${nodes.indexOf(node) + 1})`
  })
  return refuse(`"${name}" is ambiguous; candidates: ${list(placed)}`)
}

function follow(session: Session, path: string[]): Parameter {
  const { live } = session
  let at: Node = { kind: 'set', id: live.song, names: [] }
  path.forEach((name, i) => {
    at = pick(live, i === path.length - 1 ? parametersIn(session, at) : placesIn(session, at), name)
  })
  return at.id as Parameter
}

export class Paths {
  private readonly kept = new Map<string, { effect: Effect; usedAt: number }>()

  constructor(private readonly scheduler: Scheduler) {}

  /** The action keeps the lookup up to date for a while, for the next value. */
  find(session: Session, path: string[]): { found: Parameter; keep: Action } {
    const { live } = session
    const key = `path ${JSON.stringify([session.id, session.rules.tracks, path])}`
    const find = (): Parameter => live.memo(key, () => follow(session, path))
    return { found: find(), keep: () => this.keep(key, () => void positionOf(live, find())) }
  }

  private keep(key: string, read: () => void): void {
    const entry = this.kept.get(key)
    if (entry) entry.usedAt = Date.now()
    if (entry || this.kept.size >= KEPT_PATHS) return
    this.kept.set(key, { effect: new Effect(this.scheduler, read), usedAt: Date.now() })
    this.scheduler.after(KEEP_MS, () => this.expire(key))
  }

  private expire(key: string): void {
    const entry = this.kept.get(key)
    const left = (entry?.usedAt ?? 0) + KEEP_MS - Date.now()
    if (left > 0) return void this.scheduler.after(left, () => this.expire(key))
    entry?.effect.close()
    this.kept.delete(key)
  }
}
