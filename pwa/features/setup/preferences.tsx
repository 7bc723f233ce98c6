import type { Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { preferences } from '../../state/index.ts'
import { FADER_SPEEDS, SLOTS_PER_PAGE } from '../../state/preferences.ts'
import { Setting, Switch } from '../../ui/index.ts'

const SPEED_WORDS = ['Fine', 'Normal', 'Quick']

const toggle = (value: Signal<boolean>, label: string, hint?: string): VNode => (
  <Switch label={label} hint={hint} on={value.value} onChange={(on) => (value.value = on)} />
)

export function Preferences(): VNode {
  const { slotsPerPage, faderSpeed, doubleTapResets, meters, followPanel, hintSeen } = preferences
  return (
    <div class="stack">
      <Setting
        label="Slots on a page"
        of={slotsPerPage}
        options={SLOTS_PER_PAGE.map((count) => [count, String(count)])}
      />
      <Setting
        label="Fader speed"
        of={faderSpeed}
        options={FADER_SPEEDS.map((speed, index) => [speed, SPEED_WORDS[index]!])}
      />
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
