import { followPanel, goTo } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const mixer: Feature = {
  page: {
    name: 'mixer',
    title: 'Mixer',
    icon: 'mixer',
    areas: 'mixer',
    view: lazy(() => import('./views.ts'), 'MixerPage'),
  },
  drawer: {
    name: 'strip',
    title: 'Channel strip',
    icon: 'strip',
    areas: 'mixer',
    view: lazy(() => import('./views.ts'), 'StripDrawer'),
  },
  unkept: ['windowMeters', 'stripMeter'],
  start: () => followPanel(['page_mixer'], () => goTo('mixer')),
}
