// The app's clip grid, by id, so that scrolling sends only the cells that come into view.
import type { TopicArguments } from '../../../../protocol/table.ts'
import { clipIn, isStopping, playingClip, progressOf } from '../../set/cells.ts'
import { canArm, type Track } from '../../set/tracks.ts'
import type { View } from '../../runtime/view.ts'
import { columnsOf } from '../../services/lookup.ts'
import { showHeader } from '../../services/show.ts'
import { slotById, type Scene } from '../../services/cells.ts'
import type { Recordings } from '../../services/recordings.ts'
import { showCell } from '../../services/show-cell.ts'
import { mayUseTrack } from '../../runtime/rules.ts'

function playView(view: View, recordings: Recordings, track: Track): void {
  const { live } = view
  const beatsLeft = recordings.countsLeft(track)
  const clip = playingClip(live, track)
  if (beatsLeft !== undefined) view.show('countdown', [track], beatsLeft)
  if (clip && !live.get(clip, 'is_recording')) view.show('progress', [track], progressOf(live, clip))
}

function columnView(
  view: View,
  recordings: Recordings,
  track: Track,
  asked: () => TopicArguments<'grid'>,
): void {
  const { live } = view
  const [, top, , bottom] = asked().window
  const scenes = live.get(live.song, 'scenes')
  const slots = live.get(track, 'clip_slots')
  view.show('column', [track], {
    arm: canArm(live, track) ? live.get(track, 'arm') : undefined,
    playing: scenes[live.get(track, 'playing_slot_index')] ?? 0,
    stopping: isStopping(live, track),
  })
  scenes.slice(top, bottom).forEach((scene, i) => {
    const slot = slots[top + i]
    if (slot) showCell(view, { track, row: top + i, slot }, scene)
  })
  view.part('play', (part) => playView(part, recordings, track), 'late')
}

function sceneView(view: View, scene: Scene): void {
  const { live } = view
  view.show('scene', [scene], {
    name: live.get(scene, 'name'),
    color: live.get(scene, 'color'),
    triggered: live.get(scene, 'is_triggered'),
  })
}

export function gridView(view: View, recordings: Recordings, asked: () => TopicArguments<'grid'>): void {
  const { session, live } = view
  const [left, top, right, bottom] = asked().window
  const scenes = live.get(live.song, 'scenes')
  view.show('scenes', [], [...scenes])
  view.part('selected', (part) => part.show('selectedScene', [], live.get(live.view, 'selected_scene')))
  for (const scene of scenes.slice(top, bottom))
    view.part(`scene ${scene}`, (part) => sceneView(part, scene), 'small')
  for (const track of columnsOf(session).slice(left, right)) {
    showHeader(view, track)
    view.part(track, (part) => columnView(part, recordings, track, asked))
  }
}

export function chosenCellView(view: View, { track, scene }: TopicArguments<'cell'>): void {
  const { live, session } = view
  const slot = slotById(live, track, scene)
  if (!slot || !mayUseTrack(session, track as Track)) return
  const row = live.get(live.song, 'scenes').indexOf(scene as Scene)
  showHeader(view, track as Track)
  showCell(view, { track: track as Track, row, slot }, scene as Scene)
  view.show('cellClip', [track, scene], clipIn(live, slot))
}
