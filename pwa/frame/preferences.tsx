import type { Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { Choice, Field, Switch } from '../controls/index.ts'
import { FADER_SPEEDS, preferences, SLOTS_PER_PAGE } from '../state/preferences.ts'

const SPEED_WORDS = ['Fine', 'Normal', 'Quick']

const toggle = (value: Signal<boolean>, label: string, hint?: string): VNode => (
  <Switch label={label} hint={hint} on={value.value} onChange={(on) => (value.value = on)} />
)

const pick = (value: Signal<number>, label: string, options: [number, string][]): VNode => (
  <Field label={label}>
    <Choice label={label} value={value.value} options={options} onChange={(next) => (value.value = next)} />
  </Field>
)

export function Preferences(): VNode {
  const { slotsPerPage, faderSpeed, doubleTapResets, meters, followPanel, hintSeen } = preferences
  return (
    <div class="stack">
      {pick(
        slotsPerPage,
        'Slots on a page',
        SLOTS_PER_PAGE.map((count) => [count, String(count)]),
      )}
      {pick(
        faderSpeed,
        'Fader speed',
        FADER_SPEEDS.map((speed, index) => [speed, SPEED_WORDS[index]!]),
      )}
      {toggle(
        doubleTapResets,
        'Double-tap resets a fader',
        'A second finger makes it ten times finer. Tap a value to type one.',
      )}
      {toggle(meters, 'Meters', 'Off is lighter on Live and on the network.')}
      {toggle(followPanel, "Follow the device's page buttons")}
      <Switch
        label="Show the first-run hint"
        on={!hintSeen.value}
        onChange={(on) => (hintSeen.value = !on)}
      />
    </div>
  )
}
