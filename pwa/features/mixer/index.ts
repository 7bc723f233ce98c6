import { followPanel, goTo, send, state } from '../../state/index.ts'
import { named } from '../../widgets/index.ts'
import { lazy, type Activity, type Feature } from '../feature.ts'

/** Each tap leads to the next of several. */
let visits = 0

function solos(): Activity[] {
  const all = state('solos') ?? []
  if (all.length === 0) return []
  const go = (): void => {
    const track = all[visits++ % all.length]!.id
    send('trackReveal', track)
    goTo('mixer', { track })
  }
  const names = all.map(({ name }) => named(name)).join(', ')
  const place = {
    word: all.length > 1 ? 'Solos' : names,
    label: `Go to the solo${all.length > 1 ? 's' : ''} on ${names}`,
    go,
  }
  return [
    { word: 'Solo', label: 'Clear every solo', needs: 'clearSolos', end: () => send('clearSolos'), place },
  ]
}

export const mixer: Feature = {
  page: {
    name: 'mixer',
    title: 'Mixer',
    icon: 'mixer',
    areas: ['mixer', 'monitor'],
    view: lazy(() => import('./views.ts'), 'MixerPage'),
  },
  drawer: {
    name: 'strip',
    title: 'Channel strip',
    word: 'Strip',
    icon: 'strip',
    areas: 'mixer',
    view: lazy(() => import('./views.ts'), 'StripDrawer'),
  },
  topics: [{ topic: 'solos', ahead: true }],
  activities: solos,
  unkept: ['trackMeters', 'windowMeters', 'stripMeter', 'inputMeter'],
  start: () => followPanel(['page_mixer'], () => goTo('mixer')),
}
