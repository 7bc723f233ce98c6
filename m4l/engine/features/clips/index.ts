// The app's clip grid, by id.
import type { clipsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { calling, NOTHING, setting } from '../../runtime/writer.ts'
import { afterHold } from '../../services/holds.ts'
import type { Services } from '../../services/index.ts'
import {
  cellById,
  columnById,
  deleteClip,
  requireClip,
  rowOf,
  sceneAt,
  slotById,
  type Scene,
} from '../../services/cells.ts'
import { loopingCommands } from './looping.ts'
import { chosenCellView, gridView } from './views.ts'

export function clipsEngine(
  services: Pick<Services, 'live' | 'switches' | 'launcher' | 'recordings'>,
): Feature<typeof clipsFeature> {
  const { live, launcher, recordings } = services
  const sceneById = (id: number): Scene => sceneAt(live, rowOf(live, id))

  return {
    commands: {
      ...loopingCommands(services),
      cellLaunch: (session, _, track, scene) => launcher.launch(session, cellById(session, track, scene)),
      cellPress(session, down, track, scene) {
        if (down) return launcher.press(session, cellById(session, track, scene))
        const slot = slotById(live, track, scene)
        return slot ? launcher.release(slot) : NOTHING
      },
      clipDeleteById(session, _, track, scene, clip) {
        const cell = cellById(session, track, scene)
        if (!live.fresh(cell.slot, 'has_clip') || live.fresh(cell.slot, 'clip') !== clip)
          refuse('that clip has since been moved or deleted')
        return deleteClip(live, cell)
      },
      cellDelete: (session, _, track, scene) => deleteClip(live, cellById(session, track, scene)),
      cellRename: (session, name, track, scene) =>
        setting(requireClip(live, cellById(session, track, scene)), 'name', name),
      cellColor: (session, color, track, scene) =>
        setting(requireClip(live, cellById(session, track, scene)), 'color', color),
      cellStopButton: (session, on, track, scene) =>
        setting(cellById(session, track, scene).slot, 'has_stop_button', on),
      trackStop: (session, _, track) => calling(columnById(session, track), 'stop_all_clips'),
      stopAllHeld: afterHold(() => calling(live.song, 'stop_all_clips')),
      sceneFire: (_session, _, scene) => launcher.launchScene(sceneById(scene)),
      sceneSetName: (_, name, scene) => setting(sceneById(scene), 'name', name),
      sceneSetColor: (_, color, scene) => setting(sceneById(scene), 'color', color),
      sceneDelete(_session, _, scene) {
        const row = rowOf(live, scene)
        if (live.get(live.song, 'scenes').length === 1) refuse('a set needs one scene')
        return calling(live.song, 'delete_scene', row)
      },
    },
    topics: {
      grid: (view, asked) => gridView(view, recordings, asked),
      recordings: (view) => view.show('recordings', [], recordings.list(view.session)),
      cell: (view, asked) => chosenCellView(view, asked()),
    },
  }
}
