// The selected track's devices in a row, and below it the chain that the selected device is in.
import type { VNode } from 'preact'
import type { ChainRow } from '../../../protocol/table.ts'
import { send, state, useWatch } from '../../state/index.ts'
import { openSheet } from '../../ui/index.ts'
import { askToConfirm, CommandButton, named, pickDevice, pickUp } from '../../widgets/index.ts'
import { useOn } from './controls.tsx'
import { openChain } from './rack.tsx'
import { useReveal } from './reveal.ts'

export function OnSwitch({ id, label }: { id: number; label: string }): VNode {
  const on = useOn(id)
  return (
    <CommandButton
      icon="power"
      label={label}
      class="power"
      needs="move"
      on={on}
      onPress={() => send('move', id, on ? 0 : 1)}
      onHold={() => pickUp(label, id)}
    />
  )
}

function DeviceMenu({ id, close }: { id: number; close(): void }): VNode {
  const devices =
    state('chainRows')?.rows.find((row) => row.devices.some((device) => device.id === id))?.devices ?? []
  const index = devices.findIndex((device) => device.id === id)
  if (index < 0) return <small>This device is not on the selected track.</small>
  const move = (by: 1 | -1, icon: 'left' | 'right', text: string): VNode => (
    <CommandButton
      icon={icon}
      needs="deviceMove"
      unless={!devices[index + by] && 'It is at that end already'}
      onPress={() => send('deviceMove', id, index + by)}
    >
      {text}
    </CommandButton>
  )
  const remove = (): void => {
    close()
    askToConfirm(`Delete ${named(devices[index]!.name)}?`, 'Delete', () => send('deviceDelete', id))
  }
  return (
    <div class="tiles">
      {move(-1, 'left', 'Earlier')}
      {move(1, 'right', 'Later')}
      <CommandButton icon="trash" class="danger" needs="deviceDelete" onPress={remove}>
        Delete
      </CommandButton>
    </div>
  )
}

export const openDeviceMenu = (id: number, name: string): void =>
  void openSheet(name, (close) => <DeviceMenu {...{ id, close }} />)

function Row({ row, onPick }: { row: ChainRow; onPick(): void }): VNode {
  const selected = state('selectedDevice')
  const list = useReveal('.device-key', [selected, row.devices.map(({ id }) => id).join()])
  return (
    <div ref={list} class="row chain-row scrolls" role="group" aria-label={`Devices of ${named(row.name)}`}>
      <small class="ellipsis">{named(row.name)}</small>
      {row.devices.map(({ id, name, on, rack }) => (
        <div key={id} class="choice">
          {on > 0 && <OnSwitch id={on} label={`Switch ${named(name)}`} />}
          <CommandButton
            class="device-key"
            icon={rack ? 'rack' : undefined}
            label={`Show ${named(name)}`}
            on={id === selected}
            needs="gotoDevice"
            onPress={() => void (send('gotoDevice', id), onPick())}
            onHold={() => openDeviceMenu(id, named(name))}
          >
            {named(name)}
          </CommandButton>
        </div>
      ))}
    </div>
  )
}

export function AddDeviceKey({ text }: { text?: string }): VNode | null {
  const chain = state('chainRows')
  if (!chain) return null
  return (
    <CommandButton
      icon="plus"
      class={text && 'primary'}
      label={text ?? 'Add a device'}
      needs="insertDevice"
      onPress={() => pickDevice(chain.track, chain.fits)}
    >
      {text}
    </CommandButton>
  )
}

/** The rows share one line, so that opening a rack moves nothing below. */
export function Chain({ onPick }: { onPick(): void }): VNode {
  useWatch({ topic: 'chain', open: openChain.value || undefined })
  return (
    <div class="chain">
      {state('chainRows')
        ?.rows.filter((_, i, all) => i === 0 || i >= all.length - 1)
        .map((row) => (
          <Row key={row.owner} {...{ row, onPick }} />
        ))}
      <AddDeviceKey />
    </div>
  )
}
