// What Live has told us, with a signal for each address that something is looking at.
import { batch, signal, type Signal } from '@preact/signals'
import { stateEntry } from '../../protocol/table.ts'
import type { StateName, StatePlaces, StateValue, Update } from '../../protocol/table.ts'

type Listener = (value: never) => void

const values = new Map<string, unknown>()
const revisions = new Map<string, Signal<number>>()
const listeners = new Map<StateName, Set<Listener>>()
/** Addresses from before the last `/ack` that have not been sent again. */
let doubted = new Set<string>()

const keyOf = (name: string, at: readonly number[]): string => (at.length ? `${name}/${at.join('/')}` : name)

function revisionOf(key: string): Signal<number> {
  const known = revisions.get(key)
  if (known) return known
  const revision: Signal<number> = signal(0, {
    // Scrolling passes thousands of addresses. The bump makes an idle `computed` ask again.
    unwatched() {
      if (revisions.get(key) === revision) revisions.delete(key)
      revision.value = revision.peek() + 1
    },
  })
  revisions.set(key, revision)
  return revision
}

function put(key: string, value: unknown): void {
  doubted.delete(key)
  if (values.get(key) === value) return
  if (value === undefined) values.delete(key)
  else values.set(key, value)
  const revision = revisions.get(key)
  if (revision) revision.value = revision.peek() + 1
}

/** Subscribes the component or effect that calls it. Undefined while Live has sent nothing there. */
export function state<Name extends StateName>(
  name: Name,
  ...at: StatePlaces<Name>
): StateValue<Name> | undefined {
  const key = keyOf(name, at)
  void revisionOf(key).value
  return values.get(key) as StateValue<Name> | undefined
}

/** For the table's events. Returns the way to stop listening. */
export function onEvent<Name extends StateName>(
  name: Name,
  listener: (value: StateValue<Name>) => void,
): () => void {
  const set = listeners.get(name) ?? new Set()
  listeners.set(name, set.add(listener))
  return () => void set.delete(listener)
}

export function receive([name, at, value]: Update): void {
  if (stateEntry(name).event) listeners.get(name)?.forEach((listener) => listener(value as never))
  else put(keyOf(name, at), value ?? undefined)
}

/** The old state stays on screen while the new arrives, so a reconnection does not flicker. */
export function doubtAll(): void {
  doubted = new Set(values.keys())
}

export function dropDoubted(): void {
  batch(() => [...doubted].forEach((key) => put(key, undefined)))
}

export function lastState(keep: (name: string) => boolean): Record<string, unknown> {
  return Object.fromEntries([...values].filter(([key]) => keep(key.replace(/\/.*/, ''))))
}

export function restoreState(saved: Record<string, unknown>): void {
  batch(() => Object.entries(saved).forEach(([key, value]) => put(key, value)))
}
