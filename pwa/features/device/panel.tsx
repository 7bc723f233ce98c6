// One device: its heading, its banks and the controls of the bank on show.
import { useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { LIMITS, type Panel } from '../../../protocol/table.ts'
import { can, send, state } from '../../state/index.ts'
import { Placeholder, SILENT, tint, useSize } from '../../ui/index.ts'
import { CommandButton, named, ParameterFader, pickUp } from '../../widgets/index.ts'
import { PinKey } from './pins.tsx'
import { Variations } from './variations.tsx'

/** A fader's name needs about this much width. */
const LEAST_COLUMN = 76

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

interface SearchProps {
  id: number
  device: string
  /** What the panel is filtered by. */
  words: string
  /** Takes the keyboard. A jump to a parameter shows the box without. */
  typing: boolean
  /** Keeps the box open when it is emptied. */
  onTyping(): void
}

function Search({ id, device, words, typing, onTyping }: SearchProps): VNode {
  const input = useRef<HTMLInputElement>(null)
  /** Stands in for `words` while the box has the keyboard, since they come back late and trimmed. */
  const [draft, setDraft] = useState<string | null>(null)
  const usable = can('panelSearch')
  useLayoutEffect(() => void (typing && input.current!.focus()), [])
  useLayoutEffect(() => setDraft(null), [usable])
  const search = (text: string): void => {
    setDraft(text)
    send('panelSearch', id, text)
  }
  return (
    <input
      ref={input}
      type="search"
      aria-label={`Search the parameters of ${device}`}
      placeholder="Name of a parameter"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={draft ?? words}
      maxLength={LIMITS.nameLength}
      readOnly={!usable}
      onFocus={onTyping}
      onInput={(event) => search(event.currentTarget.value)}
      onBlur={() => setDraft(null)}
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

export function DevicePanel({ id }: { id: number }): VNode {
  const [typing, setTyping] = useState(false)
  const panel = state('panel', id)
  if (!panel) return <div class="panel" />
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
        <PinKey id={id} name={panel.name} />
      </div>
      {searching ? (
        <Search
          id={id}
          device={name}
          words={panel.search ?? ''}
          typing={typing}
          onTyping={() => setTyping(true)}
        />
      ) : (
        panel.banks.length > 1 && <Banks id={id} panel={panel} />
      )}
      <Controls key={`${panel.on} ${panel.search}`} panel={panel} />
      {panel.variations && <Variations id={id} selected={panel.variations.selected} />}
    </div>
  )
}
