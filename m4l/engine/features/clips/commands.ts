// Launching and editing clips and scenes.
import type { SomeHandlers } from '../../runtime/commands.ts'
import { requireAllTracks } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { focusOn, followsLive } from '../focus.ts'
import {
  cellById,
  cellByPlace,
  columnAt,
  columnById,
  requireClip,
  requireUnfrozen,
  rowOf,
  sceneAt,
} from './cell.ts'
import type { CellPlace, Scene } from './cell.ts'

/** With `beats`, a recording ends by itself. */
export function launch(session: Session, { track, row, slot }: CellPlace, ...beats: [] | [number]): void {
  const { live } = session
  const [view, scene, follows] = [live.view, sceneAt(live, row), followsLive(session)]
  live.call(slot, 'fire', ...beats)
  if (!live.get(live.song, 'select_on_launch')) return
  if (!follows) return focusOn(session, track)
  live.set(view, 'selected_track', track)
  live.set(view, 'selected_scene', scene)
}

function wholeScene(session: Session, row: number): Scene {
  requireAllTracks(session)
  return sceneAt(session.live, row)
}

const sceneById = (session: Session, id: number): Scene => wholeScene(session, rowOf(session.live, id))

function launchScene({ live }: Session, scene: Scene): void {
  const { view } = live
  live.call(scene, 'fire')
  if (live.get(live.song, 'select_on_launch')) live.set(view, 'selected_scene', scene)
}

function deleteClip({ live }: Session, cell: CellPlace): void {
  requireClip(live, cell)
  requireUnfrozen(live, cell)
  live.call(cell.slot, 'delete_clip')
}

function colorClip({ live }: Session, cell: CellPlace, color: number): void {
  live.set(requireClip(live, cell), 'color', color)
}

function renameClip({ live }: Session, cell: CellPlace, name: string): void {
  live.set(requireClip(live, cell), 'name', name)
}

function* renameClips(session: Session, renames: { t: number; sc: number; n?: string }[]): Job {
  const { live } = session
  yield* live.scheduler.read(() =>
    mapAll(renames, ({ t, sc }) => requireClip(live, cellByPlace(session, t, sc))),
  )
  for (const { t, sc, n } of renames) {
    if (n !== undefined) yield* live.scheduler.read(() => renameClip(session, cellByPlace(session, t, sc), n))
    yield
  }
}

function onSong(name: 'stop_all_clips' | 'capture_and_insert_scene'): (session: Session) => void {
  return (session) => {
    requireAllTracks(session)
    session.live.call(session.live.song, name)
  }
}

const launchByPlace = (session: Session, [column, row]: [number, number]): void =>
  launch(session, cellByPlace(session, column, row))

export const clipHandlers = {
  clipLaunch: launchByPlace,
  clipRecord: launchByPlace,
  clipDelete: (session, [column, row]) => deleteClip(session, cellByPlace(session, column, row)),
  clipStopButton: (session, [column, row, on]) =>
    session.live.set(cellByPlace(session, column, row).slot, 'has_stop_button', on),
  clipColor: (session, [column, row, color]) => colorClip(session, cellByPlace(session, column, row), color),
  clipRename: renameClips,
  clipStop: (session, column) => session.live.call(columnAt(session, column), 'stop_all_clips'),
  stopAll: onSong('stop_all_clips'),
  captureScene: onSong('capture_and_insert_scene'),
  sceneLaunch: (session, row) => launchScene(session, wholeScene(session, row)),
  sceneRename: (session, [row, name]) => session.live.set(wholeScene(session, row), 'name', name),
  sceneColor: (session, [row, color]) => session.live.set(wholeScene(session, row), 'color', color),

  cellLaunch: (session, _, track, scene) => launch(session, cellById(session, track, scene)),
  cellDelete: (session, _, track, scene) => deleteClip(session, cellById(session, track, scene)),
  cellRename: (session, name, track, scene) => renameClip(session, cellById(session, track, scene), name),
  cellColor: (session, color, track, scene) => colorClip(session, cellById(session, track, scene), color),
  cellStopButton: (session, on, track, scene) =>
    session.live.set(cellById(session, track, scene).slot, 'has_stop_button', on),
  trackStop: (session, _, track) => session.live.call(columnById(session, track), 'stop_all_clips'),
  sceneFire: (session, _, scene) => launchScene(session, sceneById(session, scene)),
  sceneSetName: (session, name, scene) => session.live.set(sceneById(session, scene), 'name', name),
  sceneSetColor: (session, color, scene) => session.live.set(sceneById(session, scene), 'color', color),
  sceneDelete(session, _, scene) {
    const { live } = session
    const row = rowOf(live, sceneById(session, scene))
    if (live.get(live.song, 'scenes').length === 1) refuse('a set needs one scene')
    live.call(live.song, 'delete_scene', row)
  },
} satisfies SomeHandlers
