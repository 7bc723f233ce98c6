// What the mounted views watch, what the other pages will, and catching up after the link was lost.
import { effect, signal, untracked } from '@preact/signals'
import { createContext } from 'preact'
import { useContext, useLayoutEffect } from 'preact/hooks'
import type { Topic } from '../../protocol/table.ts'
import { onReset, onUpdate, send as sendOnLink, startLink } from '../connection/link.ts'
import { followChoices, keptChoices, onNewIds } from './choices.ts'
import { caughtUp, online } from './playable.ts'
import { doubtAll, onEvent, recallUnseen, receive, settle } from './store.ts'

/** A page measures itself before it knows its window, and meanwhile must not let go of what was read for it. */
const MOUNTING_MS = 40

/** The name of the page around a view, if it is on one. */
export const OnPage = createContext('')

/** For each page that this tablet has a tab for, what it would watch on a first visit. The shell keeps it. */
export const firstTopics = signal<Record<string, Topic[]>>({})

const watches = new Map<Topic[], string>([[[{ topic: 'choices' }, { topic: 'changes' }], '']])
/** What each page watched when it was last on screen. */
const lastTopics = new Map<string, Topic[]>()
let mountedPages = ''
let mounting = 0
let sentWatch = ''
let sentShown = ''
let syncs = 0
/** The sync that follows the newest watch; 0 when it has yet to be sent. */
let awaitedSync = 0

const pagesMounted = (): string[] => [...new Set(watches.values())]
const unique = (topics: Topic[]): Topic[] => [
  ...new Map(topics.map((topic) => [JSON.stringify(topic), topic])).values(),
]
const spelled = (topics: Topic[]): string =>
  topics
    .map((topic) => JSON.stringify(topic))
    .sort()
    .join()

/** Once the screen is complete. Two views of one address must not differ, so a topic that is in use is left out. */
function otherPages(mounted: Topic[]): Topic[] {
  const hidden = Object.entries(firstTopics.peek()).filter(([page]) => !pagesMounted().includes(page))
  return hidden
    .flatMap(([page, first]) => lastTopics.get(page) ?? first)
    .filter(({ topic }) => !mounted.some((other) => other.topic === topic))
    .map((topic) => ({ ...topic, ahead: true }))
}

/** Each topic once, in the order in which the views were mounted, and then those that are read ahead. */
function watchToSend(): Topic[] {
  const mounted = unique([...watches.keys()].flat())
  const shown = mounted.filter(({ ahead }) => !ahead)
  for (const page of pagesMounted()) {
    const own = [...watches].flatMap(([topics, on]) => (on === page ? topics : []))
    // A margin serves only the page on screen.
    lastTopics.set(
      page,
      own.filter(({ topic, ahead }) => !ahead || !shown.some((other) => other.topic === topic)),
    )
  }
  const all = caughtUp.peek() ? unique([...shown, ...mounted, ...otherPages(mounted)]) : shown
  sentWatch = spelled(all)
  sentShown = spelled(shown)
  return all
}

function sendWatch(): void {
  if (!online.peek() || mounting) return
  const before = { sentWatch, sentShown }
  const watch = watchToSend()
  if (sentWatch !== before.sentWatch) sendOnLink('watch', watch)
  if (sentShown !== before.sentShown || !awaitedSync) sendOnLink('sync', (awaitedSync = ++syncs))
}

function watchChanged(): void {
  const before = mountedPages
  mountedPages = pagesMounted().sort().join()
  if (mountedPages === before || !caughtUp.peek()) return sendWatch()
  clearTimeout(mounting)
  mounting = setTimeout(() => ((mounting = 0), sendWatch()), MOUNTING_MS)
}

/** Asks Live for these topics while the component is mounted. One that is `false` is left out. */
export function useWatch(...topics: (Topic | false)[]): void {
  const page = useContext(OnPage)
  useLayoutEffect(() => {
    const own = topics.flatMap((topic) => topic || [])
    watches.set(own, page)
    queueMicrotask(watchChanged)
    return () => {
      watches.delete(own)
      queueMicrotask(watchChanged)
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
  onNewIds(() => lastTopics.clear())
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
  effect(() => void (firstTopics.value && caughtUp.value && untracked(() => queueMicrotask(sendWatch))))
  startLink(() => ({ choices: keptChoices(), watch: watchToSend() }))
}
