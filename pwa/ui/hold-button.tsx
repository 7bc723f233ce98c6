// A key that acts only once it has been held down, and fills up meanwhile.
import type { VNode } from 'preact'
import { useLayoutEffect, useMemo } from 'preact/hooks'
import { useSignal } from '@preact/signals'
import { greyed, type ButtonProps } from './button.tsx'
import { Icon } from './icons.tsx'
import { follow } from './pointers.ts'
import { SLOP } from './press.ts'

export interface HoldButtonProps extends Pick<
  ButtonProps,
  'icon' | 'label' | 'class' | 'children' | 'disabled' | 'onRefused'
> {
  ms: number
  onBegin(): void
  onDone(): void
  /** It was let go too soon. */
  onShort(): void
}

const isPressKey = ({ key }: KeyboardEvent): boolean => key === ' ' || key === 'Enter'

export function HoldButton(props: HoldButtonProps): VNode {
  const { icon, label, ms, disabled, children } = props
  const progress = useSignal<number | null>(null)
  const own = useMemo(() => ({ props, frame: 0 }), [])
  own.props = props

  /** Whether a hold was under way. */
  function cancel(): boolean {
    const holding = progress.peek() !== null
    cancelAnimationFrame(own.frame)
    progress.value = null
    return holding
  }
  function begin(): void {
    if (disabled) return props.onRefused?.()
    if (progress.peek() !== null) return
    const began = performance.now()
    // Drawn frame by frame, since a transition would not show with reduced motion.
    const advance = (): void => {
      progress.value = (performance.now() - began) / ms
      if (progress.peek()! < 1) return void (own.frame = requestAnimationFrame(advance))
      cancel()
      own.props.onDone()
    }
    props.onBegin()
    advance()
  }
  const letGo = (): void => void (cancel() && own.props.onShort())
  useLayoutEffect(() => () => void cancel(), [disabled])

  function onPointerDown(down: PointerEvent): void {
    begin()
    const stop = follow(down, {
      move: ({ clientX, clientY }) =>
        void (Math.hypot(clientX - down.clientX, clientY - down.clientY) > 2 * SLOP && stop()),
      end: (up) => void (up ? letGo() : cancel()),
    })
  }
  return (
    <button
      type="button"
      class={`button hold ${props.class ?? ''}`}
      style={{ '--held': `${(progress.value ?? 0) * 100}%` }}
      aria-label={label}
      aria-description="Hold"
      title={label}
      {...greyed(props)}
      onPointerDown={onPointerDown}
      onKeyDown={(event) => isPressKey(event) && !event.repeat && begin()}
      onKeyUp={letGo}
      onBlur={cancel}
    >
      {icon && <Icon name={icon} />}
      {children !== undefined && <span>{children}</span>}
    </button>
  )
}
