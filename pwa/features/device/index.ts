import { followPanel, goTo } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const device: Feature = {
  page: {
    name: 'device',
    title: 'Device',
    icon: 'device',
    areas: 'device',
    view: lazy(() => import('./page.tsx'), 'DevicePage'),
  },
  start: () => followPanel(['page_bluhand'], () => goTo('device')),
}
