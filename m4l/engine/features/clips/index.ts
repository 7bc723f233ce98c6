// The app's clip grid, by id.
import type { clipsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { calling, setting } from '../../runtime/writer.ts'
import { afterHold } from '../../services/holds.ts'
import type { Services } from '../../services/index.ts'
import { deleteClip, launch, launchScene } from './actions.ts'
import { cellById, columnById, requireClip, rowOf, sceneAt, type Scene } from './cell.ts'
import { loopingCommands } from './looping.ts'
import { Takes } from './takes.ts'
import { gridView } from './views.ts'

export function clipsEngine(
  services: Pick<Services, 'live' | 'focus' | 'switches'>,
): Feature<typeof clipsFeature> {
  const { live, focus } = services
  const takes = new Takes(live)
  const sceneById = (id: number): Scene => sceneAt(live, rowOf(live, id))

  return {
    commands: {
      ...loopingCommands(services, takes),
      cellLaunch: (session, _, track, scene) => launch(session, focus, cellById(session, track, scene)),
      cellDelete: (session, _, track, scene) => deleteClip(live, cellById(session, track, scene)),
      cellRename: (session, name, track, scene) =>
        setting(requireClip(live, cellById(session, track, scene)), 'name', name),
      cellColor: (session, color, track, scene) =>
        setting(requireClip(live, cellById(session, track, scene)), 'color', color),
      cellStopButton: (session, on, track, scene) =>
        setting(cellById(session, track, scene).slot, 'has_stop_button', on),
      trackStop: (session, _, track) => calling(columnById(session, track), 'stop_all_clips'),
      stopAllHeld: afterHold(() => calling(live.song, 'stop_all_clips')),
      sceneFire: (_session, _, scene) => launchScene(live, sceneById(scene)),
      sceneSetName: (_, name, scene) => setting(sceneById(scene), 'name', name),
      sceneSetColor: (_, color, scene) => setting(sceneById(scene), 'color', color),
      sceneDelete(_session, _, scene) {
        const row = rowOf(live, scene)
        if (live.get(live.song, 'scenes').length === 1) refuse('a set needs one scene')
        return calling(live.song, 'delete_scene', row)
      },
    },
    topics: { grid: (view, asked) => gridView(view, takes, asked) },
  }
}
