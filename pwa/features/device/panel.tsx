// One device: its heading, its banks and the controls of the bank on show.
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { LIMITS, type Panel } from '../../../protocol/table.ts'
import { can, send, state } from '../../state/index.ts'
import { Button, tint } from '../../ui/index.ts'
import { CommandButton, named } from '../../widgets/index.ts'
import { OnSwitch, openDeviceMenu } from './chain.tsx'
import { Controls } from './controls.tsx'
import { ChainMixer, RackPads } from './rack.tsx'
import { PinKey } from './pins.tsx'
import { useReveal } from './reveal.ts'
import { Variations } from './variations.tsx'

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

/** What a rack can show in place of a bank. */
type Part = 'Pads' | 'Chains' | null

function Banks({
  id,
  panel,
  part,
  onPart,
}: {
  id: number
  panel: Panel
  part: Part
  onPart(part: Part): void
}): VNode {
  const parts =
    panel.rack === 'drums' ? (['Pads', 'Chains'] as const) : panel.rack ? (['Chains'] as const) : []
  const row = useReveal('.button', [panel.bank, part])
  return (
    <div ref={row} class="banks scrolls" role="group" aria-label="Banks">
      {parts.map((each) => (
        <Button key={each} on={each === part} onPress={() => onPart(each)}>
          {each}
        </Button>
      ))}
      {panel.banks.map((name, bank) => (
        <CommandButton
          key={bank}
          on={!part && bank === panel.bank}
          needs="panelBank"
          onPress={() => void (onPart(null), send('panelBank', id, bank))}
        >
          {named(name)}
        </CommandButton>
      ))}
    </div>
  )
}

export function DevicePanel({ id }: { id: number }): VNode {
  const [typing, setTyping] = useState(false)
  const [starring, setStarring] = useState(false)
  const [chosenPart, setPart] = useState<Part | undefined>(undefined)
  const panel = state('panel', id)
  if (!panel) return <div class="panel" />
  const name = named(panel.name)
  const searching = typing || panel.bank < 0
  const unmapped = panel.bank === 0 && panel.hidden?.length === panel.parameters.filter(Boolean).length
  const usual = panel.rack === 'drums' ? 'Pads' : panel.rack && unmapped ? 'Chains' : null
  const part = searching || starring ? null : chosenPart === undefined ? usual : chosenPart
  const toggleSearch = (): void => {
    if (searching) send('panelSearch', id, '')
    setTyping(!searching)
  }
  return (
    <div class="panel" role="group" aria-label={name} style={tint(panel.color)}>
      <div class="panel-head">
        {panel.on > 0 && <OnSwitch key={panel.on} id={panel.on} label={`${name} on`} />}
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
          icon="star"
          label={`Star parameters of ${name}`}
          on={starring}
          needs={starring ? 'watch' : 'panelStar'}
          onPress={() => setStarring(!starring)}
        />
        <PinKey id={id} name={panel.name} />
        {state('selectedDevice') === id && (
          <Button icon="more" label={`Move or delete ${name}`} onPress={() => openDeviceMenu(id, name)} />
        )}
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
        (panel.banks.length > 1 || panel.rack) && <Banks {...{ id, panel, part }} onPart={setPart} />
      )}
      {part === 'Pads' ? (
        <RackPads id={id} />
      ) : part ? (
        <ChainMixer id={id} />
      ) : (
        <Controls key={`${panel.on} ${panel.search}`} {...{ id, panel, starring }} />
      )}
      {!part && panel.variations && <Variations id={id} selected={panel.variations.selected} />}
    </div>
  )
}
