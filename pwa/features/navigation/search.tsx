// The search by name, which takes the tree's place while it has words.
import './navigation.css'
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect, useLayoutEffect } from 'preact/hooks'
import { LIMITS, type CommandName, type Found, type StateValue } from '../../../protocol/table.ts'
import { gate, onEvent, playable, send } from '../../state/index.ts'
import { Button, Icon, Placeholder, tint, usePress, type IconName } from '../../ui/index.ts'
import { breakable, CommandButton, named } from '../../widgets/index.ts'
import { showParameter, visit } from './places.ts'
import { Tree } from './tree.tsx'

/** A search reads the whole set, so it waits for a pause in the typing. */
const PAUSE_MS = 180

const KINDS: Record<Found['kind'], [icon: IconName, word: string, needs: CommandName]> = {
  track: ['mixer', 'Track', 'gotoTrack'],
  device: ['device', 'Device', 'gotoDevice'],
  chain: ['chain', 'Chain', 'gotoChain'],
  parameter: ['map', 'Map', 'slotMap'],
  clip: ['clips', 'Clip', 'cellLaunch'],
  scene: ['play', 'Scene', 'sceneFire'],
}

function Result({ found }: { found: Found }): VNode {
  const [icon, word, needs] = KINDS[found.kind]
  const use = gate(needs)
  return (
    <button
      type="button"
      class="entry greys"
      style={tint(found.color || undefined)}
      aria-disabled={use.disabled}
      {...usePress({ onPress: () => visit(found), ...use })}
    >
      <Icon name={icon} />
      <span>
        <span class="ellipsis">{named(found.path.at(-1))}</span>
        <small class="clamp">{breakable(found.path.slice(0, -1).map(named).join(' › '))}</small>
      </span>
      <small>{word}</small>
    </button>
  )
}

function ParameterResult({ found }: { found: Found }): VNode {
  return (
    <div class="result-row">
      <Result found={found} />
      <CommandButton
        icon="right"
        label={`Go to ${found.path.map(named).join(', ')}`}
        needs={found.device ? 'gotoDevice' : 'gotoTrack'}
        onPress={() => showParameter(found)}
      />
    </div>
  )
}

function Results({ query }: { query: string }): VNode {
  const answer = useSignal<StateValue<'found'> | null>(null)
  const online = playable.value
  useLayoutEffect(() => {
    const timer = setTimeout(() => send('search', query), PAUSE_MS)
    const stop = onEvent('found', (found) => found.query === query && (answer.value = found))
    return () => {
      clearTimeout(timer)
      stop()
    }
  }, [query, online])
  useEffect(() => () => send('search', ''), [])
  const { results = [], done = false, query: answered } = answer.value ?? {}
  const finished = done && answered === query
  if (!online) return <Placeholder title="The search needs Live" />
  if (finished && results.length === 0) return <Placeholder title="Nothing has that name" />
  return (
    <div class="results scrolls">
      {results.map((found) => {
        const Row = found.kind === 'parameter' ? ParameterResult : Result
        return <Row key={`${found.kind}${found.id}/${found.scene}`} found={found} />
      })}
      <small role="status">{finished ? `${results.length} found` : 'Searching…'}</small>
    </div>
  )
}

export function TreeDrawer(): VNode {
  const text = useSignal('')
  const query = text.value.trim()
  return (
    <div class="drawer-body">
      <div class="row">
        <input
          class="grow"
          role="searchbox"
          aria-label="Search the set"
          placeholder="Search the set"
          value={text.value}
          maxLength={LIMITS.nameLength}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          enterkeyhint="search"
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
        {text.value && <Button icon="close" label="Clear the search" onPress={() => (text.value = '')} />}
      </div>
      {query ? <Results query={query} /> : <Tree />}
    </div>
  )
}
