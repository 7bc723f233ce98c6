import { lazy, type Feature } from '../feature.ts'

export const navigation: Feature = {
  drawer: {
    name: 'tree',
    title: 'Tracks and devices',
    word: 'Tracks',
    icon: 'tree',
    areas: 'any',
    view: lazy(() => import('./search.tsx'), 'TreeDrawer'),
  },
}
