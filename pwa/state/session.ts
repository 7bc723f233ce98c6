// Keeps the store in step with the link, and says what may be played.
import { computed, signal } from '@preact/signals'
import { useLayoutEffect } from 'preact/hooks'
import { commandEntry, NO_RULES } from '../../protocol/table.ts'
import type { Area, CommandName, Watch } from '../../protocol/table.ts'
import { link, onReset, onUpdate, send as sendOnLink, startLink } from '../connection/link.ts'
import { doubtAll, dropDoubted, onEvent, receive, state } from './store.ts'
import { withdrawUndo } from './toasts.ts'
import { mergeWatches } from './watch.ts'

const RESTING_MS = 500

const online = computed(() => link.value.status === 'online')
/** After an `/ack` the ids on screen may be another set's, until all state has come anew. */
const caughtUp = signal(false)

export const playable = computed(() => online.value && caughtUp.value)
export const rules = computed(() => state('rules') ?? NO_RULES)
export const locked = computed(() => rules.value.locked)

export const mayUse = (area: Area): boolean => rules.value.areas?.includes(area) ?? true

/** Whether the device would take this command now. It has the last word; this is for greying out. */
export function can(name: CommandName): boolean {
  const { area, guard } = commandEntry(name)
  const edits = guard === 'edit' || guard === 'erase'
  // Slots and Live's undo reach across the whole set.
  if (edits && rules.value.tracks && (area === 'slots' || name === 'undo' || name === 'redo')) return false
  return playable.value && (!area || mayUse(area)) && !(locked.value && (edits || guard === 'stop'))
}

let lastSent = -Infinity

/** Whether nothing has been played for a moment. */
export const isResting = (): boolean => performance.now() - lastSent > RESTING_MS

/** Drops the command unless the screen shows the set as it is now. */
export const send: typeof sendOnLink = (name, ...args) => {
  // A finger's release must get through while Live is stalled, or a momentary slot would stay held.
  const letsGo = (name === 'touch' || name === 'slotTouch') && args[1] === false
  if (!playable.peek() && !letsGo) return
  // An undo that is on offer would now take back this change instead.
  if (commandEntry(name).guard) withdrawUndo()
  lastSent = performance.now()
  sendOnLink(name, ...args)
}

const watches = new Set<Watch>()
let sentWatch = ''
let syncs = 0
let awaitedSync = 0

function watchToSend(): Watch {
  const watch = mergeWatches([...watches])
  sentWatch = JSON.stringify(watch)
  return watch
}

function sendWatch(): void {
  if (!online.peek()) return
  const before = sentWatch
  const watch = watchToSend()
  if (sentWatch !== before) sendOnLink('watch', watch)
  if (!caughtUp.peek() && !awaitedSync) sendOnLink('sync', (awaitedSync = ++syncs))
}

/** Asks Live for these views while the component is mounted. */
export function useWatch(watch: Watch): void {
  useLayoutEffect(() => {
    const own = { ...watch }
    watches.add(own)
    queueMicrotask(sendWatch)
    return () => {
      watches.delete(own)
      queueMicrotask(sendWatch)
    }
  }, [JSON.stringify(watch)])
}

export function followLink(): void {
  const startOver = (): void => {
    caughtUp.value = false
    awaitedSync = 0
    queueMicrotask(sendWatch)
  }
  onUpdate(receive)
  onReset(() => {
    doubtAll()
    startOver()
  })
  // What was mounted or asked while the link was down never reached the device.
  online.subscribe(startOver)
  onEvent('synced', (number) => {
    if (number !== awaitedSync) return
    dropDoubted()
    caughtUp.value = true
  })
  startLink(watchToSend)
}
