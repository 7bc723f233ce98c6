// One device: its heading, its banks and the controls of the bank on show.
import { useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Panel } from '../../../protocol/table.ts'
import { send, state } from '../../state/index.ts'
import { Placeholder, SILENT, tint, useSize } from '../../ui/index.ts'
import { CommandButton, named, offerUndo, ParameterFader, pickUp } from '../../widgets/index.ts'
import { Variations } from './variations.tsx'

/** A fader's name needs about this much width. */
const LEAST_COLUMN = 76

export function unpin(index: number, name: string): void {
  send('unpin', index)
  offerUndo(`Unpinned ${named(name)}`)
}

/** A device with no switch, or whose switch has yet to come, counts as on. */
const useOn = (id: number): boolean => useComputed(() => (state('level', id)?.[0] ?? 1) >= 0.5).value

function OnSwitch({ id, device }: { id: number; device: string }): VNode {
  const on = useOn(id)
  return (
    <CommandButton
      icon="power"
      label={`${device} on`}
      class="power"
      needs="move"
      on={on}
      onPress={() => send('move', id, on ? 0 : 1)}
      onHold={() => pickUp(`${device} on`, id)}
    />
  )
}

/** It takes the keyboard only when `typing`: a jump to a parameter shows it too. */
function Search({ id, device, typing }: { id: number; device: string; typing: boolean }): VNode {
  const input = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => void (typing && input.current!.focus()), [])
  return (
    <input
      ref={input}
      type="search"
      aria-label={`Search the parameters of ${device}`}
      placeholder="Name of a parameter"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onInput={(event) => send('panelSearch', id, event.currentTarget.value)}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
    />
  )
}

function Banks({ id, panel }: { id: number; panel: Panel }): VNode {
  const row = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    row.current!.children[panel.bank]?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [panel.bank])
  return (
    <div ref={row} class="banks scrolls" role="group" aria-label="Banks">
      {panel.banks.map((name, bank) => (
        <CommandButton
          key={bank}
          on={bank === panel.bank}
          needs="panelBank"
          onPress={() => send('panelBank', id, bank)}
        >
          {named(name)}
        </CommandButton>
      ))}
    </div>
  )
}

function Controls({ panel }: { panel: Panel }): VNode {
  const [grid, width, height] = useSize()
  const color = useOn(panel.on) ? panel.color : SILENT
  const present = panel.parameters.filter(Boolean)
  const most = width >= 8 * LEAST_COLUMN && (present.length > 8 || width > height) ? 8 : 4
  // Gaps keep a full bank's two rows as the device has them, but would only waste a small one's room.
  const ids = most === 8 && present.length > 8 ? panel.parameters : present
  const columns = Math.max(Math.min(most, 6), Math.ceil(ids.length / Math.ceil(ids.length / most)) || 0)
  return (
    <div ref={grid} class="controls scrolls" style={{ '--columns': columns }}>
      {ids.map((id, index) => (id ? <ParameterFader key={id} id={id} color={color} /> : <i key={-index} />))}
      {ids.length === 0 &&
        (panel.bank < 0 ? (
          <Placeholder title="No parameter has that name" />
        ) : (
          <Placeholder title="No parameters to show">
            For a plug-in, unfold it in Live, press Configure and touch the controls that you want here.
          </Placeholder>
        ))}
    </div>
  )
}

/** `pin` is its place among the pinned devices, if it is one. */
export function DevicePanel({ id, pin }: { id: number; pin?: number }): VNode {
  const [typing, setTyping] = useState(false)
  const panel = state('panel', id)
  if (!panel) return <section class="panel" />
  const name = named(panel.name)
  const searching = typing || panel.bank < 0
  const toggleSearch = (): void => {
    if (searching) send('panelSearch', id, '')
    setTyping(!searching)
  }
  return (
    <div class="panel" role="group" aria-label={name} style={tint(panel.color)}>
      <div class="panel-head">
        {panel.on > 0 && <OnSwitch key={panel.on} id={panel.on} device={name} />}
        <div class="panel-title">
          <h2 class="ellipsis">{name}</h2>
          <span class="ellipsis">{named(panel.track)}</span>
        </div>
        <CommandButton
          icon="search"
          label={`Search ${name}`}
          on={searching}
          needs="panelSearch"
          onPress={toggleSearch}
        />
        <CommandButton
          icon="pin"
          label={`Pin ${name}`}
          on={pin !== undefined}
          needs={pin === undefined ? 'pin' : 'unpin'}
          onPress={() => (pin === undefined ? send('pin', id) : unpin(pin, name))}
        />
      </div>
      {searching ? (
        <Search id={id} device={name} typing={typing} />
      ) : (
        panel.banks.length > 1 && <Banks id={id} panel={panel} />
      )}
      <Controls key={panel.on} panel={panel} />
      {panel.variations && <Variations id={id} {...panel.variations} />}
    </div>
  )
}
