// A control's name and value. Tapping it sets the value by typing or from a list.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { STUCK, type Control } from '../../protocol/table.ts'
import { usePainting, usePress, useWords, write } from '../ui/index.ts'
import { askFromList, askText } from './ask.tsx'
import { ControlValue } from './control-value.ts'
import { named } from './names.tsx'
import { complain } from '../state/index.ts'

export type Look = Partial<Omit<Control, 'name'>>

const AUTOMATION = ['', 'automated', 'overridden']

/** What is special about a control: its mark and its description for a screen reader. */
export function conditionOf(control: ControlValue, look: Look, missing?: string): string {
  if (missing) return 'missing'
  if (look.enabled === false && look.stuck && look.stuck !== 'macro') return look.stuck
  return look.enabled === false ? 'macro-owned' : (AUTOMATION[control.target.level()?.[2] ?? 0] ?? '')
}

export const whyStuck = (look?: Look): string | false =>
  look?.enabled === false && STUCK[look.stuck ?? 'macro']

export function askValue(label: string, control: ControlValue, { items = [] }: Look): void {
  const { type, level } = control.target
  const gaps = items.length - 1
  if (gaps > 0)
    askFromList(label, items, Math.round(control.position * gaps), (index) => control.set(index / gaps))
  else if (type) askText({ title: label, value: level()?.[1], action: 'Set' }, (text) => text && type(text))
}

/** The value under a finger, larger. */
function LargeValue({ control }: { control: ControlValue }): VNode {
  const value = usePainting(
    'text',
    () => {
      const text = control.target.level()?.[1] ?? ''
      return ({ x, y, width, height, color }) => [
        ['text', color('--text'), x + width / 2, y + height / 2 + 1, width, text],
      ]
    },
    [control],
  )
  return <div ref={value} class="on-canvas" />
}

interface ReadoutProps {
  label: string
  name?: string
  control: ControlValue
  look: Look
  missing?: string
  disabled: boolean
  painted?: 'bar' | 'all'
  onHold?: () => void
}

export function Readout(props: ReadoutProps): VNode {
  const { label, name, control, look, missing, disabled, onHold } = props
  const held = props.painted === 'all' && control.held
  const value = useRef<HTMLElement>(null)
  const mark = useRef<HTMLElement>(null)
  useWords(() => {
    const text = missing ?? control.target.level()?.[1] ?? ''
    const condition = conditionOf(control, look, missing)
    return () => {
      write(value.current, text)
      if (mark.current!.dataset.condition !== condition) mark.current!.dataset.condition = condition
    }
  }, [control, missing, look.enabled])
  const stuck = whyStuck(look)
  const onPress = (): void =>
    stuck && !missing ? complain(stuck) : void (disabled || askValue(label, control, look))
  return (
    <button type="button" class="readout" tabIndex={-1} {...usePress({ onPress, onHold })}>
      <span class="unseen">Set {label}:</span>
      {name !== undefined && <span class="readout-name clamp">{named(name)}</span>}
      <span class="readout-row">
        <span class="readout-line">
          <i ref={mark} class="mark" />
          <span ref={value} class="readout-value" hidden={held} />
          {held && <LargeValue control={control} />}
        </span>
      </span>
    </button>
  )
}
