import type { Skip } from '../../../protocol/table.ts'
import { complain, followPanel, goTo, onEvent, send, state } from '../../state/index.ts'
import { lazy, type Activity, type Feature } from '../feature.ts'
import './later.ts'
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
