// What the tablet keeps between launches: preferences, and the last state, its choices included.
import { effect, signal, type Signal } from '@preact/signals'
import { get, set } from 'idb-keyval'
import type { StateName } from '../../protocol/table.ts'
import { link } from '../connection/link.ts'
import { isResting } from './commands.ts'
import { playable } from './playable.ts'
import { doubtAll, forgetThePast, lastState, neverKeep, restoreState, state } from './store.ts'
import { complain } from './toasts.ts'

type Fields = Record<string, unknown>

const VERSION = 1
const SAVE_EVERY_MS = 2000
/** Safari's IndexedDB sometimes never answers; the app must open all the same. */
const PATIENCE_MS = 1000

interface Preference {
  value: Signal<unknown>
  fallback: unknown
  accepts(stored: unknown): boolean
}

/** A page that is loaded later brings its own. */
const declared = signal<Record<string, Preference>>({})
let storedPreferences: Fields = {}

/** A signal that is kept on this tablet. Call it at the top of a module. */
export function preference(key: string, fallback: boolean): Signal<boolean>
export function preference(key: string, fallback: number): Signal<number>
export function preference(key: string, fallback: string): Signal<string>
export function preference<Value>(key: string, fallback: Value, choices: readonly Value[]): Signal<Value>
export function preference(key: string, fallback: unknown, choices?: readonly unknown[]): Signal<unknown> {
  // A page whose fetch was tried again may run twice.
  const known = declared.peek()[key]
  if (known) return known.value
  const accepts = (stored: unknown): boolean =>
    choices ? choices.includes(stored) : typeof stored === typeof fallback
  const value = signal(accepts(storedPreferences[key]) ? storedPreferences[key] : fallback)
  declared.value = { ...declared.peek(), [key]: { value, fallback, accepts } }
  return value
}

/** Null when the record must be left as it is. */
async function load(key: string, what: string): Promise<Fields | null> {
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS))
  let record: { version?: unknown; fields?: unknown } | null | undefined
  try {
    record = await Promise.race([get(key), timeout])
  } catch {
    return null
  }
  if (record === undefined) return {}
  const { version, fields } = record ?? {}
  if (version === VERSION && typeof fields === 'object' && fields) return fields as Fields
  const why = typeof version === 'number' && version > VERSION ? 'from a newer Handspan' : 'damaged'
  complain(`This tablet's record of ${what} is ${why}. It is kept as it is, and changes are not saved.`)
  return null
}

function save(key: string, fields: Fields): void {
  set(key, { version: VERSION, fields }).catch(() => {
    // Storage is full or forbidden. The app plays on, and the next save tries again.
  })
}

function keepPreferences(stored: Fields): void {
  storedPreferences = stored
  for (const [key, { value, accepts }] of Object.entries(declared.peek()))
    if (accepts(stored[key])) value.value = stored[key]
  let saved = stored
  effect(() => {
    const own = Object.entries(declared.value).map(([key, { value }]): [string, unknown] => [
      key,
      value.value,
    ])
    if (own.every(([key, value]) => value === (saved[key] ?? declared.peek()[key]!.fallback))) return
    save('preferences', (saved = { ...saved, ...Object.fromEntries(own) }))
  })
}

function keepLastState(stored: Fields): void {
  restoreState(stored)
  let saved = ''
  const saveState = (): void => {
    const fields = lastState()
    const text = JSON.stringify(fields)
    if (text !== saved) save('state', fields)
    saved = text
  }
  const saveIfLive = (): void => void (playable.peek() && saveState())
  // Saving would cost a moving finger a frame.
  setInterval(() => isResting() && saveIfLive(), SAVE_EVERY_MS)
  document.addEventListener('visibilitychange', saveIfLive)
  // A tablet that was unpaired may show nothing of the set.
  effect(() => {
    if (link.value.status !== 'unpaired') return
    doubtAll()
    forgetThePast()
    queueMicrotask(saveState)
  })
  // As the set has arrived, as the link goes, and with each choice, since the app may be closed at any time.
  effect(() => {
    if (!playable.value) return
    state('choices')
    saveState()
    return saveState
  })
}

/** `unkept` names the state that is not to be stored. */
export async function openStorage(unkept: readonly StateName[]): Promise<void> {
  neverKeep(['liveAnswers', ...unkept])
  const [chosen, last] = await Promise.all([
    load('preferences', 'preferences'),
    load('state', 'the last set'),
  ])
  if (chosen) keepPreferences(chosen)
  if (last) keepLastState(last)
}
