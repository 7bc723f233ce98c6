// The tracks that a tablet can be limited to.
import { having, limited, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const allTracks: Scenarios = {
  async 'they include those in a folded group, and a limited tablet sees only its own'(context) {
    const { app, id, set } = context
    const watch = [{ topic: 'allTracks' as const, window: [0, 2] as [number, number] }]
    await set(s.DRUMS, 'fold_state', 1)
    ;(await app(watch)).shows({
      '/hs/tracks/all': [...s.TRACKS, s.HALL, s.ECHO, s.MAIN].map((path) => id(path)),
      [`/hs/track/${id(s.KICK)}`]: having({ name: 'Kick' }),
      [`/hs/track/${id(s.HATS)}`]: undefined,
    })
    const bandmate = await limited(context, { areas: null, tracks: ['Kick'] }, watch)
    bandmate.shows({ '/hs/tracks/all': [id(s.KICK)] })
  },
}
