import { followPanel, goTo, send, state } from '../../state/index.ts'
import { lazy, type Feature } from '../feature.ts'

export const clips: Feature = {
  page: {
    name: 'clips',
    title: 'Clips',
    icon: 'clips',
    areas: 'clips',
    view: lazy(() => import('./page.tsx'), 'ClipsPage'),
    narrow: lazy(() => import('./page.tsx'), 'SceneList'),
  },
  topics: [{ topic: 'recordings' }],
  activities: () =>
    (state('recordings') ?? []).map(({ kind, track, name }) => ({
      word: kind === 'take' ? 'Take' : 'Overdub',
      label: `End the ${kind} on ${name}`,
      needs: 'recordingEnd',
      end: () => send('recordingEnd', track),
    })),
  unkept: ['progress', 'countdown', 'recordings'],
  start: () => followPanel(['page_clips', 'page_session'], () => goTo('clips')),
}
