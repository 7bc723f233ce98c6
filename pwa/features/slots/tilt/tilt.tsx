import './tilt.css'
import { useSignal, type Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import { LIMITS } from '../../../../protocol/table.ts'
import { gate, preference, state, useWatch } from '../../../state/index.ts'
import { Button, follow, Icon, openSheet, Setting, Switch } from '../../../ui/index.ts'
import { askFromList, named } from '../../../widgets/index.ts'
import { asksPermission, onLean, requestSensors, type Lean } from './sensors.ts'
import { startTilt } from './tilting.ts'

const SLOTS = Array.from({ length: LIMITS.controls + 1 }, (_, slot) => slot)
const SWEEPS: [number, string][] = [
  [30, '30°'],
  [60, '60°'],
  [90, '90°'],
]
const SMOOTHINGS: [number, string][] = [
  [0, 'Off'],
  [80, 'Light'],
  [300, 'Heavy'],
]

const sideways = preference('tiltSideways', 0, SLOTS)
const forwards = preference('tiltForwards', 0, SLOTS)
/** What each of those slots held when it was chosen. */
const [sidewaysKey, forwardsKey] = [preference('tiltSidewaysKey', ''), preference('tiltForwardsKey', '')]
const keyOf = (slot: Signal<number>): Signal<string> => (slot === sideways ? sidewaysKey : forwardsKey)
const sweep = preference(
  'tiltSweep',
  60,
  SWEEPS.map(([degrees]) => degrees),
)
const smoothing = preference(
  'tiltSmoothing',
  80,
  SMOOTHINGS.map(([time]) => time),
)
const springsBack = preference('tiltSpringsBack', false)

const WITHHELD = {
  insecure:
    'Browsers give the motion sensors only to secure pages. In Setup, follow the steps for a secure connection, then open Handspan at its https address.',
  refused:
    'Motion access was refused. Close Handspan fully, open it again, and allow motion and orientation when asked.',
  unasked: 'This browser asks before it shares the motion sensors.',
  silent:
    'No tilt is arriving. This device may have no motion sensors, or they are blocked in the site settings.',
}

function Settings(): VNode {
  return (
    <>
      <Setting label="Tilt for a whole sweep" of={sweep} options={SWEEPS} />
      <Setting label="Smoothing" of={smoothing} options={SMOOTHINGS} />
      <Switch
        label="Spring back on release"
        on={springsBack.value}
        onChange={(on) => (springsBack.value = on)}
      />
      <small>However the tablet lies as you press is the centre, so nothing jumps.</small>
    </>
  )
}

function AxisButton({
  title,
  slot,
  other,
}: {
  title: string
  slot: Signal<number>
  other: Signal<number>
}): VNode {
  useWatch(slot.value > 0 && { topic: 'slots', window: [slot.value, 1] })
  const names = state('controlNames') ?? {}
  const slotKey = keyOf(slot)
  // It follows its slot through a swap.
  useEffect(() => {
    const moved = SLOTS.find((number) => names[number]?.[1] === slotKey.value)
    if (moved && slot.value && names[slot.value]?.[1] !== slotKey.value) slot.value = moved
    else slotKey.value = names[slot.value]?.[1] ?? slotKey.value
  }, [names])
  const text = (number: number): string =>
    number ? `${number} ${named(names[number]?.[0] ?? 'Empty')}` : 'None'
  const choices = SLOTS.filter((number) => !number || names[number])
  const choose = (): void =>
    askFromList(title, choices.map(text), choices.indexOf(slot.value), (index) => {
      slot.value = choices[index]!
      slotKey.value = names[slot.value]?.[1] ?? ''
      if (other.value === slot.value) other.value = 0
    })
  return (
    <Button class="tilt-axis" label={`${title}: ${text(slot.value)}`} onPress={choose}>
      <small>{title}</small> {text(slot.value)}
    </Button>
  )
}

function HoldButton({ lean }: { lean(): Lean }): VNode {
  const stop = useRef<(() => void) | null>(null)
  const held = useSignal(false)
  const slots = [sideways.value, forwards.value]
  const { disabled, onRefused } = gate('slotMove', !slots.some(Boolean) && 'Choose a slot to tilt first')
  const release = (): void => {
    stop.current?.()
    stop.current = null
    held.value = false
  }
  const press = (): void => {
    if (disabled) return onRefused()
    if (stop.current) return
    stop.current = startTilt(lean, {
      slots,
      sweep: sweep.value,
      smoothing: smoothing.value,
      springsBack: springsBack.value,
    })
    held.value = true
  }
  useEffect(() => release, [disabled])
  return (
    <button
      type="button"
      class="button tilt-hold"
      aria-pressed={held.value}
      aria-disabled={disabled}
      onPointerDown={(event) => {
        press()
        follow(event, { end: release })
      }}
      onKeyDown={({ key }) => key === ' ' && press()}
      onKeyUp={release}
      onBlur={release}
    >
      <Icon name="tilt" />
      Hold to tilt
    </button>
  )
}

export function TiltStrip(): VNode {
  const lean = useRef<Lean>([0, 0])
  const withheld = useSignal<keyof typeof WITHHELD | null>(
    !isSecureContext ? 'insecure' : asksPermission() ? 'unasked' : 'silent',
  )
  useEffect(
    () =>
      onLean((next) => {
        lean.current = next
        withheld.value = null
      }),
    [],
  )
  const ask = async (): Promise<void> => {
    const granted = await requestSensors()
    withheld.value &&= granted ? 'silent' : 'refused'
  }
  if (withheld.value) {
    return (
      <div class="strip-bar">
        <small class="grow">{WITHHELD[withheld.value]}</small>
        {withheld.value === 'unasked' && (
          <Button class="primary" onPress={() => void ask()}>
            Allow motion
          </Button>
        )}
      </div>
    )
  }
  return (
    <div class="strip-bar">
      <AxisButton title="Left and right" slot={sideways} other={forwards} />
      <AxisButton title="Towards and away" slot={forwards} other={sideways} />
      <Button icon="more" label="Tilt settings" onPress={() => openSheet('Tilt', () => <Settings />)} />
      <HoldButton lean={() => lean.current} />
    </div>
  )
}
