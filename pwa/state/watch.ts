// What the mounted views watch, and catching up with it after the link was lost.
import { useLayoutEffect } from 'preact/hooks'
import type { Topic } from '../../protocol/table.ts'
import { onReset, onUpdate, send as sendOnLink, startLink } from '../connection/link.ts'
import { followChoices, keptChoices } from './choices.ts'
import { caughtUp, online } from './playable.ts'
import { doubtAll, onEvent, recallUnseen, receive, settle } from './store.ts'

const watches = new Set<Topic[]>([[{ topic: 'choices' }, { topic: 'changes' }]])
let sentWatch = ''
let syncs = 0
/** The sync that follows the newest watch; 0 when it has yet to be sent. */
let awaitedSync = 0

/** Each topic once, in the order in which the views were mounted. */
function watchToSend(): Topic[] {
  const topics = new Map([...watches].flat().map((topic) => [JSON.stringify(topic), topic]))
  sentWatch = [...topics.keys()].sort().join()
  return [...topics.values()]
}

function sendWatch(): void {
  if (!online.peek()) return
  const before = sentWatch
  const watch = watchToSend()
  if (sentWatch !== before) sendOnLink('watch', watch)
  if (sentWatch !== before || !awaitedSync) sendOnLink('sync', (awaitedSync = ++syncs))
}

/** Asks Live for these topics while the component is mounted. One that is `false` is left out. */
export function useWatch(...topics: (Topic | false)[]): void {
  useLayoutEffect(() => {
    const own = topics.flatMap((topic) => topic || [])
    watches.add(own)
    queueMicrotask(sendWatch)
    return () => {
      watches.delete(own)
      queueMicrotask(sendWatch)
    }
  }, [JSON.stringify(topics)])
}

export function followLink(): void {
  const startOver = (): void => {
    caughtUp.value = false
    awaitedSync = 0
    recallUnseen()
    queueMicrotask(sendWatch)
  }
  followChoices()
  onUpdate(receive)
  onReset(() => {
    doubtAll()
    startOver()
  })
  // What was mounted or asked while the link was down never reached the device.
  online.subscribe(startOver)
  onEvent('synced', (number) => {
    if (number !== awaitedSync) return
    settle()
    caughtUp.value = true
  })
  startLink(() => ({ choices: keptChoices(), watch: watchToSend() }))
}
