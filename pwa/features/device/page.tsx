import './device.css'
import type { VNode } from 'preact'
import type { DeviceLink } from '../../../protocol/table.ts'
import { canOrExplain, send, state, useWatch } from '../../state/index.ts'
import { Placeholder, type IconName } from '../../ui/index.ts'
import { CommandButton, named, offerUndo } from '../../widgets/index.ts'
import { DevicePanel, unpin } from './panel.tsx'

const STEPS = [
  ['previousTrack', 'Previous track', 'up'],
  ['nextTrack', 'Next track', 'down'],
  ['previousDevice', 'Previous device', 'left'],
  ['nextDevice', 'Next device', 'right'],
] as const satisfies [string, string, IconName][]

const BARRED = 'It is on a track that this tablet may not use.'

function Shortcut({ number, link }: { number: number; link: DeviceLink | null }): VNode {
  const press = (): void => send('shortcutPress', number)
  if (!link) {
    const label = `Shortcut ${number}, empty: keep the selected device here`
    return (
      <CommandButton icon="plus" label={label} class="shortcut vacant" needs="pin" onPress={press}>
        {number === 1 ? 'Shortcut' : undefined}
      </CommandButton>
    )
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
  return (
    <CommandButton
      label={`Shortcut ${number}, ${named(link.name)}${link.id ? '' : ', missing'}`}
      class={link.id ? 'shortcut' : 'shortcut vacant gone'}
      color={link.color}
      on={link.id === state('selectedDevice')}
      needs="shortcutPress"
      onPress={press}
      onHold={clear}
    >
      {named(link.name)}
    </CommandButton>
  )
}

function Pinned({ link, index }: { link: DeviceLink; index: number }): VNode {
  if (link.id) return <DevicePanel id={link.id} pin={index} />
  if (link.barred) {
    return (
      <section class="panel vacant">
        <Placeholder title="A pinned device">{BARRED}</Placeholder>
      </section>
    )
  }
  return (
    <section class="panel vacant">
      <Placeholder title={named(link.name)}>This pinned device is missing from the set.</Placeholder>
      <CommandButton icon="pin" needs="unpin" onPress={() => unpin(index, link.name)}>
        Unpin
      </CommandButton>
    </section>
  )
}

export function DevicePage(): VNode {
  useWatch({ topic: 'devices' })
  const pins = state('pins') ?? []
  const selected = state('selectedDevice') ?? -1
  return (
    <>
      <div class="toolbar">
        <div class="choice">
          {STEPS.map(([command, label, icon]) => (
            <CommandButton
              key={command}
              icon={icon}
              label={label}
              needs={command}
              onPress={() => send(command)}
            />
          ))}
        </div>
        <div class="shortcuts scrolls" role="group" aria-label="Shortcuts">
          {state('shortcuts')?.map((link, index) => (
            <Shortcut key={index} number={index + 1} link={link} />
          ))}
        </div>
      </div>
      <div class="panels scrolls">
        {pins.map((link, index) => (
          <Pinned key={link.id || -index} link={link} index={index} />
        ))}
        {selected > 0 && !pins.some(({ id }) => id === selected) && (
          <DevicePanel key={selected} id={selected} />
        )}
        {selected <= 0 && pins.length === 0 && (
          <Placeholder title="No device is selected">
            Select one in Live, step to it with the arrows above, or find it under Tracks and devices.
          </Placeholder>
        )}
      </div>
    </>
  )
}
