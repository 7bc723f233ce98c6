import { SETUP_PAGE } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const setup: Feature = {
  page: {
    name: SETUP_PAGE,
    title: 'Setup',
    icon: 'setup',
    areas: 'any',
    view: lazy(() => import('./page.tsx'), 'SetupPage'),
    help: [
      ['Stage lock', 'Bars deleting, remapping and renaming. Stop then takes a hold.'],
      ['Pair a tablet', 'Shows the code that another tablet or phone scans.'],
    ],
  },
  pairing: { areas: 'any', view: lazy(() => import('./page.tsx'), 'PairingScreen') },
  // It holds the pairing codes.
  unkept: ['setup'],
}
