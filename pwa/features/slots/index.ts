import type { Skip } from '../../../protocol/table.ts'
import { complain, followPanel, goTo, onEvent, send, state } from '../../state/index.ts'
import { lazy, type Activity, type Feature } from '../feature.ts'
import { LearningBar } from './pages/learning.tsx'
import { shownPage, shownSlot } from './shown-slot.ts'

const MOST_NAMED = 6

function showSlot(page: number, slot: number): void {
  shownPage.value = page
  shownSlot.value = slot
  goTo('slots')
}

function tellSkipped(skipped: Skip[]): void {
  for (const why of new Set(skipped.map((skip) => skip.why))) {
    const names = skipped.filter((skip) => skip.why === why).map(({ name }) => name)
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
    complain(`Skipped, as ${why}: ${names.slice(0, MOST_NAMED).join(', ')}${more}`)
  }
}

const LOOPS: Activity = {
  word: 'Loops',
  label: 'Stop all loops',
  needs: 'loopsStop',
  end: () => send('loopsStop'),
}
const FADE: Activity = { word: 'Fade', label: 'End the fade', needs: 'fadeStop', end: () => send('fadeStop') }

export const slots: Feature = {
  page: {
    name: 'slots',
    title: 'Slots',
    icon: 'slots',
    areas: 'slots',
    view: lazy(() => import('./page.tsx'), 'SlotsPage'),
    help: [
      ['Touch an empty slot', 'Maps the parameter selected in Live. With none, it opens the search.'],
      ['Drag a fader', 'Moves it from where it stands. A second finger makes it ten times finer.'],
      ['Double-tap a fader', 'Resets it.'],
      ['Tap a value', 'Type one, in the parameter’s own units.'],
      ['Hold a name, or a page’s tab', 'Opens its settings. Edit does the same with a tap.'],
      ['Edit, then drag', 'Moves a control; its corner sizes it. Tap free room to add one there.'],
    ],
  },
  strip: { areas: 'slots', view: LearningBar },
  topics: [{ topic: 'fade' }, { topic: 'learning' }],
  activities: () => [...(state('loopsPlaying') ? [LOOPS] : []), ...(state('fade') ? [FADE] : [])],
  unkept: ['fade', 'learning'],
  start() {
    followPanel(['page_knobbler1'], () => showSlot(1, 1))
    followPanel(['page_knobbler2'], () => showSlot(2, 17))
    onEvent('skippedWhy', tellSkipped)
  },
}
