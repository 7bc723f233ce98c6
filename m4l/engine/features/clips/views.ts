// The app's clip grid, by id, so that scrolling sends only the cells that come into view.
import type { Cell, TopicArguments } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import { cellAt, isStopping, playingClip, progressOf, type Slot } from '../../set/cells.ts'
import { canArm, type Track } from '../../set/tracks.ts'
import type { View } from '../../runtime/view.ts'
import { columnsOf } from '../../services/lookup.ts'
import { showHeader } from '../../services/show.ts'
import type { Scene } from './cell.ts'
import type { Takes } from './takes.ts'

function cellOf(live: Live, track: Track, row: number, slot: Slot): Cell {
  const { state, clip, group } = cellAt(live, track, row, slot)
  if (clip) return [state, live.get(clip, 'name'), live.get(clip, 'color')]
  if (group?.hasClips) return [state, '', live.get(track, 'color')]
  return [state, live.get(slot, 'has_stop_button') ? 1 : 0]
}

function playView(view: View, takes: Takes, track: Track): void {
  const { live } = view
  const beatsLeft = takes.beatsLeft(track)
  const clip = playingClip(live, track)
  if (beatsLeft !== undefined) view.show('countdown', [track], beatsLeft)
  if (clip && !live.get(clip, 'is_recording')) view.show('progress', [track], progressOf(live, clip))
}

function columnView(view: View, takes: Takes, track: Track, asked: () => TopicArguments<'grid'>): void {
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
    if (!slot) return
    view.part(`${top + i} ${scene} ${slot}`, (part) =>
      part.show('cell', [track, scene], cellOf(live, track, top + i, slot)),
    )
  })
  view.part('play', (part) => playView(part, takes, track))
}

function sceneView(view: View, scene: Scene): void {
  const { live } = view
  view.show('scene', [scene], {
    name: live.get(scene, 'name'),
    color: live.get(scene, 'color'),
    triggered: live.get(scene, 'is_triggered'),
  })
}

export function gridView(view: View, takes: Takes, asked: () => TopicArguments<'grid'>): void {
  const { session, live } = view
  const [left, top, right, bottom] = asked().window
  const scenes = live.get(live.song, 'scenes')
  view.show('scenes', [], [...scenes])
  view.part('selected', (part) => part.show('selectedScene', [], live.get(live.view, 'selected_scene')))
  for (const scene of scenes.slice(top, bottom)) view.part(`scene ${scene}`, (part) => sceneView(part, scene))
  for (const track of columnsOf(session).slice(left, right)) {
    showHeader(view, track)
    view.part(track, (part) => columnView(part, takes, track, asked))
  }
}
