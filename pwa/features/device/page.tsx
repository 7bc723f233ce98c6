import { AddDeviceKey, Chain } from './chain.tsx'
import './device.css'
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { DeviceLink } from '../../../protocol/table.ts'
import { can, canOrExplain, send, state, useJump, useWatch } from '../../state/index.ts'
import { follow, Placeholder, type IconName } from '../../ui/index.ts'
import { askToConfirm, CommandButton, named, offerUndo } from '../../widgets/index.ts'
import { DevicePanel } from './panel.tsx'
import { holdPlaces, PinKey, usePlaces } from './pins.tsx'
import type { FirstTopics } from '../feature.ts'

const STEPS = [
  ['previousTrack', 'Previous track', 'up'],
  ['nextTrack', 'Next track', 'down'],
] as const satisfies [string, string, IconName][]

const BARRED = 'It is on a track that this tablet may not use.'

function Shortcut({ number, link }: { number: number; link: DeviceLink | null }): VNode {
  const press = (): void => send('shortcutPress', number)
  if (!link) {
    const label = `Shortcut ${number}, empty: keep the selected device here`
    return <CommandButton icon="flag" label={label} class="quiet" needs="pin" onPress={press} />
  }
  if (link.barred) {
    return (
      <CommandButton
        icon="lock"
        label={`Shortcut ${number}, barred`}
        class="shortcut vacant"
        needs="shortcutPress"
        unless={BARRED}
      />
    )
  }
  const clear = (): void => {
    if (!canOrExplain('shortcutUnmap')) return
    send('shortcutUnmap', number)
    offerUndo(`Removed the shortcut to ${named(link.name)}`)
  }
  const go = (): void => {
    press()
    followSelected()
  }
  const offerToEmpty = (): void =>
    askToConfirm(`${named(link.name)} is missing from the set`, 'Empty the shortcut', clear)
  return (
    <CommandButton
      label={`Shortcut ${number}, ${named(link.name)}${link.id ? '' : ', missing'}`}
      class={link.id ? 'shortcut' : 'shortcut vacant gone'}
      color={link.color}
      on={link.id === state('selectedDevice')}
      needs="shortcutPress"
      onPress={link.id || !can('shortcutUnmap') ? go : offerToEmpty}
      onHold={clear}
    >
      {named(link.name)}
    </CommandButton>
  )
}

function Absent({ link }: { link: DeviceLink }): VNode {
  return (
    <section class="panel vacant">
      {link.barred ? (
        <Placeholder title="A pinned device">{BARRED}</Placeholder>
      ) : (
        <>
          <Placeholder title={named(link.name)}>This pinned device is missing from the set.</Placeholder>
          <PinKey id={0} name={link.name} />
        </>
      )}
    </section>
  )
}

/** Counts this tablet's requests for a device. At 0, it has touched a panel since the last. */
const requests = signal(0)

/** Scrolls to the selected device, now and as it changes, until a panel is touched. */
function followSelected(): boolean {
  requests.value = requests.peek() + 1
  return true
}

function Panels(): VNode {
  const list = useRef<HTMLDivElement>(null)
  const places = usePlaces()
  const selected = state('selectedDevice') ?? -1
  const keys = places.map(({ key }) => key)
  if (selected > 0 && !keys.includes(selected)) keys.push(selected)
  const place = keys.indexOf(selected)
  useLayoutEffect(() => {
    if (requests.peek() > 0) list.current!.children[place]?.scrollIntoView({ block: 'nearest' })
  }, [requests.value, selected, place])
  const touch = (event: PointerEvent): void => {
    requests.value = 0
    follow(event, { end: holdPlaces() })
  }
  return (
    <div ref={list} class="panels scrolls" onPointerDownCapture={touch}>
      {keys.map((key, index) =>
        typeof key === 'number' ? (
          <DevicePanel key={key} id={key} />
        ) : (
          <Absent key={key} link={places[index]!.link} />
        ),
      )}
      {keys.length === 0 && (
        <Placeholder title="No device is selected">
          {state('chainRows')?.fits[0] === 'instrument' ? (
            <AddDeviceKey text="Add an instrument" />
          ) : (
            'Select one in Live, add one with the plus above, or find one under Tracks and devices.'
          )}
        </Placeholder>
      )}
    </div>
  )
}

export function DevicePage(): VNode {
  useWatch({ topic: 'devices' }, { topic: 'pictures' })
  const shortcuts = state('shortcuts') ?? []
  useJump('device', followSelected)
  useLayoutEffect(() => () => void (requests.value = 0), [])
  return (
    <>
      <div class="toolbar wrap device-bar">
        <div class="choice">
          {STEPS.map(([command, label, icon]) => (
            <CommandButton
              key={command}
              icon={icon}
              label={label}
              needs={command}
              onPress={() => {
                send(command)
                followSelected()
              }}
            />
          ))}
        </div>
        <Chain onPick={followSelected} />
        <div class="shortcuts scrolls" role="group" aria-label="Shortcuts">
          {shortcuts.map(
            (link, index) =>
              (link || index === shortcuts.indexOf(null)) && (
                <Shortcut key={index} number={index + 1} link={link} />
              ),
          )}
        </div>
      </div>
      <Panels />
    </>
  )
}

export const firstTopics: FirstTopics = () => [
  { topic: 'devices' },
  { topic: 'pictures' },
  { topic: 'chain' },
]

export { HELP } from './help.ts'
