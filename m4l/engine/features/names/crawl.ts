// Reads the names of a set, cheapest and likeliest first, for as long as the caller keeps stepping.
import type { Found } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id, Maybe } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { unlessRefused } from '../../refusal.ts'
import { asRack, chainsOf, onSwitchOf, type Device } from '../../set/banks.ts'
import { folded } from '../../set/letters.ts'
import { locate } from '../../set/location.ts'
import { parametersOf } from '../../set/names.ts'
import { allTracks, groupOf, kindOf, type Track } from '../../set/tracks.ts'
import { mayUseArea, mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import { chainControls, trackControls, type MixerControl } from './mixer-controls.ts'

export interface Entry {
  found: Found
  /** Its names, without case or accents. */
  own: string
  /** Those, and the names of all that holds it. */
  whole: string
}

type Details = Omit<Found, 'path' | 'color'> & { color?: number }

export class Crawl {
  readonly entries: Entry[] = []
  /** Says which devices and chains the present search is most likely about. */
  prefers: (entry: Entry) => boolean = () => false
  /** Devices and chains whose parameters have yet to be read, with the work of reading them. */
  private readonly unread = new Map<Entry, () => Job>()
  private readonly live: Live

  constructor(private readonly session: Session) {
    this.live = session.live
  }

  *run(): Job {
    const { session, live } = this
    const tracks = yield* this.tracks()
    if (mayUseArea(session, 'clips')) {
      yield* this.each(
        () => live.get(live.song, 'scenes'),
        (id) => this.add(null, live.get(id, 'name'), { kind: 'scene', id, color: live.get(id, 'color') }),
      )
    }
    if (mayUseArea(session, 'mixer')) yield* this.strips(tracks)
    if (mayUseArea(session, 'device')) for (const track of tracks) yield* this.devicesIn(track)
    for (const track of mayUseArea(session, 'clips') ? tracks : []) {
      yield* this.parameters(this.prefers)
      yield* this.clipsOn(track)
    }
    yield* this.parameters(() => true)
  }

  /** What Live will not answer for is left out, and the search goes on. */
  private each<T>(list: () => readonly T[], visit: (item: T) => void): Job {
    return this.live.scheduler.each(list, (item) => unlessRefused(() => visit(item)))
  }

  private add(above: Entry | null, name: string, details: Details, aliases = ''): Entry {
    const own = folded(`${name}\n${aliases}`)
    const path = [...(above?.found.path ?? []), name]
    const found = { color: above?.found.color ?? 0, ...details, path }
    const entry = { found, own, whole: `${above?.whole ?? ''}\n${own}` }
    this.entries.push(entry)
    return entry
  }

  private addControls(owner: Entry, controls: MixerControl[]): void {
    const { kind, id } = owner.found
    for (const { name, aliases, ...details } of controls) {
      this.add(owner, name, { kind: 'parameter', [kind]: id, ...details }, aliases)
    }
  }

  /** None is listed until all are read, since a name that two of them share needs their groups too. */
  private *tracks(): Job<Entry[]> {
    const { session, live } = this
    const read = new Map<Maybe<'Track'>, { name: string; color: number; groups: string[] }>()
    const uses = new Map<string, number>()
    yield* this.each(
      () => allTracks(live),
      (track) => {
        if (!mayUseTrack(session, track)) return
        // A group comes before its tracks.
        const group = read.get(groupOf(live, track))
        const [name, color] = [live.get(track, 'name'), live.get(track, 'color')]
        read.set(track, { name, color, groups: group ? [...group.groups, group.name] : [] })
        uses.set(folded(name), (uses.get(folded(name)) ?? 0) + 1)
      },
    )
    return [...read].map(([id, { name, color, groups }]) => {
      const entry = this.add(null, name, { kind: 'track', id, color })
      entry.whole = folded(groups.join('\n')) + entry.whole
      if (uses.get(folded(name)) !== 1) entry.found.path.unshift(...groups)
      return entry
    })
  }

  private *strips(tracks: Entry[]): Job {
    const { live } = this
    const entries = new Map(tracks.map((entry) => [entry.found.id, entry]))
    const returns = yield* live.scheduler.read(() =>
      live.get(live.song, 'return_tracks').map((track) => live.get(track, 'name')),
    )
    yield* this.each(
      () => allTracks(live),
      (track) => {
        const entry = entries.get(track)
        if (entry) this.addControls(entry, trackControls(live, track, returns))
      },
    )
  }

  private *devicesIn(owner: Entry): Job {
    const { live } = this
    const devices: Entry[] = []
    yield* this.each(
      () => (locate(live, owner.found.id) ? live.get(owner.found.id as Track, 'devices') : []),
      (id) => devices.push(this.add(owner, live.get(id, 'name'), { kind: 'device', id })),
    )
    for (const device of devices) {
      this.unread.set(device, () => this.parametersIn(device))
      for (const chain of yield* this.chainsIn(device)) yield* this.devicesIn(chain)
      yield
    }
  }

  private *chainsIn(device: Entry): Job<Entry[]> {
    const { live } = this
    const rack = device.found.id as Device
    const chains: Entry[] = []
    const returns: string[] = []
    yield* this.each(
      () => {
        const present = locate(live, rack) && asRack(live, rack)
        return present ? chainsOf(live, present) : []
      },
      (id) => {
        const name = live.get(id, 'name')
        const chain = this.add(device, name, { kind: 'chain', id, color: live.get(id, 'color') })
        chains.push(chain)
        if (live.origin(id)?.member === 'return_chains') returns.push(name)
        if (!mayUseArea(this.session, 'mixer')) return
        this.unread.set(chain, () =>
          this.each(
            () => (locate(live, id) ? [id] : []),
            () => this.addControls(chain, chainControls(live, rack, id, returns)),
          ),
        )
      },
    )
    return chains
  }

  private *parametersIn(entry: Entry): Job {
    const { live } = this
    const device = entry.found.id as Device
    yield* this.each(
      () => parametersOf(live, device),
      (id) => {
        const role = id === onSwitchOf(live, device) && { role: 'on' as const }
        this.add(entry, live.get(id, 'name'), { kind: 'parameter', id, device, ...role })
      },
    )
  }

  private *clipsOn(entry: Entry): Job {
    const { live } = this
    const track = entry.found.id as Track
    let slots: readonly Id<'ClipSlot'>[] = []
    let scenes: readonly Id<'Scene'>[] = []
    yield* this.each(
      () => {
        scenes = live.get(live.song, 'scenes')
        return (slots =
          live.exists(track) && kindOf(live, track) === 'track' ? live.get(track, 'clip_slots') : [])
      },
      (slot) => {
        const clip = live.get(slot, 'clip')
        if (!clip) return
        const [scene, color] = [scenes[slots.indexOf(slot)], live.get(clip, 'color')]
        this.add(entry, live.get(clip, 'name'), { kind: 'clip', id: track, scene, color })
      },
    )
    yield
  }

  private *parameters(wanted: (entry: Entry) => boolean): Job {
    for (;;) {
      const candidates = [...this.unread].filter(([entry]) => wanted(entry))
      const next = candidates.find(([entry]) => this.prefers(entry)) ?? candidates[0]
      if (!next) return
      const [entry, read] = next
      this.unread.delete(entry)
      yield* read()
      yield
    }
  }
}
