// The search by name, which takes the tree's place while it has words.
import './navigation.css'
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks'
import { LIMITS, type CommandName, type Found, type StateValue } from '../../../protocol/table.ts'
import { gate, onEvent, playable, send, useWatch } from '../../state/index.ts'
import { Button, Icon, Placeholder, tint, usePress, type IconName } from '../../ui/index.ts'
import { breakable, CommandButton, named, ParameterFader } from '../../widgets/index.ts'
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
  const name = named(found.path.at(-1))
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
        <span class="ellipsis">{found.to ? `${name} to ${found.to}` : name}</span>
        <small>{breakable(found.path.slice(0, -1).map(named).join(' › '))}</small>
      </span>
      <small>{word}</small>
    </button>
  )
}

/** No page has the mixers of chains, so their controls open among the results. */
function ChainControl({ found, label }: { found: Found; label: string }): VNode {
  const box = useRef<HTMLDivElement>(null)
  useWatch({ topic: 'parameter', id: found.id })
  useLayoutEffect(() => box.current!.scrollIntoView({ block: 'nearest' }), [])
  return (
    <div ref={box} class="result-control">
      <ParameterFader id={found.id} label={label} name={found.path.at(-2)} color={found.color} horizontal />
    </div>
  )
}

function ParameterResult({ found }: { found: Found }): VNode {
  const open = useSignal(false)
  const label = found.path.map(named).join(', ')
  return (
    <>
      <div class="result-row">
        <Result found={found} />
        <CommandButton
          icon={open.value ? 'down' : 'right'}
          label={`Go to ${label}`}
          needs={found.track ? 'gotoTrack' : 'gotoDevice'}
          onPress={() => (found.chain ? (open.value = !open.value) : showParameter(found))}
        />
      </div>
      {open.value && <ChainControl found={found} label={label} />}
    </>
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
  const { results = [], done = false, more, query: answered } = answer.value ?? {}
  const finished = done && answered === query
  if (!online) return <Placeholder title="The search needs Live" />
  if (finished && results.length === 0) return <Placeholder title="Nothing has that name" />
  const outcome = more
    ? `Only the first ${results.length}. Add a word to find more.`
    : `${results.length} found`
  return (
    <>
      <small role="status" class="outcome">
        {finished ? outcome : 'Searching…'}
      </small>
      <div key={answered} class="results scrolls">
        {results.map((found) => {
          const Row = found.kind === 'parameter' ? ParameterResult : Result
          return <Row key={`${found.kind}${found.id}/${found.scene}`} found={found} />
        })}
      </div>
    </>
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
