import type { ComponentChildren, RefObject, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { can, complain, playable, state } from '../state/index.ts'
import { clamp, tint, useDrawing, useWords } from '../ui/index.ts'
import { Bar, PaintedBar } from './bar.tsx'
import { ControlValue, parameterTarget, useControlValue, type Target } from './control-value.ts'
import { moveByKey, useDrag } from './drag.ts'
import { named } from './names.tsx'
import { pickUp } from './pick-up.tsx'
import { askValue, conditionOf, Readout, whyStuck, type Look } from './readout.tsx'

/** More choices than this would be too small to hit, and are picked from a list. */
const MOST_CHOICES = 6
/** Live's fader moves 40 dB over its whole length, down to -18 dB, and faster below. */
const DECIBEL_MARKS = [
  ['0', 0],
  ['6', -0.15],
  ['12', -0.3],
  ['18', -0.45],
] as const

export interface FaderProps {
  target: Target
  /** The slider's accessible name. */
  label: string
  /** Shown above the value. */
  name?: string
  look?: Look
  color?: number
  horizontal?: boolean
  /** No readout: the name and value are written inside the track. For pans and sends. */
  compact?: boolean
  /** What is painted on the `CanvasLayers` around it, if it is upright: its bar, or also its value while held. */
  painted?: 'bar' | 'all'
  momentary?: boolean
  /** Shows its choices however many there are. */
  listed?: boolean
  disabled?: boolean
  /** Shown in place of the value, when there is no parameter to move. */
  missing?: string
  /** Holding the name, or resting on a compact fader. */
  onHold?: () => void
  class?: string
  /** Drawn over the track. */
  children?: ComponentChildren
  /** Drawn next to the track, such as a meter. */
  beside?: ComponentChildren
}

/** Gives the ref for a slider, and keeps its value up to date for screen readers. */
export function useSlider(
  control: ControlValue,
  look: Look,
  missing?: string,
): RefObject<HTMLDivElement | null> {
  const slider = useRef<HTMLDivElement>(null)
  useWords(() => {
    const { position } = control
    const text = missing ?? control.target.level()?.[1] ?? ''
    const condition = missing ? '' : conditionOf(control, look)
    return () => {
      slider.current!.setAttribute('aria-valuenow', position.toFixed(4))
      slider.current!.setAttribute('aria-valuetext', condition ? `${text}, ${condition}` : text)
    }
  }, [control, missing, look.enabled])
  return slider
}

function Scale({ look: { unity, origin } }: { look: Look }): VNode | null {
  const at = (position: number): Record<string, string> => ({ '--at': `${position * 100}%` })
  if (unity === undefined) return origin ? <i class="tick major" style={at(origin)} /> : null
  return (
    <>
      {DECIBEL_MARKS.map(([text, offset]) => (
        <i key={text} class={offset ? 'tick' : 'tick major'} data-text={text} style={at(unity + offset)} />
      ))}
    </>
  )
}

export function Fader(props: FaderProps): VNode {
  const { label, look = {}, horizontal, momentary, missing } = props
  const { steps = 0, items = [], origin = 0, unity } = look
  const shape =
    steps === 2 ? 'toggle' : steps > 2 && (steps <= MOST_CHOICES || props.listed) ? 'choices' : 'range'
  const disabled = !playable.value || !!props.disabled || !!missing || look.enabled === false
  const control = useControlValue({ ...props.target, steps, unity })
  const slider = useSlider(control, look, missing)
  const isPainted = props.painted && shape === 'range' && !horizontal && !missing && look.enabled !== false
  const Moving = isPainted ? PaintedBar : Bar

  useDrawing(() => {
    if (shape === 'range') return
    const step = missing ? -1 : Math.round(control.position * (steps - 1))
    slider
      .current!.querySelectorAll('.step')
      .forEach((item, index) => item.classList.toggle('lit', index === step))
  }, [control, steps, missing])

  const choose = (x: number, y: number): void => {
    if (shape === 'toggle') control.moveTo(control.position < 0.5 ? 1 : 0)
    // Too short to show every choice, it shows the one in force, and a tap lists them all.
    else if (
      !momentary &&
      slider.current!.querySelector<HTMLElement>('.step:not(.lit) > span')?.offsetParent === null
    )
      askValue(label, control, look)
    else control.moveTo(clamp(Math.floor((horizontal ? x : y) * steps) / (steps - 1)))
  }
  const drag = useDrag({
    [horizontal ? 'x' : 'y']: control,
    ...(shape !== 'range' && { [momentary ? 'onLand' : 'onTap']: choose }),
    onHold: props.compact && can('slotMap') ? props.onHold : undefined,
    disabled,
    onRefused: () => void (!missing && whyStuck(look) && complain(whyStuck(look) as string)),
    momentary,
  })

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.shiftKey) props.onHold?.()
    else if (disabled) return
    else if (event.key !== 'Enter' && event.key !== ' ') return moveByKey(control, event)
    else if (shape === 'toggle') control.set(control.position < 0.5 ? 1 : 0)
    else askValue(label, control, look)
    event.preventDefault()
  }

  const classes = [
    'fader',
    shape,
    horizontal ? 'across' : 'upright',
    props.compact && 'compact',
    missing ? 'missing' : look.enabled === false && 'owned',
    isPainted && 'see-through',
    props.class,
  ]
  return (
    <div class={classes.filter(Boolean).join(' ')} style={tint(props.color)}>
      <Readout {...props} {...{ control, look, disabled }} />
      <div class="fader-body">
        <div
          ref={slider}
          class="track"
          role="slider"
          tabIndex={0}
          aria-label={label}
          aria-orientation={horizontal ? 'horizontal' : 'vertical'}
          aria-valuemin={0}
          aria-valuemax={1}
          aria-disabled={disabled}
          onKeyDown={onKeyDown}
          {...drag}
        >
          {shape === 'range' ? (
            <>
              <Moving {...{ control, origin, horizontal, missing }} />
              <Scale look={look} />
            </>
          ) : (
            Array.from({ length: steps }, (_, step) => (
              <span key={step} class="step">
                <span class="clamp">{items[step] ?? (steps === 2 ? ['Off', 'On'][step] : step + 1)}</span>
              </span>
            ))
          )}
          {props.children}
        </div>
        {props.beside}
      </div>
    </div>
  )
}

type ParameterFaderProps = Omit<FaderProps, 'target' | 'label'> & { id: number; label?: string }

/** A fader for a parameter's id. Name and look come from `/hs/control` unless given. Holding its name maps it. */
export function ParameterFader({ id, ...props }: ParameterFaderProps): VNode {
  const control = props.look ? undefined : state('control', id)
  const label = props.label ?? named(control?.name)
  return (
    <Fader
      target={parameterTarget(id)}
      name={control?.name}
      look={control}
      disabled={!props.look && !control}
      onHold={() => pickUp(label, id)}
      {...props}
      label={label}
    />
  )
}
