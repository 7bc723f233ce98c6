import { followPanel, goTo } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const device: Feature = {
  page: {
    name: 'device',
    title: 'Device',
    icon: 'device',
    areas: 'device',
    view: lazy(() => import('./page.tsx'), 'DevicePage'),
    help: [
      ['Drag a fader or a handle', 'Moves it from where it stands. A second finger makes it finer.'],
      ['Tap a value', 'Type one, in the parameter’s own units.'],
      ['Hold a name', 'Maps it to a slot or a page, or stars it.'],
      ['Pin', 'Keeps this device on the page beside the selected one.'],
    ],
  },
  start: () => followPanel(['page_bluhand'], () => goTo('device')),
}
