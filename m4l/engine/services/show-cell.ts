// One cell of the clip grid, wherever it is on show.
import type { Cell } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import { cellAt, clipIn, soundsWhileHeld, type Slot } from '../set/cells.ts'
import type { Track } from '../set/tracks.ts'
import type { View } from '../runtime/view.ts'
import type { CellPlace, Scene } from './cells.ts'
import { tracking } from '../live/signals.ts'

function cellOf(live: Live, track: Track, row: number, slot: Slot): Cell {
  const { state, clip, group } = cellAt(live, track, row, slot)
  if (clip) return [state, live.get(clip, 'name'), live.get(clip, 'color')]
  if (group?.hasClips) return [state, '', live.get(track, 'color')]
  return [state, live.get(slot, 'has_stop_button') ? 1 : 0]
}

export function showCell(view: View, { track, row, slot }: CellPlace, scene: Scene): void {
  const { live } = view
  view.part(
    `${row} ${scene} ${slot}`,
    (part) => {
      const cell = cellOf(live, track, row, slot)
      const clip = cell.length === 3 ? clipIn(live, slot) : 0
      part.show('cell', [track, scene], cell)
      if (!clip) return
      // The launch mode matters only to a finger, so it can wait for the observers.
      const [held, off] = [tracking() && soundsWhileHeld(live, clip), live.get(clip, 'muted')]
      if (held || off) part.show('cellTraits', [track, scene], { held, off })
    },
    'small',
  )
}
