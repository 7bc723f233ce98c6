import type { Signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { tint } from './color.ts'
import { Icon, type IconName } from './icons.tsx'
import { usePress, type PressOptions } from './press.ts'

export interface ButtonProps extends PressOptions {
  icon?: IconName
  /** The accessible name, where the children do not give one. */
  label?: string
  /** Makes it a toggle, lit while true. */
  on?: boolean
  /** A colour of the set, for the lit state. */
  color?: number
  /** `primary`, `danger`, `quiet`, or one's own. */
  class?: string
  children?: ComponentChildren
}

/** A key that can say why it is greyed must still take the tap. */
export const greyed = ({
  disabled,
  onRefused,
}: PressOptions): { disabled?: boolean; 'aria-disabled'?: boolean } =>
  onRefused ? { 'aria-disabled': disabled } : { disabled }

export function Button(props: ButtonProps): VNode {
  const { icon, label, on, color, children } = props
  return (
    <button
      type="button"
      class={`button ${color === undefined ? '' : 'tinted'} ${props.class ?? ''}`}
      style={color === undefined ? undefined : tint(color)}
      aria-label={label}
      title={label}
      aria-pressed={on}
      {...greyed(props)}
      {...usePress(props)}
    >
      {icon && <Icon name={icon} />}
      {children !== undefined && <span>{children}</span>}
    </button>
  )
}

interface ChoiceProps<Value> {
  label: string
  value: Value
  options: readonly (readonly [value: Value, text: string])[]
  onChange(value: Value): void
}

/** One of a few, side by side. */
export function Choice<Value>({ label, value, options, onChange }: ChoiceProps<Value>): VNode {
  return (
    <div class="choice" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <Button key={text} on={option === value} onPress={() => onChange(option)}>
          {text}
        </Button>
      ))}
    </div>
  )
}

interface SwitchProps extends Pick<PressOptions, 'disabled' | 'onRefused'> {
  label: string
  hint?: string
  on: boolean
  onChange(on: boolean): void
}

/** A whole row: a setting's name, a line about it, and its switch. */
export function Switch({ label, hint, on, onChange, ...gate }: SwitchProps): VNode {
  return (
    <button
      type="button"
      class="switch"
      role="switch"
      aria-checked={on}
      {...greyed(gate)}
      {...usePress({ onPress: () => onChange(!on), ...gate })}
    >
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
      <i />
    </button>
  )
}

export function Field({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="field">
      <span>{label}</span>
      {children}
    </div>
  )
}

type SettingProps<Value> = Pick<ChoiceProps<Value>, 'label' | 'options'> & { of: Signal<Value> }

/** A labelled choice that a signal keeps. */
export function Setting<Value>({ of, ...choice }: SettingProps<Value>): VNode {
  return (
    <Field label={choice.label}>
      <Choice {...choice} value={of.value} onChange={(next) => (of.value = next)} />
    </Field>
  )
}

/** Stands where there is nothing to show, and says why. */
export function Placeholder({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="placeholder">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  )
}
