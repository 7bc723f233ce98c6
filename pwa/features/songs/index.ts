import { send, state } from '../../state/index.ts'
import { lazy, type Activity, type Feature } from '../feature.ts'

function activities(): Activity[] {
  const { following, looping = null } = state('songsRunning') ?? {}
  const loop: Activity = {
    word: 'Loop',
    label: `Let the loop of ${looping || 'the section'} go`,
    needs: 'sectionLoop',
    end: () => send('sectionLoop', false),
  }
  const order: Activity = {
    word: 'Order',
    label: 'Stop following the order of the songs',
    needs: 'songsFollow',
    end: () => send('songsFollow', false),
  }
  return [following ? [order] : [], looping === null ? [] : [loop]].flat()
}

export const songs: Feature = {
  page: {
    name: 'songs',
    title: 'Songs',
    icon: 'songs',
    areas: ['transport', 'songs'],
    view: lazy(() => import('./page.tsx'), 'SongsPage'),
  },
  topics: [{ topic: 'songsRunning' }],
  activities,
  unkept: ['songsRunning'],
}
