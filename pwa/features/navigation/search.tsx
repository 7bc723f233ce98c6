// The search by name, which takes the tree's place while it has words.
import './navigation.css'
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { CommandName, Found } from '../../../protocol/table.ts'
import { playable, useWatch } from '../../state/index.ts'
import {
  CommandButton,
  FoundEntry,
  named,
  ParameterFader,
  SearchBox,
  SearchOutcome,
  useSearch,
} from '../../widgets/index.ts'
import { showParameter, visit } from './places.ts'
import { Tree } from './tree.tsx'

const KINDS: Record<Found['kind'], [word: string, needs: CommandName]> = {
  track: ['Track', 'gotoTrack'],
  device: ['Device', 'gotoDevice'],
  chain: ['Chain', 'gotoChain'],
  parameter: ['Map', 'slotMap'],
  clip: ['Clip', 'cellLaunch'],
  scene: ['Scene', 'sceneFire'],
}

function Result({ found }: { found: Found }): VNode {
  const [word, needs] = KINDS[found.kind]
  return <FoundEntry {...{ found, word, needs }} onPress={() => visit(found)} />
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
  const search = useSearch(query)
  const { results, answered } = search
  if (!playable.value || (search.finished && results.length === 0)) return <SearchOutcome {...search} />
  return (
    <>
      <SearchOutcome {...search} />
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
      <SearchBox text={text} />
      {query ? <Results query={query} /> : <Tree />}
    </div>
  )
}
