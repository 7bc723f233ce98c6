// Adding, copying and deleting tracks, scenes and devices.
import { kindOfDevice, LIMITS } from '../../../../protocol/table.ts'
import type { Id } from '../../live/lom.ts'
import { refuse, unlessRefused } from '../../refusal.ts'
import {
  deviceKind,
  devicesOn,
  instrumentOn,
  ownLocation,
  takesMidi,
  type Holder,
} from '../../set/devices.ts'
import { groupsOf, kindOf, type Track } from '../../set/tracks.ts'
import type { Handlers } from '../../runtime/feature.ts'
import type { Session } from '../../runtime/session.ts'
import { calling, type Action } from '../../runtime/writer.ts'
import { rowOf } from '../../services/cells.ts'
import type { Services } from '../../services/index.ts'
import { deviceById, trackById } from '../../services/lookup.ts'

/** Where `insert_device` wants another name than the browser shows. */
const INSERTED_AS: Record<string, string> = { 'Drum Sampler': 'DrumSampler' }

type StructureCommand =
  | `new${'Track' | 'Scene'}`
  | `track${'Duplicate' | 'Delete'}`
  | 'sceneDuplicate'
  | 'insertDevice'
  | `device${'Delete' | 'Move'}`

export function structureCommands({
  live,
  focus,
}: Pick<Services, 'live' | 'focus'>): Pick<Handlers, StructureCommand> {
  const { song } = live

  /** Live's editions have limits of their own, which it does not say. */
  function making(list: 'tracks' | 'return_tracks' | 'scenes', make: Action): Action {
    const before: readonly Id[] = live.get(song, list)
    return function* (write) {
      make(write)
      const made =
        (live.fresh(song, list) as readonly Id[]).find((id) => !before.includes(id)) ??
        refuse('Live did not add it; this edition may allow no more')
      write.reply.emit('made', [], list === 'scenes' ? { scene: made } : { track: made })
      if (list !== 'scenes') yield* write.perform(() => focus.select(write.session, made as Track))
    }
  }

  function requireUnfrozen(track: Track): void {
    if (kindOf(live, track) === 'track' && live.get(track, 'is_frozen')) refuse('that track is frozen')
  }

  /** Without Handspan's own device there would be nothing left to undo it from. */
  function requireNotHome(id: Id): void {
    const own = ownLocation(live)
    const around: Id[] = own ? [...own.steps.map((step) => step.id), ...groupsOf(live, own.track)] : []
    if (around.includes(id)) refuse('Handspan itself is there; do that in Live')
  }

  function placeOf(session: Session, id: number): { device: Id<'Device'>; holder: Holder; index: number } {
    const { id: device, location } = deviceById(session, id)
    const holder = location.steps.at(-1)?.parent as Holder
    requireUnfrozen(location.track)
    return { device, holder, index: devicesOn(live, holder).indexOf(device) }
  }

  return {
    newTrack(_, kind) {
      if (kind !== 'return') return making('tracks', calling(song, `create_${kind}_track`, -1))
      if (live.get(song, 'return_tracks').length >= LIMITS.sends)
        refuse(`a set has at most ${LIMITS.sends} return tracks`)
      return making('return_tracks', calling(song, 'create_return_track'))
    },
    trackDuplicate(session, _, id) {
      const track = trackById(session, id)
      const index = live.get(song, 'tracks').indexOf(track)
      if (index < 0) refuse('Live cannot duplicate a return track or Main')
      requireNotHome(track)
      return making('tracks', calling(song, 'duplicate_track', index))
    },
    trackDelete(session, _, id) {
      const track = trackById(session, id)
      const kind = kindOf(live, track)
      const tracks = live.get(song, kind === 'return' ? 'return_tracks' : 'tracks')
      if (kind === 'main') refuse('Main cannot be deleted')
      requireNotHome(track)
      const isAll =
        tracks[0] === track && (tracks.length === 1 || groupsOf(live, tracks.at(-1) as Track).includes(track))
      if (kind !== 'return' && isAll) refuse('a set needs one track')
      return calling(song, kind === 'return' ? 'delete_return_track' : 'delete_track', tracks.indexOf(track))
    },
    newScene: () => making('scenes', calling(song, 'create_scene', -1)),
    sceneDuplicate: (_session, _, scene) =>
      making('scenes', calling(song, 'duplicate_scene', rowOf(live, scene))),
    insertDevice(session, name, id) {
      const track = trackById(session, id)
      const kind =
        kindOfDevice(name) ??
        refuse(
          `"${name}" is not one of Live's own devices. Presets, plug-ins and Max devices are out of Max's reach`,
        )
      if (kind !== 'audio' && !takesMidi(live, track)) refuse(`${name} needs a MIDI track`)
      if (kind === 'instrument' && instrumentOn(live, track))
        refuse('that track has an instrument; delete that one first')
      requireUnfrozen(track)
      const before = devicesOn(live, track)
      const firstSound =
        kind === 'audio' ? -1 : before.findIndex((device) => deviceKind(live, device) !== 'midi')
      const insert = calling(
        track,
        'insert_device',
        INSERTED_AS[name] ?? name,
        firstSound < 0 ? before.length : firstSound,
      )
      return function* (write) {
        write.require({ areas: 'device', effect: 'edit', scope: 'track' }, track)
        unlessRefused(() => insert(write))
        const made =
          live.fresh(track, 'devices').find((device) => !before.includes(device)) ??
          refuse(`Live did not add ${name}; this edition may not have it`)
        yield* write.perform(() => focus.select(session, track, made))
      }
    },
    deviceDelete(session, _, id) {
      const { device, holder, index } = placeOf(session, id)
      requireNotHome(device)
      return calling(holder as Track, 'delete_device', index)
    },
    deviceMove(session, to, id) {
      const { device, holder, index } = placeOf(session, id)
      const other = devicesOn(live, holder)[to] ?? refuse('there is no such place')
      if (deviceKind(live, other) !== deviceKind(live, device))
        refuse('MIDI effects come before the instrument, and audio effects after it')
      // Live may count the place with the device or without it. Moving the later of two to the front means the same either way.
      const passed = devicesOn(live, holder).slice(index + 1, to + 1)
      return (write) => {
        if (to < index) write.call(song, 'move_device', ['id', device], ['id', holder], to)
        passed.forEach((each, i) => write.call(song, 'move_device', ['id', each], ['id', holder], index + i))
      }
    },
  }
}
