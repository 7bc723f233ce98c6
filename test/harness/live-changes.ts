// What has changed in the simulated Live: every member that its object model lists, of every object.
import { isDeepStrictEqual } from 'node:util'
import { valueOf } from '../../m4l/sim/live/access.ts'
import type { Live } from '../../m4l/sim/live/index.ts'
import { classNamed } from '../../m4l/sim/live/lom.ts'
import { MaxDevice } from '../../m4l/sim/live/model/device.ts'
import { LiveObject } from '../../m4l/sim/live/model/object.ts'
import { Watch } from '../../m4l/sim/live/tracking.ts'

/** What moves by itself while Live plays, or only repeats a member that is compared. */
const LEFT_OUT = new RegExp(
  [
    '_meter_|playing_position|current_song_time|song_length|last_event_time|loop_jump|warp_markers',
    '^can_|^available_|color_index|display_|canonical_parent|muted_via_solo|is_visible|visible_tracks',
    'is_part_of_selection|is_active|is_empty|has_clip|will_record_on_start|playing_status|song_tempo',
    'session_record_status|re_enable_automation_enabled|track_activator|^state$',
  ].join('|'),
)
/** Live works these out from the clips and tracks below. */
const SUMS =
  /^(Scene|ClipSlot)\.(is_(playing|recording|triggered)|controls_other_clips)|^ClipSlot\.color|^Scene\.clip_slots/

export interface LiveChange {
  /** Such as `Clip.name`. Beyond Live's own there are `Song.jumped` and `MaxDevice.stored`. */
  what: string
  member: string
  path: string
  /** The path of the track that it is on. */
  track: string | undefined
  before
  after
}

type Members = Record<string, unknown>
export type Moment = Map<LiveObject, Members>

function same(a: unknown, b: unknown): boolean {
  if (a instanceof LiveObject || b instanceof LiveObject) return a === b
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((one, i) => same(one, b[i]))
  return isDeepStrictEqual(a, b)
}

export function spell({ path, member, before, after }: LiveChange) {
  const text = (value) =>
    JSON.stringify(value, (_, part) => (part instanceof LiveObject ? part.lomClass : part))?.slice(0, 80)
  return `${path} ${member}: ${text(before)} to ${text(after)}`
}

/** Only an object that has changed is read again, so a moment costs little. */
export class LiveChanges {
  private readonly read: Moment = new Map()
  private readonly watches = new Map<LiveObject, Watch>()
  private readonly stale = new Set<LiveObject>()
  private readonly world: Live['world']

  constructor(live: Live) {
    this.world = live['world']
    this.follow(this.world.song)
  }

  now(): Moment {
    for (const object of this.stale) {
      this.stale.delete(object)
      const members = this.watches.get(object)!.run(() => (object.alive ? membersOf(object) : undefined))
      if (members) this.read.set(object, members)
      else this.read.delete(object)
      for (const child of Object.values(members ?? {}).flat())
        if (child instanceof LiveObject) this.follow(child)
    }
    const moment = new Map(this.read)
    const { song, transport } = this.world
    const add = (object: LiveObject, more: Members) => moment.set(object, { ...moment.get(object), ...more })
    add(song, { jumped: Math.round((transport.time - transport.elapsed) * 1000) / 1000 + 0 })
    for (const device of song.master_track.devices)
      if (device instanceof MaxDevice) add(device, { stored: [...device.stored.values()] })
    return moment
  }

  /** An object that has come or gone shows as a change in its parent. */
  since(earlier: Moment): LiveChange[] {
    return [...this.now()].flatMap(([object, members]) => {
      const old = earlier.get(object)
      if (!old || old === members) return []
      return Object.keys(members)
        .filter((member) => !same(old[member], members[member]))
        .map((member) => ({
          what: `${object.lomClass}.${member}`,
          member,
          path: object.path,
          track: object.owner?.path,
          before: old[member],
          after: members[member],
        }))
    })
  }

  private follow(object: LiveObject) {
    if (this.watches.has(object)) return
    this.watches.set(object, new Watch(() => this.stale.add(object)))
    this.stale.add(object)
  }
}

const compared = new Map<string, string[]>()

function membersOf(object: LiveObject): Members {
  const { lomClass } = object
  const { members } = classNamed(lomClass)
  if (!compared.has(lomClass))
    compared.set(
      lomClass,
      [...members.keys()].filter((name) => !LEFT_OUT.test(name) && !SUMS.test(`${lomClass}.${name}`)),
    )
  const available = (name: string) => !members.get(name)!.unavailableOn?.some((kind) => object.is(kind))
  return Object.fromEntries(
    compared
      .get(lomClass)!
      .filter(available)
      .map((name) => [name, valueOf(object, name)]),
  )
}
