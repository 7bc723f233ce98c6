// All that a client is shown: a view for each topic that it asks for and that its rules allow.
import { topicEntry, type Topic } from '../../../protocol/table.ts'
import { Value } from '../live/signals.ts'
import type { TopicViews } from './feature.ts'
import { mayUseArea } from './rules.ts'
import type { Render, View } from './view.ts'

/** For a client that speaks another API than `/hs/watch`. */
export interface Unasked {
  /** Shown until it sends a watch, if its profile asks for them. */
  topics: readonly Topic[]
  /** Shown beside any topics. */
  view: Render
}

/** A topic about one object is known by its id, and any other by its place among those of its name. */
function keyed(topics: readonly Topic[]): Map<string, Topic> {
  const counts = new Map<string, number>()
  return new Map(
    topics.map((asked) => {
      const count = counts.get(asked.topic) ?? 0
      counts.set(asked.topic, count + 1)
      return [`${asked.topic} ${'id' in asked ? asked.id : count}`, asked]
    }),
  )
}

const argumentsOf = (asked: Topic): string => JSON.stringify({ ...asked, ahead: undefined })

export function rootView(views: TopicViews, unasked: Unasked): Render {
  let shown = new Map<string, Value<Topic>>()
  return (view) => {
    const { session } = view
    const topics = session.watch.get() ?? (session.profile.get().knobbler ? unasked.topics : null)
    if (!topics) return
    const wanted = [...keyed(topics.filter(({ topic }) => mayUseArea(session, topicEntry(topic).areas)))]
    const next = new Map(wanted.map(([key, asked]) => [key, shown.get(key) ?? new Value(asked)]))
    for (const [key, { topic, ahead = false }] of wanted) {
      const render = views[topic] as (view: View, asked: () => Topic) => void
      const asked = next.get(key) as Value<Topic>
      view.part(key, (part) => render(part, () => asked.get()), { ahead })
    }
    view.part('unasked', unasked.view)
    view.afterwards(() => {
      shown = next
      for (const [key, asked] of wanted) {
        const value = next.get(key) as Value<Topic>
        if (argumentsOf(value.peek()) !== argumentsOf(asked)) value.set(asked)
      }
    })
  }
}
