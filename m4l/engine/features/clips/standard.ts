// The clip grid as the standard API has it: the whole window once, then the cells that change.
import type { GridCell } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { Render, View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import { mapAll, Value } from '../../live/signals.ts'
import { chunks } from '../../set/banks.ts'
import { cellAt, slotAt } from '../../set/cells.ts'
import { sequence } from '../../set/lists.ts'
import { hex } from '../../set/spelling.ts'
import type { Track } from '../../set/tracks.ts'
import { columnsOf } from '../reach.ts'
import { showPlayback } from './playback.ts'

type Window = readonly [left: number, top: number, right: number, bottom: number]
type Named = { n: string; c?: string }

export class GridWindow {
  /** Each request is answered in full, so each has a number. */
  readonly request = new Value<{ window: Window; number: number }>({ window: [0, 0, 0, 0], number: 0 })

  ask(window = this.request.peek().window): void {
    this.request.set({ window, number: this.request.peek().number + 1 })
  }
}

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

function sceneList(live: Live): Named[] {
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

function pictureOf(session: Session, [left, top, right, bottom]: Window): Picture {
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

function gridSender(window: Window): Render {
  const [left, top, right] = window
  const width = right - left
  let sent: Picture | undefined
  return ({ session }) => {
    const now = pictureOf(session, window)
    const before = sent
    sent = now
    if (now.frame !== before?.frame) {
      session.emit('grid', [], { left, top, clips: chunks(now.cells, width) })
      session.emit('trackInfo', [], { left, tracks: now.tracks })
    } else {
      const changed = now.cells.flatMap((cell, i) =>
        differ(cell, before.cells[i])
          ? [{ t: left + (i % width), sc: top + Math.floor(i / width), ...cell }]
          : [],
      )
      if (changed.length > 0) session.emit('gridUpdate', [], changed)
      now.tracks.forEach((track, i) => {
        if (differ(track, before.tracks[i])) session.emit('trackInfo', [], { t: left + i, ...track })
      })
    }
    if (differ(now.scenes, before?.scenes)) session.emit('sceneList', [], now.scenes)
    if (now.selected !== before?.selected) session.emit('selectedSceneIndex', [], now.selected)
  }
}

export function standardGridView(view: View): void {
  const { window, number } = view.session.own(GridWindow).request.get()
  const [left, top, right, bottom] = window
  if (right === left || bottom === top) return
  view.part(`grid ${number}`, gridSender(window))
  view.part(`playback ${number}`, (part) => showPlayback(part, left, right))
}

export const gridWindowHandlers = {
  clipView: (session, window) => session.own(GridWindow).ask(window),
  requestScenes: (session) => session.emit('sceneList', [], sceneList(session.live)),
} satisfies SomeHandlers
