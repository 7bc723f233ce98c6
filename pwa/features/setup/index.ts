import { SETUP_PAGE } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const setup: Feature = {
  page: {
    name: SETUP_PAGE,
    title: 'Setup',
    icon: 'setup',
    areas: 'any',
    view: lazy(() => import('./page.tsx'), 'SetupPage'),
  },
  pairing: { areas: 'any', view: lazy(() => import('./page.tsx'), 'PairingScreen') },
  // It holds the pairing codes.
  unkept: ['setup'],
}
