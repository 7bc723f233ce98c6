import { followPanel, goTo } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const clips: Feature = {
  page: {
    name: 'clips',
    title: 'Clips',
    icon: 'clips',
    areas: 'clips',
    view: lazy(() => import('./page.tsx'), 'ClipsPage'),
  },
  unkept: ['progress', 'countdown'],
  start: () => followPanel(['page_clips', 'page_session'], () => goTo('clips')),
}
