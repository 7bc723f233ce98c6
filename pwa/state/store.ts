// What Live has told us, with a signal for each address that something is looking at.
import { batch, signal, type Signal } from '@preact/signals'
import { stateEntry } from '../../protocol/table.ts'
import type { StateName, StatePlaces, StateValue, Update } from '../../protocol/table.ts'
import { kindOf, Unseen } from './unseen.ts'

type Listener = (value: never) => void

const values = new Map<string, unknown>()
const revisions = new Map<string, Signal<number>>()
const listeners = new Map<StateName, Set<Listener>>()
/** The revisions that something subscribes to. */
const read = new WeakSet<Signal<number>>()
/** Addresses from before the link was last lost that have not been sent again. */
let doubted = new Set<string>()
const unseen = new Unseen()
let unkept: readonly string[] = []

const keyOf = (name: string, at: readonly number[]): string => (at.length ? `${name}/${at.join('/')}` : name)

function revisionOf(key: string): Signal<number> {
  const known = revisions.get(key)
  if (known) return known
  const revision: Signal<number> = signal(0, {
    watched: () => void read.add(revision),
    // Scrolling passes thousands of addresses. The bump makes an idle `computed` ask again.
    unwatched() {
      read.delete(revision)
      if (revisions.get(key) === revision) revisions.delete(key)
      revision.value = revision.peek() + 1
    },
  })
  revisions.set(key, revision)
  return revision
}

function isOnScreen(key: string): boolean {
  const revision = revisions.get(key)
  return revision !== undefined && read.has(revision)
}

const isKept = (key: string): boolean => !unkept.includes(kindOf(key))

/** What is withdrawn while on screen has gone from the set. Anything else has only left the watch. */
function withdraw(key: string): void {
  if (values.has(key) && isKept(key) && !isOnScreen(key)) unseen.keep(key, values.get(key))
  put(key, undefined)
}

function put(key: string, value: unknown): void {
  doubted.delete(key)
  if (value !== undefined) unseen.forget(key)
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
  else if (value === null) withdraw(keyOf(name, at))
  else put(keyOf(name, at), value)
}

/** The old state stays on screen while the new arrives, so a reconnection does not flicker. */
export function doubtAll(): void {
  doubted = new Set(values.keys())
}

/** For when the link is lost: every page that has been seen gets its last state back. */
export function recallUnseen(): void {
  batch(() => {
    for (const [key, value] of unseen.entries()) {
      put(key, value)
      doubted.add(key)
    }
  })
}

/** For when all that is watched has arrived: whatever else the screen asks for does not exist. */
export function settle(): void {
  batch(() => [...doubted].forEach(withdraw))
  for (const key of revisions.keys()) if (isOnScreen(key)) unseen.forget(key)
}

/** Drops all that has not come over this link. */
export function forgetThePast(): void {
  batch(() => [...doubted].forEach((key) => put(key, undefined)))
  unseen.clear()
}

/** Names the state that is never kept as the last known. */
export function neverKeep(names: readonly StateName[]): void {
  unkept = names
}

export const lastState = (): Record<string, unknown> =>
  Object.fromEntries([...unseen.entries(), ...values].filter(([key]) => isKept(key)))

export function restoreState(saved: Record<string, unknown>): void {
  batch(() => Object.entries(saved).forEach(([key, value]) => put(key, value)))
}
