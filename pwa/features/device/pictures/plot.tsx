// A picture that is played: handles to drag, several at once, over a line that follows them.
import './plot.css'
import { batch } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { can, canOrExplain, send, state } from '../../../state/index.ts'
import { CanvasLayers, clamp, follow, useDrawing, usePainting, type Figure } from '../../../ui/index.ts'
import { ControlValue, moveByKey, parameterTarget, pickUp, useSlider } from '../../../widgets/index.ts'
import type { Along, Handle, Point, Read, Shape } from './shape.ts'

/** A finger takes the nearest handle within so many pixels. */
const REACH = 56
const HELD_RADIUS = 15
const SLOP = 4
const HOLD_MS = 700
/** The share of Q's range that twice the distance between two fingers makes. */
const PINCH = 0.3

type Controls = (id: number) => ControlValue

const alongs = ({ x, y }: Handle): Along[] => [x, y].filter((each) => typeof each !== 'function')
const pointOf = (handle: Handle, read: Read): Point =>
  [handle.x, handle.y].map((each) =>
    typeof each === 'function' ? each(read) : each.place(read(each.id)),
  ) as Point

const isHeld = (handle: Handle, controls: Controls): boolean =>
  alongs(handle).some(({ id }) => controls(id).held)

/**
 * Worked out only as it is painted, which is once a frame however many of its values have changed.
 * A handle under a finger is painted too, since moving an element costs more than all the rest.
 */
function Line({ shape, controls }: { shape: Shape; controls: Controls }): VNode {
  const read: Read = (id) => controls(id).position
  const line = usePainting(
    'bars',
    () => {
      shape.parameters.forEach(read)
      const held = shape.handles.filter((handle) => isHeld(handle, controls))
      return ({ x, y, width, height, color }) => {
        const at = ([across, up]: Point): Point => [x + across * width, y + clamp(1 - up, -0.1, 1.1) * height]
        const [across, up] = shape.marks
        const rule = color('--raised')
        return [
          ...across.map(([mark]): Figure => ['box', rule, Math.round(x + mark * width), y, 1, height]),
          ...up.map(([mark]): Figure => ['box', rule, x, Math.round(y + (1 - mark) * height), width, 1]),
          ['line', color('--glow'), 3, shape.line(read).map(at)],
          ...held.map((handle): Figure => [
            'disc',
            color('--text'),
            ...at(pointOf(handle, read)),
            HELD_RADIUS,
          ]),
        ]
      }
    },
    [shape],
  )
  return <div ref={line} class="line" />
}

/** Each direction of a handle is a slider of its own, for keyboards and screen readers. */
function Direction({
  along,
  control,
  onFocus,
}: {
  along: Along
  control: ControlValue
  onFocus(): void
}): VNode {
  const slider = useSlider(control, {})
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && event.shiftKey) pickUp(along.name, along.id)
    else if (can('move')) moveByKey(control, event)
  }
  return (
    <div
      ref={slider}
      role="slider"
      tabIndex={0}
      aria-label={`${along.name} handle`}
      aria-valuemin={0}
      aria-valuemax={1}
      {...{ onKeyDown, onFocus }}
    />
  )
}

function Knob({
  handle,
  controls,
  chosen,
  onChoose,
}: {
  handle: Handle
  controls: Controls
  chosen: boolean
  onChoose(): void
}): VNode {
  const layer = useRef<HTMLDivElement>(null)
  useDrawing(() => {
    if (layer.current!.classList.toggle('held', isHeld(handle, controls))) return
    const [x, y] = pointOf(handle, (id) => controls(id).position)
    layer.current!.style.transform = `translate(${x * 100}%, ${-y * 100}%)`
    layer.current!.classList.toggle('off', !!handle.on && controls(handle.on).position < 0.5)
  }, [handle])
  return (
    <div ref={layer} class="handle-layer">
      <div class="handle" data-label={handle.label} data-chosen={chosen || undefined}>
        {alongs(handle).map((along) => (
          <Direction key={along.id} along={along} control={controls(along.id)} onFocus={onChoose} />
        ))}
      </div>
    </div>
  )
}

interface PlotProps {
  shape: Shape
  label: string
  chosen?: number
  onChoose?(handle: number): void
}

