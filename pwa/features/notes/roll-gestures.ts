// What fingers do on the piano roll: one draws, moves, lengthens or selects, and two scroll and zoom.
import { signal, type Signal } from '@preact/signals'
import type { Note, NoteTarget } from '../../../protocol/table.ts'
import { canOrExplain, send } from '../../state/index.ts'
import { clamp, follow } from '../../ui/index.ts'
import { addNotes, selecting, selection, toggleSelected, type Ruler } from './clip-notes.ts'
import { selectedOf, shift } from './selection.tsx'

const SLOP = 8
const DOUBLE_TAP_MS = 350
/** The most of a note's end, in pixels, that lengthens it. */
const END = 24

/** `low` is the pitch at the bottom, and `rows` how many are on show. */
export interface Viewport {
  from: number
  beats: number
  low: number
  rows: number
}

export interface Scene {
  target: NoteTarget
  ruler: Ruler
  notes: Note[]
  /** All rows, low to high, and the index of the lowest on show. */
  pitches: number[]
  bottom: number
}

/** What the finger has done so far. Nothing is sent until it lifts. */
export type Preview =
  | { kind: 'draw'; note: Note }
  | { kind: 'move'; beats: number; rows: number }
  | { kind: 'lengthen'; beats: number }
  | { kind: 'frame'; times: [number, number]; rows: [number, number] }

interface Spot {
  time: number
  row: number
}

const ordered = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b)]

export const lengthened = (duration: number, by: number, step: number): number =>
  Math.max(Math.min(step, duration), duration + by)

export class RollGestures {
  readonly preview = signal<Preview | null>(null)
  private readonly fingers = new Map<number, { x: number; y: number }>()
  private cancelEdit: (() => void) | undefined
  private lastTap = { id: 0, at: 0 }

  constructor(
    readonly viewport: Signal<Viewport>,
    public scene: Scene,
  ) {}

  land = (down: PointerEvent): void => {
    const box = (down.currentTarget as Element).getBoundingClientRect()
    if (down.button !== 0) return
    this.fingers.set(down.pointerId, { x: down.clientX, y: down.clientY })
    follow(down, {
      move: (event) => this.zoom(event, box),
      end: () => void this.fingers.delete(down.pointerId),
    })
    if (this.fingers.size === 1) this.edit(down, box)
    else this.cancelEdit?.()
  }

  /** By beats and by rows, which may be fractions. */
  scroll(beats: number, rows: number): void {
    const { ruler, pitches } = this.scene
    const view = this.viewport.peek()
    const from = clamp(view.from + beats, Math.min(0, ruler.start), Math.max(0, ruler.end - view.beats / 2))
    this.viewport.value = { ...view, from, low: clamp(view.low + (rows * 128) / pitches.length, 0, 127) }
  }

  private zoom({ pointerId, clientX, clientY }: PointerEvent, box: DOMRect): void {
    const before = [...this.fingers.values()]
    this.fingers.set(pointerId, { x: clientX, y: clientY })
    const [[a, b], [c, d]] = [before, [...this.fingers.values()]]
    if (!a || !b || !c || !d) return
    // Fingers that are close along one axis say nothing about it.
    const ratio = (axis: 'x' | 'y'): number =>
      Math.max(60, Math.abs(a[axis] - b[axis])) / Math.max(60, Math.abs(c[axis] - d[axis]))
    const view = this.viewport.peek()
    const [beats, rows] = [clamp(view.beats * ratio('x'), 1, 64), clamp(view.rows * ratio('y'), 5, 48)]
    const across = (p: typeof a, q: typeof a): number => ((p.x + q.x) / 2 - box.left) / box.width
    const up = (p: typeof a, q: typeof a): number => (box.bottom - (p.y + q.y) / 2) / box.height
    this.viewport.value = { ...view, beats, rows }
    this.scroll(across(a, b) * view.beats - across(c, d) * beats, up(a, b) * view.rows - up(c, d) * rows)
  }

  private edit(down: PointerEvent, box: DOMRect): void {
    const { from, beats, rows } = this.viewport.peek()
    const { target, ruler, notes, pitches, bottom } = this.scene
    const { step } = ruler
    const spotOf = ({ clientX, clientY }: PointerEvent): Spot => ({
      time: from + ((clientX - box.left) / box.width) * beats,
      row: clamp(
        bottom + Math.floor(((box.bottom - clientY) / box.height) * Math.round(rows)),
        0,
        pitches.length - 1,
      ),
    })
    const begun = spotOf(down)
    const pixel = beats / box.width
    const pitch = pitches[begun.row]!
    const note = notes.find(
      ([, own, start, length]) =>
        own === pitch && begun.time >= start && begun.time < start + Math.max(length, SLOP * pixel),
    )
    const atEnd = note && note[2] + note[3] - begun.time < Math.min(END * pixel, note[3] / 3)
    const start = ruler.start + Math.floor((begun.time - ruler.start) / step) * step
    const snapped = (time: number): number => Math.round((time - begun.time) / step) * step

    const previewAt = ({ time, row }: Spot): Preview => {
      if (note)
        return atEnd
          ? { kind: 'lengthen', beats: snapped(time) }
          : { kind: 'move', beats: snapped(time), rows: row - begun.row }
      if (selecting.peek())
        return { kind: 'frame', times: ordered(begun.time, time), rows: ordered(begun.row, row) }
      return {
        kind: 'draw',
        note: [0, pitch, start, Math.max(1, Math.ceil((time - start) / step)) * step, 100, 1, 0],
      }
    }
    this.cancelEdit = follow(down, {
      move: (event) => {
        if (
          !this.preview.peek() &&
          Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= SLOP
        )
          return
        if (note && !selection.peek().includes(note[0])) selection.value = [note[0]]
        this.preview.value = previewAt(spotOf(event))
      },
      end: (up) => {
        const done = this.preview.peek()
        this.preview.value = null
        if (!up) return
        if (!done && note) this.tap(note, up.timeStamp)
        else this.finish(done ?? previewAt(begun), target)
      },
    })
  }

  private tap([id]: Note, at: number): void {
    const twice = this.lastTap.id === id && at - this.lastTap.at < DOUBLE_TAP_MS
    this.lastTap = { id: twice ? 0 : id, at }
    if (selecting.peek()) toggleSelected([id])
    else if (!twice) selection.value = [id]
    else if (canOrExplain('notesRemove')) send('notesRemove', this.scene.target.clip, [id])
  }

  /** `target` is as it was when the finger landed. */
  private finish(done: Preview, target: NoteTarget): void {
    const { notes, pitches, ruler } = this.scene
    const chosen = selectedOf(notes)
    if (done.kind === 'frame') {
      const [[from, to], [low, high]] = [done.times, done.rows]
      const inside = ([, pitch, start, length]: Note): boolean =>
        pitch >= pitches[low]! && pitch <= pitches[high]! && start < to && start + length > from
      selection.value = notes.filter(inside).map(([id]) => id)
    } else if (!canOrExplain('notesChange')) return
    else if (done.kind === 'move') shift(target.clip, chosen, done.beats, done.rows, pitches)
    else if (done.kind === 'draw') {
      selection.value = []
      addNotes(target, [{ pitch: done.note[1], start: done.note[2], duration: done.note[3] }])
    } else if (done.beats !== 0 && chosen.length > 0)
      send(
        'notesChange',
        target.clip,
        chosen.map(([id, , , length]) => ({ id, duration: lengthened(length, done.beats, ruler.step) })),
      )
  }
}
