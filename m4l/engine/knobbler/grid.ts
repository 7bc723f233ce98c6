// The clip grid: the whole window once, then the cells that change.
import type { GridCell } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import { mapAll } from '../live/signals.ts'
import { chunks } from '../set/banks.ts'
import { cellAt, slotAt } from '../set/cells.ts'
import { sequence } from '../set/lists.ts'
import type { Track } from '../set/tracks.ts'
import type { Reply } from '../runtime/reply.ts'
import type { Session } from '../runtime/session.ts'
import type { Render, View } from '../runtime/view.ts'
import { columnsOf } from '../services/lookup.ts'
import { showPlayback } from './playback.ts'
import { hex } from './spelling.ts'
import type { GridWindow, Windows } from './windows.ts'

type Named = { n: string; c?: string }

function cellOf(live: Live, track: Track | undefined, row: number): GridCell {
  const slot = track && slotAt(live, track, row)
  if (!track || !slot) return { s: 0 }
  const { state, clip, group } = cellAt(live, track, row, slot)
  return {
    s: state,
    n: (clip && live.get(clip, 'name')) || undefined,
    c: clip ? hex(live.get(clip, 'color')) : undefined,
    hsb: Number(live.get(slot, 'has_stop_button')),
    ...(group && { ps: group.status, hc: Number(group.hasClips) }),
  }
}

export function sceneList(live: Live): Named[] {
  return live.memo('scene list', () =>
    mapAll(live.get(live.song, 'scenes'), (scene) => {
      const color = live.get(scene, 'color')
      return { n: live.get(scene, 'name'), c: color ? hex(color) : undefined }
    }),
  )
}

interface Picture {
  /** Which tracks and scenes the window holds. */
  frame: string
  cells: GridCell[]
  tracks: Named[]
  scenes: Named[]
  selected: number
}

function pictureOf(session: Session, [left, top, right, bottom]: GridWindow): Picture {
  const { live } = session
  const width = right - left
  const columns = columnsOf(session).slice(left, right)
  const scenes = live.get(live.song, 'scenes')
  const rows = scenes.slice(top, bottom)
  return {
    frame: `${columns.join()} ${rows.join()}`,
    cells: mapAll(sequence(0, rows.length * width), (i) =>
      cellOf(live, columns[i % width], top + Math.floor(i / width)),
    ),
    tracks: columns.map((track) => ({ n: live.get(track, 'name'), c: hex(live.get(track, 'color')) })),
    scenes: sceneList(live),
    selected: scenes.findIndex((scene) => scene === live.get(live.view, 'selected_scene')),
  }
}

const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b)

function gridSender(window: GridWindow): Render {
  const [left, top, right] = window
  const width = right - left
  let sent: Picture | undefined
  const tell = (reply: Reply, now: Picture): void => {
    const before = sent
    sent = now
    if (now.frame !== before?.frame) {
      reply.emit('grid', [], { left, top, clips: chunks(now.cells, width) })
      reply.emit('trackInfo', [], { left, tracks: now.tracks })
    } else {
      const changed = now.cells.flatMap((cell, i) =>
        differ(cell, before.cells[i])
          ? [{ t: left + (i % width), sc: top + Math.floor(i / width), ...cell }]
          : [],
      )
      if (changed.length > 0) reply.emit('gridUpdate', [], changed)
      now.tracks.forEach((track, i) => {
        if (differ(track, before.tracks[i])) reply.emit('trackInfo', [], { t: left + i, ...track })
      })
    }
    if (differ(now.scenes, before?.scenes)) reply.emit('sceneList', [], now.scenes)
    if (now.selected !== before?.selected) reply.emit('selectedSceneIndex', [], now.selected)
  }
  return (view) => {
    const now = pictureOf(view.session, window)
    view.afterwards((reply) => tell(reply, now))
  }
}

export function gridView(view: View, windows: Windows): void {
  const { window, number } = windows.grid.get(view.session)
  const [left, top, right, bottom] = window
  if (right === left || bottom === top) return
  view.part(`grid ${number}`, gridSender(window))
  view.part(`playback ${number}`, (part) => showPlayback(part, left, right))
}
