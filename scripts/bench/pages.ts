// What the app watches on each page, as it comes out of the box. A browser test holds it to this.
import type { Topic, Watch } from '../../protocol/index.ts'
import { spelledOut } from '../../protocol/watch.ts'

/** Strips in the mixer, and columns and rows in the grid. */
export const SCREENFUL = 12
export const SLOTS_SHOWN = 16
/** While it scrolls, the app sends its window no more often than this. */
export const SCROLL_MS = 90

export const slotsPage = (first = 1): Watch => ({ slots: [first, SLOTS_SHOWN], transport: true })

export const devicePage = (): Watch => ({ device: true, transport: true })

export const mixerPage = (first = 0, count = SCREENFUL): Watch => ({
  meters: true,
  mixer: [first, count],
  transport: true,
})

/** With the Sends and Crossfader buttons on. */
export const fullMixerPage = (first = 0): Watch => ({ ...mixerPage(first), sends: true, crossfader: true })

export const clipsPage = (left = 0, top = 0, columns = SCREENFUL): Watch => ({
  clips: [left, top, left + columns, top + SCREENFUL],
  transport: true,
})

/** What the app's frame watches on every page. */
const FRAME: Topic[] = [
  { topic: 'choices' },
  { topic: 'changes' },
  { topic: 'recordings' },
  { topic: 'fade' },
  { topic: 'learning' },
  { topic: 'countIn' },
  { topic: 'songsRunning' },
]
const ON_DEVICE: Topic[] = [{ topic: 'pictures' }, { topic: 'chain' }]
const ON_SLOTS: Topic[] = [{ topic: 'pages' }, { topic: 'hasSelection' }]

export const asTheAppAsks = (page: Watch): Topic[] => [
  ...FRAME,
  ...spelledOut(page),
  ...(page.slots ? ON_SLOTS : []),
  ...(page.device ? ON_DEVICE : []),
]
