import { lazy, type Feature } from '../feature.ts'

export const notes: Feature = {
  page: {
    name: 'notes',
    title: 'Notes',
    icon: 'notes',
    areas: 'clips',
    view: lazy(() => import('./page.tsx'), 'NotesPage'),
    narrow: lazy(() => import('./page.tsx'), 'PadsAlone'),
    narrowBelow: true,
  },
  unkept: ['clipPosition'],
}
