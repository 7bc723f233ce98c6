// Two values under one finger.
import type { ComponentChildren, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { playable } from '../state/index.ts'
import { tint, useDrawing } from '../ui/index.ts'
import { ControlValue, useControlValue } from './control-value.ts'
import { moveByKey, useDrag } from './drag.ts'
import { useSlider, type FaderProps } from './fader.tsx'
import { Readout } from './readout.tsx'

export type Axis = Pick<FaderProps, 'target' | 'label' | 'name' | 'look' | 'color' | 'missing' | 'onHold'>

interface PadProps {
  x: Axis
  y: Axis
  momentary?: boolean
  disabled?: boolean
  children?: ComponentChildren
}

const useAxis = ({ target, look }: Axis): ControlValue =>
  useControlValue({ ...target, steps: look?.steps, unity: look?.unity })

const isStuck = ({ missing, look }: Axis): boolean => !!missing || look?.enabled === false

/** Each axis is a slider of its own for keyboards and screen readers, and draws its line. */
function Line(props: { axis: Axis; control: ControlValue; across: boolean; disabled: boolean }): VNode {
  const { axis, control, across } = props
  const disabled = props.disabled || isStuck(axis)
  const slider = useSlider(control, axis.look ?? {}, axis.missing)
  useDrawing(() => {
    const line = slider.current!.firstChild as HTMLElement
    const percent = control.position * 100
    line.style.transform = across ? `translateX(${percent}%)` : `translateY(${-percent}%)`
  }, [control])
  return (
    <div
      ref={slider}
      class={across ? 'pad-axis x' : 'pad-axis y'}
      style={tint(axis.color)}
      role="slider"
      tabIndex={0}
      aria-label={axis.label}
      aria-orientation={across ? 'horizontal' : 'vertical'}
      aria-valuemin={0}
      aria-valuemax={1}
      aria-disabled={disabled}
      onKeyDown={(event) => disabled || moveByKey(control, event)}
    >
      <i />
    </div>
  )
}

export function Pad({ x, y, momentary, children, ...props }: PadProps): VNode {
  const disabled = !playable.value || !!props.disabled
  const [across, up] = [useAxis(x), useAxis(y)]
  const puck = useRef<HTMLElement>(null)
  useDrawing(() => {
    puck.current!.style.transform = `translate(${across.position * 100}%, ${-up.position * 100}%)`
  }, [across, up])
  const drag = useDrag({
    x: isStuck(x) ? undefined : across,
    y: isStuck(y) ? undefined : up,
    disabled,
    momentary,
  })
  const readout = (axis: Axis, control: ControlValue): VNode => (
    <Readout {...axis} look={axis.look ?? {}} control={control} disabled={disabled || isStuck(axis)} />
  )
  return (
    <div class="fader upright pad" style={tint(x.color)}>
      <div class="pad-head">
        {readout(x, across)}
        {readout(y, up)}
      </div>
      <div class="fader-body">
        <div class="track" {...drag}>
          {children}
          <Line axis={x} control={across} across disabled={disabled} />
          <Line axis={y} control={up} across={false} disabled={disabled} />
          <i ref={puck} class="puck" />
        </div>
      </div>
    </div>
  )
}
