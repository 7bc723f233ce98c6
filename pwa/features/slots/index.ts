import { complain, followPanel, goTo, onEvent, send, state } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'
import { shownSlot } from './shown-slot.ts'

function showSlot(slot: number): void {
  shownSlot.value = slot
  goTo('slots')
}

export const slots: Feature = {
  page: {
    name: 'slots',
    title: 'Slots',
    icon: 'slots',
    areas: 'slots',
    view: lazy(() => import('./page.tsx'), 'SlotsPage'),
  },
  activities: () =>
    state('loopsPlaying')
      ? [{ word: 'Loops', label: 'Stop all loops', needs: 'loopsStop', end: () => send('loopsStop') }]
      : [],
  unkept: ['fade'],
  start() {
    followPanel(['page_knobbler1'], () => showSlot(1))
    followPanel(['page_knobbler2'], () => showSlot(17))
    onEvent('skipped', (names) => void (names.length && complain(`Skipped, as missing: ${names.join(', ')}`)))
  },
}
