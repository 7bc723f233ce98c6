// A strip that shows where the view is in a long list, and puts it elsewhere.
import { useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Axis } from './axis.ts'
import { scrollByKey } from './gestures.ts'

interface OverviewProps {
  axis: Axis
  along: 'x' | 'y'
  label: string
  /** The id of the `Scroller`. */
  controls: string
  /** An item to mark, such as the selected one. */
  marked?: number
  /** A CSS image of the whole list, in place of the plain ticks. */
  picture?: string
}

export function Overview({ axis, along, label, controls, marked = 0, picture }: OverviewProps): VNode | null {
  const thumb = useRef<HTMLDivElement>(null)
  /** Where on the thumb the finger holds it, in pixels. */
  const grip = useRef(0)
  const place = useComputed(() => `--place:${axis.position.value / (axis.limit.value || 1)}`)
  const { length } = axis.ids.value
  const limit = axis.limit.value
  // It keeps its room while a fold leaves nothing to scroll, or the list beside it would shift.
  if (limit === 0 && axis.total.value <= axis.fits.value) return null

  function follow(event: PointerEvent): void {
    if (limit === 0) return
    const strip = event.currentTarget as HTMLElement
    const [start, extent] = along === 'x' ? (['x', 'width'] as const) : (['y', 'height'] as const)
    const whole = strip.getBoundingClientRect()
    const part = thumb.current!.getBoundingClientRect()
    const at = along === 'x' ? event.clientX : event.clientY
    if (event.type === 'pointerdown') {
      strip.setPointerCapture(event.pointerId)
      const within = at - part[start]
      grip.current = within >= 0 && within <= part[extent] ? within : part[extent] / 2
    } else if (!strip.hasPointerCapture(event.pointerId)) return
    axis.jumpTo(((at - grip.current - whole[start]) / (whole[extent] - part[extent])) * limit)
  }

  const first = axis.first.value
  const range = [first + 1, Math.min(length, first + axis.fits.value)]
  const mark = axis.ids.value.indexOf(marked)
  return (
    <div
      class={`overview overview-${along}${picture ? ' pictured' : ''}`}
      role="scrollbar"
      tabIndex={0}
      aria-label={label}
      aria-controls={controls}
      aria-orientation={along === 'x' ? 'horizontal' : 'vertical'}
      aria-valuemin={0}
      aria-valuemax={limit}
      aria-valuenow={first}
      aria-valuetext={`${range.join(' to ')} of ${length}`}
      style={{
        '--share': axis.fits.value / (axis.fits.value + limit),
        '--ticks': Math.min(length, 32),
        '--picture': picture,
      }}
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={() => axis.release()}
      onKeyDown={(event) => scrollByKey(event, { [along]: axis })}
    >
      <div ref={thumb} class="overview-thumb" style={place}>
        {along === 'x' ? `${range.join('–')} of ${length}` : range.join('\n')}
      </div>
      {mark >= 0 && <i style={{ '--place': (mark + 0.5) / length }} />}
    </div>
  )
}
