import { useLayoutEffect } from 'preact/hooks'
import type { Watch } from '../../protocol/table.ts'
import { onReset, onUpdate, send as sendOnLink, startLink } from '../connection/link.ts'
import { caughtUp, online } from './playable.ts'
import { doubtAll, dropDoubted, onEvent, receive } from './store.ts'

/** The least window `[first, count]` that holds both. */
function span([a, aCount]: number[], [b, bCount]: number[]): number[] {
  const first = Math.min(a!, b!)
  return [first, Math.max(a! + aCount!, b! + bCount!) - first]
}

/** One watch that shows all that each of these shows. */
export function mergeWatches(watches: readonly Watch[]): Watch {
  const merged: Record<string, boolean | number[]> = {}
  for (const [view, wanted] of watches.flatMap((watch) => Object.entries(watch))) {
    if (!wanted) continue
    const before = merged[view]
    if (!Array.isArray(before) || !Array.isArray(wanted) || view === 'clips') merged[view] = wanted
    else merged[view] = view === 'open' ? [...new Set([...before, ...wanted])] : span(before, wanted)
  }
  return Object.fromEntries(Object.entries(merged).sort(([a], [b]) => (a < b ? -1 : 1)))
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
