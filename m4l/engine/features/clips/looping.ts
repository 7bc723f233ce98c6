// Recording a loop, and working on it while it plays.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { clipIn, slotAt } from '../../set/cells.ts'
import { barLength } from '../../set/time.ts'
import { isArmed, type Track } from '../../set/tracks.ts'
import type { Handlers } from '../../runtime/feature.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import { calling, inTurn, NOTHING, setting, type Action, type Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { launch } from './actions.ts'
import { cellById, requireClip, requireUnfrozen, type CellPlace } from './cell.ts'
import type { Takes } from './takes.ts'

function midiClipIn(live: Live, cell: CellPlace): Id<'Clip'> {
  const clip = requireClip(live, cell)
  requireUnfrozen(live, cell)
  return live.get(clip, 'is_midi_clip') ? clip : refuse('that needs a MIDI clip')
}

function* duplicate(write: Writer, track: number, scene: number): Job {
  const { session, live } = write
  let copied = false
  yield* write.perform(() => {
    const cell = cellById(session, track, scene)
    requireClip(live, cell)
    requireUnfrozen(live, cell)
    const below = live.get(cell.track, 'clip_slots').slice(cell.row + 1)
    const target = below.find((slot) => !live.get(slot, 'has_clip'))
    copied = target !== undefined
    if (target) return calling(cell.slot, 'duplicate_clip_to', ['id', target])
    if (!write.may(live.song, 'create_scene'))
      refuse('there is no empty slot below, and this tablet may not add a scene')
    return calling(live.song, 'create_scene', -1)
  })
  if (copied) return
  yield* write.perform(() => {
    const cell = cellById(session, track, scene)
    const added = live.fresh(cell.track, 'clip_slots').at(-1)
    if (!added || added === slotAt(live, cell.track, cell.row)) refuse('Live added no scene')
    return calling(cell.slot, 'duplicate_clip_to', ['id', added])
  })
}

/** Session record takes in every armed track, so it is not for a tablet that may not use one of them. */
function requireOwnArmedTracks(session: Session): void {
  const { live } = session
  const barred = (track: Track): boolean => isArmed(live, track) && !mayUseTrack(session, track)
  if (session.rules.tracks && mapAll(live.get(live.song, 'tracks'), barred).includes(true)) {
    refuse("somebody else's track is armed, and Live overdubs on all armed tracks at once")
  }
}

export function loopingCommands(
  { live, focus, switches }: Pick<Services, 'live' | 'focus' | 'switches'>,
  takes: Takes,
): Pick<Handlers, 'cellRecord' | 'cellOverdub' | 'cellDouble' | 'cellDuplicate' | 'cellQuantize'> {
  /** Arms the cell's track, which may take a job, and then acts on the cell as it is by then. */
  const armed = (find: () => CellPlace, plan: (cell: CellPlace) => Action): Action =>
    inTurn(switches.arm(find().track, true), (write) => write.perform(() => plan(find())))

  return {
    cellRecord(session, bars, track, scene) {
      const emptyCell = (): CellPlace => {
        const cell = cellById(session, track, scene)
        return clipIn(live, cell.slot) ? refuse('that slot has a clip already') : cell
      }
      return armed(emptyCell, (cell) => {
        const beats = bars * barLength(live)
        if (bars === 0)
          return inTurn(launch(session, focus, cell), () => takes.replace(cell.track, undefined))
        return inTurn(launch(session, focus, cell, beats), () => takes.begin(cell.track, cell.slot, beats))
      })
    },
    cellOverdub(session, on, track, scene) {
      const midiCell = (): CellPlace => {
        const cell = cellById(session, track, scene)
        midiClipIn(live, cell)
        requireOwnArmedTracks(session)
        return cell
      }
      midiCell()
      if (!on) return setting(live.song, 'session_record', false)
      return armed(midiCell, (cell) =>
        inTurn(
          live.get(cell.track, 'playing_slot_index') === cell.row ? NOTHING : launch(session, focus, cell),
          setting(live.song, 'session_record', true),
        ),
      )
    },
    cellDouble: (session, _, track, scene) =>
      calling(midiClipIn(live, cellById(session, track, scene)), 'duplicate_loop'),
    cellDuplicate: (_session, _, track, scene) => (write) => duplicate(write, track, scene),
    cellQuantize(session, grid, track, scene) {
      const cell = cellById(session, track, scene)
      const clip = requireClip(live, cell)
      requireUnfrozen(live, cell)
      if (!live.get(clip, 'is_midi_clip') && !live.get(clip, 'warping')) refuse('that clip is not warped')
      return calling(clip, 'quantize', grid, 1)
    },
  }
}
