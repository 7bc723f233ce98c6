// Reads the names of a set, cheapest and likeliest first, for as long as the caller keeps stepping.
import type { Found } from '../../../../protocol/table.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { asRack, chainsOf, type Device } from '../../set/banks.ts'
import { locate } from '../../set/location.ts'
import { parametersOf } from '../../set/names.ts'
import { faderOn } from '../../set/strip.ts'
import { allTracks, hasAudio, kindOf, type Track } from '../../set/tracks.ts'
import { mayUseArea, mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'

export class Crawl {
  readonly found: Found[] = []
  /** Devices whose parameters have yet to be read. */
  private readonly unread = new Set<Found>()
  /** Says which devices the present search is most likely about. */
  prefers: (device: Found) => boolean = () => false

  constructor(private readonly session: Session) {}

  *run(): Job {
    const { session } = this
    const { live } = session
    yield* live.scheduler.each(
      () => allTracks(live),
      (track) => mayUseTrack(session, track) && this.add('track', track, [], live.get(track, 'color')),
    )
    const tracks = [...this.found]
    if (mayUseArea(session, 'clips')) {
      yield* live.scheduler.each(
        () => live.get(live.song, 'scenes'),
        (scene) => this.add('scene', scene, [], live.get(scene, 'color')),
      )
    }
    if (mayUseArea(session, 'mixer')) for (const track of tracks) yield* this.mixerOf(track)
    if (mayUseArea(session, 'device')) for (const track of tracks) yield* this.devicesIn(track)
    for (const track of mayUseArea(session, 'clips') ? tracks : []) {
      yield* this.parameters(this.prefers)
      yield* this.clipsOn(track)
    }
    yield* this.parameters(() => true)
  }

  private add(kind: Found['kind'], id: Id, above: string[], color: number): Found {
    const entry = { kind, id, path: [...above, this.session.live.get(id as Device, 'name')], color }
    this.found.push(entry)
    return entry
  }

  private *mixerOf({ id, path, color }: Found): Job {
    const { live } = this.session
    const track = id as Track
    const faders = yield* live.scheduler.read((): Record<string, number> =>
      live.exists(track) && hasAudio(live, track)
        ? { Volume: faderOn(live, track, 'volume'), Pan: faderOn(live, track, 'panning') }
        : {},
    )
    for (const [name, fader] of Object.entries(faders)) {
      this.found.push({ kind: 'parameter', id: fader, track, path: [...path, name], color })
    }
    yield
  }

  private *devicesIn(owner: Found): Job {
    const { live } = this.session
    const devices: Found[] = []
    yield* live.scheduler.each(
      () => (locate(live, owner.id) ? live.get(owner.id as Track, 'devices') : []),
      (device) => devices.push(this.add('device', device, owner.path, owner.color)),
    )
    for (const device of devices) {
      const chains: Found[] = []
      this.unread.add(device)
      yield* live.scheduler.each(
        () => {
          const rack = locate(live, device.id) && asRack(live, device.id as Device)
          return rack ? chainsOf(live, rack) : []
        },
        (chain) => chains.push(this.add('chain', chain, device.path, live.get(chain, 'color'))),
      )
      for (const chain of chains) yield* this.devicesIn(chain)
      yield
    }
  }

  private *clipsOn({ id, path }: Found): Job {
    const { live } = this.session
    const track = id as Track
    let slots: readonly Id<'ClipSlot'>[] = []
    let scenes: readonly Id<'Scene'>[] = []
    yield* live.scheduler.each(
      () => {
        scenes = live.get(live.song, 'scenes')
        return (slots =
          live.exists(track) && kindOf(live, track) === 'track' ? live.get(track, 'clip_slots') : [])
      },
      (slot) => {
        const clip = live.get(slot, 'clip')
        if (!clip) return
        const [name, color] = [live.get(clip, 'name'), live.get(clip, 'color')]
        this.found.push({
          kind: 'clip',
          id,
          scene: scenes[slots.indexOf(slot)],
          path: [...path, name],
          color,
        })
      },
    )
    yield
  }

  private *parameters(wanted: (device: Found) => boolean): Job {
    const { live } = this.session
    for (;;) {
      const candidates = [...this.unread].filter(wanted)
      const device = candidates.find(this.prefers) ?? candidates[0]
      if (!device) return
      this.unread.delete(device)
      yield* live.scheduler.each(
        () => parametersOf(live, device.id as Device),
        (parameter) => (this.add('parameter', parameter, device.path, device.color).device = device.id),
      )
      yield
    }
  }
}