export function Plot({ shape, label, chosen, onChoose }: PlotProps): VNode {
  const controls = useMemo((): Controls => {
    const made = new Map<number, ControlValue>()
    const level = (id: number) => (): [number, string, 0] | undefined => {
      const position = state('position', id)
      return position === undefined ? undefined : [position, state('level', id)?.[1] ?? '', 0]
    }
    return (id) =>
      made.get(id) ?? made.set(id, new ControlValue({ ...parameterTarget(id), level: level(id) })).get(id)!
  }, [])
  const read: Read = (id) => controls(id).position

  /** The handles that are held, each with where its finger is, and the ways to end every gesture. */
  const held = useRef({ handles: new Map<Handle, Point>(), cancels: new Set<() => void>() }).current
  useLayoutEffect(() => () => held.cancels.forEach((cancel) => cancel()), [shape])

  function gesture(
    down: PointerEvent,
    moved: ControlValue[],
    move: (event: PointerEvent) => void,
    end?: () => void,
  ): () => void {
    moved.forEach((control) => control.grab())
    const cancel = follow(down, {
      move,
      end() {
        held.cancels.delete(cancel)
        moved.forEach((control) => control.release())
        end?.()
      },
    })
    held.cancels.add(cancel)
    return cancel
  }

  function pinch(down: PointerEvent, handle: Handle): void {
    const control = controls(handle.pinched!)
    const apart = ({ clientX, clientY }: PointerEvent): number => {
      const [x, y] = held.handles.get(handle) ?? [NaN, NaN]
      return Math.max(20, Math.hypot(clientX - x, clientY - y))
    }
    const [from, first] = [control.position, apart(down)]
    gesture(
      down,
      [control],
      (event) =>
        void (held.handles.has(handle) && control.moveTo(from - PINCH * Math.log2(apart(event) / first))),
    )
  }

  function drag(down: PointerEvent, handle: Handle, box: DOMRect): void {
    const start = pointOf(handle, read)
    let moving = false
    const hold = setTimeout(() => {
      if (moving || held.cancels.size > 1) return
      const [first] = alongs(handle)
      cancel()
      pickUp(first!.name, first!.id)
    }, HOLD_MS)
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const [right, up] = [clientX - down.clientX, down.clientY - clientY]
      held.handles.set(handle, [clientX, clientY])
      if (!moving && Math.hypot(right, up) <= SLOP) return
      if (!moving && handle.on && read(handle.on) < 0.5) send('move', handle.on, 1)
      moving = true
      const places = [start[0] + right / box.width, start[1] + up / box.height]
      batch(() => {
        ;[handle.x, handle.y].forEach(
          (along, i) => typeof along !== 'function' && controls(along.id).moveTo(along.position(places[i]!)),
        )
      })
    }
    held.handles.set(handle, [down.clientX, down.clientY])
    const cancel = gesture(
      down,
      alongs(handle).map(({ id }) => controls(id)),
      move,
      () => void (clearTimeout(hold), held.handles.delete(handle)),
    )
  }

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0 || !canOrExplain('move')) return
    const box = (down.currentTarget as Element).getBoundingClientRect()
    const distance = (handle: Handle): number => {
      const [x, y] = pointOf(handle, read)
      return Math.hypot(box.left + x * box.width - down.clientX, box.bottom - y * box.height - down.clientY)
    }
    const [nearest] = shape.handles
      .filter((handle) => !held.handles.has(handle))
      .sort((a, b) => distance(a) - distance(b))
    const last = [...held.handles.keys()].at(-1)
    const isOff = !!nearest?.on && read(nearest.on) < 0.5
    if (
      nearest &&
      (shape.handles.length === 1 || distance(nearest) < (last ? REACH / 2 : REACH)) &&
      !(last && isOff)
    ) {
      onChoose?.(shape.handles.indexOf(nearest))
      drag(down, nearest, box)
    } else if (last?.pinched) pinch(down, last)
  }

  const [across, up] = shape.marks
  return (
    <div class="plot" role="group" aria-label={label} onPointerDown={onPointerDown}>
      <CanvasLayers>
        <Line {...{ shape, controls }} />
      </CanvasLayers>
      {across.map(([x, text]) => (
        <i key={text} class="across" data-text={text} style={{ left: `${x * 100}%` }} />
      ))}
      {up.map(([y, text]) => (
        <i key={y} class="up" data-text={text} style={{ bottom: `${y * 100}%` }} />
      ))}
      {shape.handles.map((handle, i) => (
        <Knob
          key={alongs(handle)[0]!.id}
          {...{ handle, controls }}
          chosen={i === chosen}
          onChoose={() => onChoose?.(i)}
        />
      ))}
    </div>
  )
}
