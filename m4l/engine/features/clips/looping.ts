// Recording a loop, and working on it while it plays.
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import { clipIn, type Slot } from '../../set/cells.ts'
import { comingMetre } from '../../set/time.ts'
import type { Handlers } from '../../runtime/feature.ts'
import { requireAccess } from '../../runtime/rules.ts'
import { calling, inTurn, NOTHING, setting, type Action, type Writer } from '../../runtime/writer.ts'
import {
  cellById,
  columnById,
  finishedClip,
  midiClipIn,
  sceneAt,
  type CellPlace,
  type Scene,
} from '../../services/cells.ts'
import type { Services } from '../../services/index.ts'

function* duplicate(write: Writer, track: number, scene: number): Job {
  const { session, live } = write
  const copying = (from: Slot, to: Slot, made: Scene): Action =>
    inTurn(calling(from, 'duplicate_clip_to', ['id', to]), ({ reply }) =>
      reply.emit('made', [], { track, scene: made }),
    )
  let copied = false
  yield* write.perform(() => {
    const cell = cellById(session, track, scene)
    finishedClip(live, cell)
    const slots = live.get(cell.track, 'clip_slots')
    const row = slots.findIndex((slot, i) => i > cell.row && !live.get(slot, 'has_clip'))
    copied = row >= 0
    if (copied) return copying(cell.slot, slots[row] as Slot, sceneAt(live, row))
    if (!write.may(live.song, 'create_scene'))
      refuse('there is no empty slot below, and this tablet may not add a scene')
    return calling(live.song, 'create_scene', -1)
  })
  if (copied) return
  yield* write.perform(() => {
    const cell = cellById(session, track, scene)
    const [target, made] = [
      live.fresh(cell.track, 'clip_slots').at(-1),
      live.fresh(live.song, 'scenes').at(-1),
    ]
    if (!target || !made || target === cell.slot) refuse('Live added no scene')
    return copying(cell.slot, target, made)
  })
}

type LoopingCommand = `cell${'Record' | 'Overdub' | 'Double' | 'Duplicate' | 'Quantize'}` | 'recordingEnd'

export function loopingCommands({
  live,
  switches,
  launcher,
  recordings,
}: Pick<Services, 'live' | 'switches' | 'launcher' | 'recordings'>): Pick<Handlers, LoopingCommand> {
  function* overdub(write: Writer, find: () => CellPlace, { track }: CellPlace): Job {
    const { session } = write
    yield* recordings.clearFor(write, track)
    yield* write.perform(() => switches.arm(session, find().track, true))
    yield* write.perform(() => {
      const cell = find()
      const clip = midiClipIn(live, cell)
      const [playing, fired] = [live.get(track, 'playing_slot_index'), live.get(track, 'fired_slot_index')]
      const stays = playing === cell.row && fired === -1
      return inTurn(stays || fired === cell.row ? NOTHING : launcher.launch(session, cell), () =>
        recordings.beginOverdub(write, cell, clip, playing === cell.row || playing < 0),
      )
    })
  }

  return {
    cellRecord(session, bars, track, scene) {
      const emptyCell = (): CellPlace => {
        const cell = cellById(session, track, scene)
        if (clipIn(live, cell.slot)) refuse('that slot has a clip already')
        if (!live.get(cell.slot, 'has_stop_button'))
          refuse('Live records only into a slot that has a stop button')
        return cell
      }
      return inTurn(
        recordings.makeWay(session),
        switches.arm(session, emptyCell().track, true, true),
        (write) =>
          write.perform(() =>
            launcher.launch(session, emptyCell(), bars, bars > 0 ? comingMetre(live) : undefined),
          ),
      )
    },
    cellOverdub(session, on, track, scene) {
      const find = (): CellPlace => cellById(session, track, scene)
      const cell = find()
      if (!on && recordings.isOverdubbing(cell.track)) return recordings.end(cell.track)
      const clip = midiClipIn(live, cell)
      if (on) return (write) => overdub(write, find, cell)
      if (!live.get(clip, 'is_recording')) return NOTHING
      // Somebody switched it on in Live, for all armed tracks.
      requireAccess(session, { areas: 'clips', effect: 'record', scope: 'set' })
      return setting(live.song, 'session_record', false)
    },
    recordingEnd: (session, _, track) => recordings.end(columnById(session, track)),
    cellDouble: (session, _, track, scene) =>
      calling(midiClipIn(live, cellById(session, track, scene)), 'duplicate_loop'),
    cellDuplicate: (_session, _, track, scene) => (write) => duplicate(write, track, scene),
    cellQuantize(session, grid, track, scene) {
      const clip = finishedClip(live, cellById(session, track, scene))
      if (!live.get(clip, 'is_midi_clip') && !live.get(clip, 'warping')) refuse('that clip is not warped')
      return calling(clip, 'quantize', grid, 1)
    },
  }
}
