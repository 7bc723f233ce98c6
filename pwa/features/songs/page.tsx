import './songs.css'
import type { VNode } from 'preact'
import { state } from '../../state/index.ts'
import { Placeholder, useSize } from '../../ui/index.ts'
import { LEAST_ROW, List, Watcher } from './list.tsx'
import { Now } from './now.tsx'
import type { FirstTopics } from '../feature.ts'

/** Of the page, which may be one pane of two. */
const LEAST_WIDE = 640

export function SongsPage(): VNode {
  const [page, width, height] = useSize()
  const count = state('songList')?.ids.length
  const wide = width >= LEAST_WIDE && width > height
  // Text grows with the room that "now" has.
  const unit = wide ? Math.min(width * 0.62, height * 1.25) : Math.min(width, height * 0.72)
  return (
    <div ref={page} class={wide ? 'songs wide' : 'songs'} style={{ '--unit': `${unit / 100}px` }}>
      <Watcher />
      {count === 0 ? (
        <Placeholder title="No songs">
          Put a cue point at the start of each song in Live. A set with no cue points shows its scenes.
        </Placeholder>
      ) : (
        <>
          <Now />
          <List />
        </>
      )}
    </div>
  )
}

export const firstTopics: FirstTopics = () => [
  { topic: 'songs', window: [0, Math.floor(innerHeight / LEAST_ROW)] },
]

export { HELP } from './help.ts'
