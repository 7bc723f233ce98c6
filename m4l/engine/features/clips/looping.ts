// Fixed-length recording, and working on a loop while it plays.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Engine } from '../../runtime/engine.ts'
import type { Session } from '../../runtime/session.ts'
import { Effect } from '../../live/effect.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { clipIn, slotAt, type Slot } from '../../set/cells.ts'
import { withEntry } from '../../set/lists.ts'
import { barLength } from '../../set/time.ts'
import type { Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'
import { setArm } from '../mixer/switches.ts'
import { cellById, requireClip, requireUnfrozen, type CellPlace } from './cell.ts'
import { launch } from './commands.ts'

interface Take {
  slot: Slot
  beats: number
  watcher: Effect
}

/** Live does not say how long a recording is going to be, so we keep what we asked for. */
export class Takes {
  private readonly live: Live
  private readonly running = new Value<ReadonlyMap<Track, Take>>(new Map())

  constructor(engine: Engine) {
    this.live = engine.live
  }

  /** Undefined unless a take waits or records on the track. */
  beatsLeft(track: Track): number | undefined {
    const take = this.running.get().get(track)
    return take && this.remaining(track, take)
  }

  begin(track: Track, slot: Slot, beats: number): void {
    let began = false
    const watcher = new Effect(this.live.scheduler, () => {
      if (this.remaining(track, take) !== undefined) began = true
      else if (began || !this.live.exists(track)) this.replace(track, undefined)
    })
    const take = { slot, beats, watcher }
    this.replace(track, take)
  }

  replace(track: Track, take: Take | undefined): void {
    this.running.peek().get(track)?.watcher.close()
    this.running.set(withEntry(this.running.peek(), track, take))
  }

  private remaining(track: Track, { slot, beats }: Take): number | undefined {
    const { live } = this
    const row = live.exists(track) ? live.get(track, 'clip_slots').indexOf(slot) : -1
    if (row < 0) return undefined
    const clip = clipIn(live, slot)
    if (!clip) return live.get(track, 'fired_slot_index') === row ? Math.ceil(beats) : undefined
    if (!live.get(clip, 'is_recording')) return undefined
    return Math.max(1, Math.ceil(beats - live.get(clip, 'playing_position') - 1e-6))
  }
}

/** Arms the cell's track, which may take a job, and then acts on the cell as it is by then. */
function* armed(session: Session, find: () => CellPlace, act: (cell: CellPlace) => void): Job {
  const { scheduler } = session.live
  const disarmingOthers = yield* scheduler.read(() => setArm(session, find().track, true))
  if (disarmingOthers) yield* disarmingOthers
  yield
  yield* scheduler.read(() => act(find()))
}

function midiClipIn(live: Live, cell: CellPlace): Id<'Clip'> {
  const clip = requireClip(live, cell)
  requireUnfrozen(live, cell)
  return live.get(clip, 'is_midi_clip') ? clip : refuse('that needs a MIDI clip')
}

function* duplicate(session: Session, track: number, scene: number): Job {
  const { live } = session
  const copy = (): boolean => {
    const cell = cellById(session, track, scene)
    requireClip(live, cell)
    requireUnfrozen(live, cell)
    const below = live.get(cell.track, 'clip_slots').slice(cell.row + 1)
    const target = below.find((slot) => !live.get(slot, 'has_clip'))
    if (target) live.call(cell.slot, 'duplicate_clip_to', ['id', target])
    else live.call(live.song, 'create_scene', -1)
    return target !== undefined
  }
  if (yield* live.scheduler.read(copy)) return
  yield
  yield* live.scheduler.read(() => {
    const cell = cellById(session, track, scene)
    const added = live.fresh(cell.track, 'clip_slots').at(-1)
    if (!added || added === slotAt(live, cell.track, cell.row)) refuse('Live added no scene')
    live.call(cell.slot, 'duplicate_clip_to', ['id', added])
  })
}

export const loopingHandlers = {
  cellRecord(session, bars, track, scene) {
    const { live } = session
    const emptyCell = (): CellPlace => {
      const cell = cellById(session, track, scene)
      return clipIn(live, cell.slot) ? refuse('that slot has a clip already') : cell
    }
    return armed(session, emptyCell, (cell) => {
      const beats = bars * barLength(live)
      const takes = session.engine.own(Takes)
      if (bars === 0) launch(session, cell)
      else launch(session, cell, beats)
      if (bars === 0) takes.replace(cell.track, undefined)
      else takes.begin(cell.track, cell.slot, beats)
    })
  },
  cellOverdub(session, on, track, scene) {
    const { live } = session
    const midiCell = (): CellPlace => {
      const cell = cellById(session, track, scene)
      midiClipIn(live, cell)
      return cell
    }
    midiCell()
    if (!on) return live.set(live.song, 'session_record', false)
    return armed(session, midiCell, (cell) => {
      if (live.get(cell.track, 'playing_slot_index') !== cell.row) launch(session, cell)
      live.set(live.song, 'session_record', true)
    })
  },
  cellDouble: (session, _, track, scene) =>
    session.live.call(midiClipIn(session.live, cellById(session, track, scene)), 'duplicate_loop'),
  cellDuplicate: (session, _, track, scene) => duplicate(session, track, scene),
  cellQuantize(session, grid, track, scene) {
    const { live } = session
    const cell = cellById(session, track, scene)
    const clip = requireClip(live, cell)
    requireUnfrozen(live, cell)
    if (!live.get(clip, 'is_midi_clip') && !live.get(clip, 'warping')) refuse('that clip is not warped')
    live.call(clip, 'quantize', grid, 1)
  },
} satisfies SomeHandlers
