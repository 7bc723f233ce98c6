// What the tablet keeps between launches: preferences, and the last state for opening offline.
import { effect, signal, type Signal } from '@preact/signals'
import { get, set } from 'idb-keyval'
import { setupFeature } from '../../protocol/table.ts'
import { link } from '../connection/link.ts'
import { isResting, playable } from './session.ts'
import { doubtAll, dropDoubted, lastState, restoreState } from './store.ts'
import { complain } from './toasts.ts'

type Fields = Record<string, unknown>

const VERSION = 1
const SAVE_EVERY_MS = 2000
/** Safari's IndexedDB sometimes never answers; the app must open all the same. */
const PATIENCE_MS = 1000
/** Meters and fades would look alive. */
const FLEETING = ['windowMeters', 'stripMeter', 'fade', 'progress', 'countdown', 'liveAnswers']

const preferences = new Map<string, { value: Signal<unknown>; accepts: (stored: unknown) => boolean }>()

/** A signal that is kept on this tablet. Call it at the top of a module. */
export function preference(key: string, fallback: boolean): Signal<boolean>
export function preference(key: string, fallback: number): Signal<number>
export function preference<Value>(key: string, fallback: Value, choices: readonly Value[]): Signal<Value>
export function preference(key: string, fallback: unknown, choices?: readonly unknown[]): Signal<unknown> {
  const value = signal(fallback)
  preferences.set(key, {
    value,
    accepts: (stored) => (choices ? choices.includes(stored) : typeof stored === typeof fallback),
  })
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
  for (const [key, { value, accepts }] of preferences) if (accepts(stored[key])) value.value = stored[key]
  effect(() => {
    const own = [...preferences].map(([key, { value }]): [string, unknown] => [key, value.value])
    save('preferences', { ...stored, ...Object.fromEntries(own) })
  })
}

function keepLastState(stored: Fields): void {
  restoreState(stored)
  let saved = ''
  const saveState = (): void => {
    // Setup's addresses hold pairing codes.
    const fields = lastState((name) => !FLEETING.includes(name) && !(name in setupFeature.states))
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
    dropDoubted()
    queueMicrotask(saveState)
  })
  // Both as the set has arrived and as the link goes.
  effect(() => {
    if (!playable.value) return
    saveState()
    return saveState
  })
}

export async function openStorage(): Promise<void> {
  const [chosen, last] = await Promise.all([
    load('preferences', 'preferences'),
    load('state', 'the last set'),
  ])
  if (chosen) keepPreferences(chosen)
  if (last) keepLastState(last)
}
