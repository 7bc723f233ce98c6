// Launching and editing clips and scenes, however the client names them.
import type { Live } from '../../live/live.ts'
import type { Session } from '../../runtime/session.ts'
import { calling, inTurn, setting, type Action } from '../../runtime/writer.ts'
import type { Focus } from '../../services/focus.ts'
import { requireClip, requireUnfrozen, sceneAt, type CellPlace, type Scene } from './cell.ts'

/** With `beats`, a recording ends by itself. */
export function launch(
  session: Session,
  focus: Focus,
  { track, row, slot }: CellPlace,
  ...beats: [] | [number]
): Action {
  const { live } = session
  const [view, scene] = [live.view, sceneAt(live, row)]
  const select = focus.followsLive(session)
    ? inTurn(setting(view, 'selected_track', track), setting(view, 'selected_scene', scene))
    : focus.select(session, track)
  return (write) => {
    write.call(slot, 'fire', ...beats)
    if (live.get(live.song, 'select_on_launch')) select(write)
  }
}

export function launchScene(live: Live, scene: Scene): Action {
  const { view } = live
  return (write) => {
    write.call(scene, 'fire')
    if (live.get(live.song, 'select_on_launch')) write.set(view, 'selected_scene', scene)
  }
}

export function deleteClip(live: Live, cell: CellPlace): Action {
  requireClip(live, cell)
  requireUnfrozen(live, cell)
  return calling(cell.slot, 'delete_clip')
}
