// Launching and editing clips and scenes by their place.
import type { CommandValue, knobblerClips } from '../../../protocol/table.ts'
import type { Id } from '../live/lom.ts'
import type { Job } from '../live/scheduler.ts'
import { mapAll } from '../live/signals.ts'
import type { Feature } from '../runtime/feature.ts'
import type { Session } from '../runtime/session.ts'
import { calling, setting, type Action, type Writer } from '../runtime/writer.ts'
import type { Services } from '../services/index.ts'
import { cellByPlace, columnAt, deleteClip, requireClip, sceneAt } from '../services/cells.ts'
import { sceneList } from './grid.ts'
import type { Windows } from './windows.ts'

function* renameClips(write: Writer, renames: CommandValue<'clipRename'>): Job {
  const { session, live } = write
  const clipAt = (t: number, sc: number): Id<'Clip'> => requireClip(live, cellByPlace(session, t, sc))
  yield* live.scheduler.read(() => mapAll(renames, ({ t, sc }) => clipAt(t, sc)))
  for (const { t, sc, n } of renames) {
    if (n !== undefined) yield* write.perform(() => setting(clipAt(t, sc), 'name', n))
  }
}

export function clipCommands(
  { live, launcher }: Pick<Services, 'live' | 'launcher'>,
  windows: Windows,
): Feature<typeof knobblerClips> {
  const launchByPlace = (session: Session, [column, row]: [number, number]): Action =>
    launcher.launch(session, cellByPlace(session, column, row))

  return {
    commands: {
      clipView:
        (_, window) =>
        ({ reply }) =>
          windows.askGrid(reply, window),
      requestScenes() {
        const scenes = sceneList(live)
        return ({ reply }) => reply.emit('sceneList', [], scenes)
      },
      clipLaunch: launchByPlace,
      clipRecord: launchByPlace,
      clipDelete: (session, [column, row]) => deleteClip(live, cellByPlace(session, column, row)),
      clipStopButton: (session, [column, row, on]) =>
        setting(cellByPlace(session, column, row).slot, 'has_stop_button', on),
      clipColor: (session, [column, row, color]) =>
        setting(requireClip(live, cellByPlace(session, column, row)), 'color', color),
      clipRename: (_, renames) => (write) => renameClips(write, renames),
      clipStop: (session, column) => calling(columnAt(session, column), 'stop_all_clips'),
      stopAll: () => calling(live.song, 'stop_all_clips'),
      captureScene() {
        const before = live.get(live.song, 'scenes')
        return (write) => {
          write.call(live.song, 'capture_and_insert_scene')
          const scene = live.fresh(live.song, 'scenes').find((each) => !before.includes(each))
          if (scene) write.reply.emit('made', [], { scene })
        }
      },
      sceneLaunch: (_, row) => launcher.launchScene(sceneAt(live, row)),
      sceneRename: (_, [row, name]) => setting(sceneAt(live, row), 'name', name),
      sceneColor: (_, [row, color]) => setting(sceneAt(live, row), 'color', color),
    },
  }
}
