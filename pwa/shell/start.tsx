import { effect, untracked } from '@preact/signals'
import { render } from 'preact'
import { FEATURES } from '../features/index.ts'
import { openPages, page, playable } from '../state/index.ts'
import { openStorage } from '../state/storage.ts'
import { followLink } from '../state/watch.ts'
import { endGestures, watchPointers } from '../ui/index.ts'
import { loadAllFiles } from '../widgets/index.ts'
import { followActivities } from './activities.tsx'
import { App } from './app.tsx'
import { followNews } from './news.ts'
import { partsFor, shownPage } from './parts.ts'

export async function startApp(): Promise<void> {
  await openStorage(FEATURES.flatMap(({ unkept = [] }) => unkept))
  effect(() => void (openPages.value = partsFor('page').map(({ name }) => name)))
  // The first page is there before the link, so that its watch leaves with the greeting.
  await shownPage().view.file.load()
  loadAllFiles()
  watchPointers()
  page.subscribe(endGestures)
  effect(() => void (playable.value || untracked(endGestures)))
  render(<App />, document.getElementById('app')!)
  followNews()
  followActivities()
  FEATURES.forEach((feature) => feature.start?.())
  followLink()
}
