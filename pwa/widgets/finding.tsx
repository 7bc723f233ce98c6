// Finding something by name, to put it on a slot or a page.
import { useSignal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import type { Found } from '../../protocol/table.ts'
import { openSheet } from '../ui/index.ts'
import { FoundEntry, SearchBox, SearchOutcome, useSearch } from './search.tsx'

interface FinderProps {
  kinds: Found['kind'][]
  word: string
  onPick(found: Found): void
}

function Results({ query, kinds, word, onPick }: FinderProps & { query: string }): VNode {
  const search = useSearch(query)
  const results = search.results.filter(({ kind }) => kinds.includes(kind))
  return (
    <>
      <SearchOutcome {...search} results={results} />
      <div class="results">
        {results.map((found) => (
          <FoundEntry
            key={`${found.kind}${found.id}/${found.scene}`}
            {...{ found, word }}
            needs="slotMap"
            onPress={() => onPick(found)}
          />
        ))}
      </div>
    </>
  )
}

/** `children` stand in for the results while there are no words. */
export function Finder({
  children,
  autofocus,
  ...props
}: FinderProps & { children: ComponentChildren; autofocus?: boolean }): VNode {
  const text = useSignal('')
  const query = text.value.trim()
  return (
    <>
      <SearchBox text={text} autofocus={autofocus} />
      {query ? <Results query={query} {...props} /> : children}
    </>
  )
}

export function findParameter(title: string, onPick: (id: number) => void): void {
  openSheet(title, (close) => (
    <Finder kinds={['parameter']} word="Map" autofocus onPick={({ id }) => void (close(), onPick(id))}>
      <small>Type a parameter’s name, with its track or device if you like: “bass freq”.</small>
    </Finder>
  ))
}
