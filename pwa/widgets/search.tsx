// The search by name, for whatever wants to find something in the set.
import { useSignal, type Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect, useLayoutEffect } from 'preact/hooks'
import { LIMITS, type CommandName, type Found, type StateValue } from '../../protocol/table.ts'
import { gate, onEvent, playable, send } from '../state/index.ts'
import { Button, Icon, Placeholder, tint, usePress, type IconName } from '../ui/index.ts'
import { breakable, named } from './names.tsx'

/** A search reads the whole set, so it waits for a pause in the typing. */
const PAUSE_MS = 180

const ICONS: Record<Found['kind'], IconName> = {
  track: 'mixer',
  device: 'device',
  chain: 'chain',
  parameter: 'map',
  clip: 'clips',
  scene: 'play',
}

export interface Search {
  results: Found[]
  /** The words that the results are for. */
  answered?: string
  finished: boolean
  more?: boolean
}

export function useSearch(query: string): Search {
  const answer = useSignal<StateValue<'found'> | null>(null)
  useLayoutEffect(() => {
    const timer = setTimeout(() => send('search', query), PAUSE_MS)
    const stop = onEvent('found', (found) => found.query === query && (answer.value = found))
    return () => {
      clearTimeout(timer)
      stop()
    }
  }, [query, playable.value])
  useEffect(() => () => send('search', ''), [])
  const { results = [], done = false, more, query: answered } = answer.value ?? {}
  return { results, answered, more, finished: done && answered === query }
}

export function SearchOutcome({ results, finished, more }: Search): VNode {
  if (!playable.value) return <Placeholder title="The search needs Live" />
  if (finished && results.length === 0) return <Placeholder title="Nothing has that name" />
  const outcome = more
    ? `Only the first ${results.length}. Add a word to find more.`
    : `${results.length} found`
  return (
    <small role="status" class="outcome">
      {finished ? outcome : 'Searching…'}
    </small>
  )
}

export function SearchBox({
  text,
  label = 'Search the set',
  autofocus,
}: {
  text: Signal<string>
  label?: string
  autofocus?: boolean
}): VNode {
  return (
    <div class="row">
      <input
        class="grow"
        role="searchbox"
        aria-label={label}
        placeholder={label}
        value={text.value}
        maxLength={LIMITS.nameLength}
        autofocus={autofocus}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="search"
        onInput={(event) => (text.value = event.currentTarget.value)}
      />
      {text.value && <Button icon="close" label="Clear the search" onPress={() => (text.value = '')} />}
    </div>
  )
}

/** `word` says what a tap does. */
export function FoundEntry({
  found,
  word,
  needs,
  onPress,
}: {
  found: Found
  word: string
  needs: CommandName
  onPress(): void
}): VNode {
  const use = gate(needs)
  const name = named(found.path.at(-1))
  return (
    <button
      type="button"
      class="entry greys"
      style={tint(found.color || undefined)}
      aria-disabled={use.disabled}
      {...usePress({ onPress, ...use })}
    >
      <Icon name={ICONS[found.kind]} />
      <span>
        <span class="ellipsis">{found.to ? `${name} to ${found.to}` : name}</span>
        <small>{breakable(found.path.slice(0, -1).map(named).join(' › '))}</small>
      </span>
      <small>{word}</small>
    </button>
  )
}
