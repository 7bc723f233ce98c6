// A parameter as a key: at the top of its range while it is lit, and otherwise at the bottom.
import type { VNode } from 'preact'
import { gate } from '../../state/index.ts'
import { tint, useSustain } from '../../ui/index.ts'
import { named, useControlValue, whyStuck, type Axis } from '../../widgets/index.ts'

export function SlotButton({
  target,
  label,
  name,
  color,
  look,
  missing,
  momentary,
}: Axis & { momentary: boolean }): VNode {
  const control = useControlValue({ ...target, steps: look?.steps, unity: look?.unity })
  const on = !missing && control.position >= 0.5
  const text = missing ?? target.level()?.[1] ?? ''
  const use = gate('slotMove', missing ? 'Its parameter is missing' : whyStuck(look))
  const press = useSustain({
    ...use,
    instant: true,
    onChange(down) {
      if (!down) return control.release(momentary)
      const to = control.position < 0.5 ? 1 : 0
      control.grab()
      control.moveTo(to)
    },
  })
  return (
    <button
      type="button"
      class="action-key greys"
      style={tint(color)}
      data-lit={on ? 'on' : undefined}
      data-absent={missing}
      aria-label={[label, !label.endsWith(named(name)) && named(name), text].filter(Boolean).join(', ')}
      aria-pressed={on}
      aria-disabled={use.disabled}
      {...press}
    >
      <span class="clamp">{named(name)}</span> <small>{text}</small>
    </button>
  )
}
