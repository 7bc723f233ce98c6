// The piano roll.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect, useMemo, useRef } from 'preact/hooks'
import type { Note, NoteTarget } from '../../../protocol/table.ts'
import { preference, send, state } from '../../state/index.ts'
import { Button, clamp, follow, tint, useSize } from '../../ui/index.ts'
import { Bars } from './bars.tsx'
import { addNotes, rulerOf, selection, useNotes, type Ruler } from './clip-notes.ts'
import { ALL_PITCHES, inScale, isBlack, isRoot, letterOf, nameOf } from './pitches.ts'
import { Playhead } from './playhead.tsx'
import { lengthened, RollGestures, type Viewport } from './roll-gestures.ts'
import { selectedOf, SelectionTools, shift } from './selection.tsx'

const folded = preference('rollFolded', true)
const ROW_HEIGHT = 38
const KEYS_HELP = 'Enter adds a note, N selects the next, the arrows move it, and Delete removes it.'
const ARROWS: Record<string, [steps: number, rows: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}

export function Roll({ target }: { target: NoteTarget }): VNode {
  const [room, width, height] = useSize()
  const ruler = rulerOf(target)
  const viewport = useSignal<Viewport>({ from: 0, beats: ruler.bar, low: 48, rows: 12 })
  const { from, beats, low } = viewport.value
  const loaded = useNotes(target.clip, from, from + beats)
  const notes = loaded ?? []
  const scale = state('scale')
  const used = new Set(notes.map(([, pitch]) => pitch))
  const pitches = ALL_PITCHES.filter((pitch) => !folded.value || inScale(scale, pitch) || used.has(pitch))
  const rows = Math.round(viewport.value.rows)
  const bottom = clamp(
    pitches.filter((pitch) => pitch < Math.round(low)).length,
    0,
    Math.max(0, pitches.length - rows),
  )
  const scene = { target, ruler, notes, pitches, bottom }
  const gestures = useMemo(() => new RollGestures(viewport, scene), [])
  gestures.scene = scene

  useEffect(
    () => void (viewport.value = { ...viewport.value, rows: clamp((height - 100) / ROW_HEIGHT, 5, 48) }),
    [height],
  )
  // It opens on the clip's own notes, once; later ones never move the view.
  const placed = useRef(!target.clip)
  useEffect(() => {
    if (placed.current || !loaded || !state('clip', target.clip)) return
    placed.current = true
    const span = clamp(ruler.end - ruler.start, ruler.bar, ruler.bar * (width > 700 ? 2 : 1))
    viewport.value = {
      ...viewport.value,
      from: ruler.start,
      beats: span,
      low: used.size > 0 ? Math.min(...used) - 2 : low,
    }
  })

  const preview = gestures.preview.value
  const place = (start: number, length: number, row: number, count = 1): Record<string, string> => ({
    left: `${((start - from) / beats) * 100}%`,
    width: `${(length / beats) * 100}%`,
    bottom: `${((row - bottom) / rows) * 100}%`,
    height: `${(count / rows) * 100}%`,
  })

  function drawn([id, pitch, start, duration, velocity, chance, muted]: Note): VNode | null {
    const selected = selection.value.includes(id)
    const moved = selected && preview?.kind === 'move' ? preview : { beats: 0, rows: 0 }
    const length =
      selected && preview?.kind === 'lengthen' ? lengthened(duration, preview.beats, ruler.step) : duration
    const [time, row] = [start + moved.beats, pitches.indexOf(pitch) + moved.rows]
    if (time >= from + beats || time + length <= from || row < bottom || row >= bottom + rows) return null
    return (
      <i
        key={id}
        class="note"
        data-pitch={pitch}
        data-selected={selected || undefined}
        data-unsure={chance < 1 || muted === 1 || undefined}
        style={{ ...place(time, length, row), '--velocity': velocity / 127 }}
      />
    )
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const [chosen, arrow] = [selectedOf(notes), ARROWS[key]]
    const inTime = [...notes].sort((a, b) => a[2] - b[2])
    if (arrow && chosen.length > 0) shift(target.clip, chosen, arrow[0] * ruler.step, arrow[1], pitches)
    else if (arrow) gestures.scroll(arrow[0], arrow[1])
    else if (key === 'Delete' && chosen.length > 0)
      send(
        'notesRemove',
        target.clip,
        chosen.map(([id]) => id),
      )
    else if (key === 'Enter')
      addNotes(target, [
        { pitch: pitches[bottom]!, start: Math.ceil(from / ruler.step) * ruler.step, duration: ruler.step },
      ])
    else if (key === 'n')
      selection.value = (inTime[inTime.indexOf(chosen.at(-1)!) + 1] ?? inTime[0] ?? []).slice(0, 1)
  }

  function dragNames(down: PointerEvent): void {
    let last = down.clientY
    const rowHeight = (down.currentTarget as Element).clientHeight / rows
    follow(down, {
      move: ({ clientY }) => void (gestures.scroll(0, (clientY - last) / rowHeight), (last = clientY)),
      end() {},
    })
  }

  const shown = pitches.slice(bottom, bottom + rows)
  const chosen = selectedOf(notes)
  const octave = Math.round(pitches.length / (128 / 12))
  return (
    <div
      ref={room}
      class="editor"
      style={tint(state('clip', target.clip)?.color ?? state('track', target.track)?.color)}
    >
      <Bars
        {...{ ruler, from, width }}
        span={ruler.bar}
        clip={target.clip}
        onPick={(time) => (viewport.value = { ...viewport.value, from: time })}
      />
      <div class="roll">
        <div class="roll-names" aria-hidden="true" onPointerDown={dragNames}>
          {shown.map((pitch) => (
            <span key={pitch} data-root={isRoot(scale, pitch) || undefined}>
              {rows <= 30 || isRoot(scale, pitch) ? nameOf(pitch) : ''}
            </span>
          ))}
        </div>
        <div
          class="roll-notes"
          role="application"
          tabIndex={0}
          aria-label={`Piano roll. ${KEYS_HELP}`}
          onPointerDown={gestures.land}
          onKeyDown={onKeyDown}
          onWheel={({ deltaX, deltaY }) => gestures.scroll(deltaX / 200, -deltaY / 60)}
        >
          {shown.map((pitch) => (
            <b
              key={pitch}
              data-row={pitch}
              data-shade={
                isRoot(scale, pitch)
                  ? 'root'
                  : (folded.value ? !inScale(scale, pitch) : isBlack(pitch))
                    ? 'dark'
                    : undefined
              }
            />
          ))}
          <GridLines from={from - ruler.start} beats={beats} ruler={ruler} />
          {ruler.end < from + beats && (
            <i class="beyond" style={place(Math.max(from, ruler.end), beats, bottom, rows)} />
          )}
          {notes.map(drawn)}
          {preview?.kind === 'draw' && drawn(preview.note)}
          {preview?.kind === 'frame' && (
            <i
              class="frame-box"
              style={place(
                preview.times[0],
                preview.times[1] - preview.times[0],
                preview.rows[0],
                preview.rows[1] - preview.rows[0] + 1,
              )}
            />
          )}
          <Playhead clip={target.clip} from={from} beats={beats} />
        </div>
      </div>
      <small role="status" class="unseen">
        {chosen.length === 1
          ? `${nameOf(chosen[0]![1])} at beat ${chosen[0]![2] + 1}`
          : `${chosen.length} notes selected`}
      </small>
      <SelectionTools {...{ target, notes, pitches }} step={ruler.step}>
        <Button
          on={folded.value}
          label={scale && `Fold to ${letterOf(scale.root)} ${scale.name}`}
          onPress={() => (folded.value = !folded.value)}
        >
          {scale ? `${letterOf(scale.root)} ${scale.name}` : 'Fold'}
        </Button>
        {chosen.length === 0 && [
          <Button
            key="lower"
            icon="down"
            label="Show lower notes"
            onPress={() => gestures.scroll(0, -octave)}
          />,
          <Button
            key="higher"
            icon="up"
            label="Show higher notes"
            onPress={() => gestures.scroll(0, octave)}
          />,
        ]}
      </SelectionTools>
    </div>
  )
}

/** More lines than this would be a blur. */
const MOST_LINES = 64

function GridLines({
  from,
  beats,
  ruler: { step, bar },
}: {
  from: number
  beats: number
  ruler: Ruler
}): VNode {
  const path = (every: number): string =>
    beats / every > MOST_LINES
      ? ''
      : Array.from(
          { length: Math.ceil(beats / every) + 1 },
          (_, i) => `M${(Math.ceil(from / every) + i) * every - from} 0v1`,
        ).join('')
  return (
    <svg viewBox={`0 0 ${beats} 1`} preserveAspectRatio="none" aria-hidden="true">
      {[step, 1, bar].map((every, i) => (
        <path key={i} d={path(every)} />
      ))}
    </svg>
  )
}
