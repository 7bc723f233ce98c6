import { effect, untracked } from '@preact/signals'
import { render } from 'preact'
import type { Topic } from '../../protocol/table.ts'
import type { FirstTopics, LazyView } from '../features/feature.ts'
import { FEATURES } from '../features/index.ts'
import { firstTopics, openPages, page, playable } from '../state/index.ts'
import { openStorage } from '../state/storage.ts'
import { followLink } from '../state/watch.ts'
import { endGestures, watchPointers } from '../ui/index.ts'
import { loadAllFiles } from '../widgets/index.ts'
import { followActivities } from './activities.tsx'
import { App } from './app.tsx'
import { followNews } from './news.ts'
import { partsFor, shownPage } from './parts.ts'
import { isHidden } from './view-sheets.tsx'

export async function startApp(): Promise<void> {
  await openStorage(FEATURES.flatMap(({ unkept = [] }) => unkept))
  effect(() => void (openPages.value = partsFor('page').map(({ name }) => name)))
  // The first page is there before the link, so that its watch leaves with the greeting.
  await shownPage().view.file.load()
  loadAllFiles()
  effect(() => {
    const pages = partsFor('page').filter(({ name }) => !isHidden(name))
    const topicsOf = ({ file }: LazyView): Topic[] =>
      (file.exports.value?.firstTopics as FirstTopics | undefined)?.() ?? []
    firstTopics.value = Object.fromEntries(pages.map(({ name, view }) => [name, topicsOf(view)]))
  })
  watchPointers()
  page.subscribe(endGestures)
  effect(() => void (playable.value || untracked(endGestures)))
  render(<App />, document.getElementById('app')!)
  followNews()
  followActivities()
  FEATURES.forEach((feature) => feature.start?.())
  followLink()
}
