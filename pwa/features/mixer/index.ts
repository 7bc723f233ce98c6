import { followPanel, goTo } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const mixer: Feature = {
  page: {
    name: 'mixer',
    title: 'Mixer',
    icon: 'mixer',
    areas: 'mixer',
    view: lazy(() => import('./views.ts'), 'MixerPage'),
    help: [
      [
        'Drag a fader',
        'Moves it from where it stands. Double-tap resets it, and its value can be tapped and typed.',
      ],
      ['Swipe across the names', 'Scrolls through the tracks. The bar below jumps.'],
      ['Tap a name', 'Selects the track.'],
      ['Hold a name', 'Renames or colours the track, or puts its controls on a page.'],
      ['Rest on a pan or a send', 'Maps it, or lets you type its value.'],
    ],
  },
  drawer: {
    name: 'strip',
    title: 'Channel strip',
    word: 'Strip',
    icon: 'strip',
    areas: 'mixer',
    view: lazy(() => import('./views.ts'), 'StripDrawer'),
  },
  unkept: ['windowMeters', 'stripMeter', 'inputMeter'],
  start: () => followPanel(['page_mixer'], () => goTo('mixer')),
}
