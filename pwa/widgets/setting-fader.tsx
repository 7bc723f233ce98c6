// A fader for a setting. Each write is an undo step, so it is made once, as the finger lifts.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Target } from './control-value.ts'
import { Fader } from './fader.tsx'

interface SettingFaderProps extends Pick<Target, 'type' | 'steps'> {
  name: string
  label?: string
  /** From 0 to 1. */
  value: number
  disabled?: boolean
  text(position: number, moving: boolean): string
  onMove?(position: number): void
  save(position: number): void
}

export function SettingFader({
  name,
  label = name,
  value,
  disabled,
  text,
  onMove,
  save,
  type,
  steps,
}: SettingFaderProps): VNode {
  const draft = useSignal<number | null>(null)
  const shown = useSignal({ value, text })
  shown.value = { value, text }
  const target: Target = {
    key: label,
    level: () => [
      shown.value.value,
      shown.value.text(draft.value ?? shown.value.value, draft.value !== null),
      0,
    ],
    move(position) {
      draft.value = position
      onMove?.(position)
    },
    touch() {
      if (draft.value !== null) save(steps ? draft.value : Math.round(draft.value * 1000) / 1000)
      draft.value = null
    },
    type,
  }
  return (
    <Fader
      horizontal
      {...{ target, label, name, disabled }}
      look={{ steps: steps && steps > 6 ? steps : 0 }}
    />
  )
}
