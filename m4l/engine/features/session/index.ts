// What a client looks at and has chosen, and the self-test.
import { topicsOf, type sessionFeature, type watching } from '../../../../protocol/table.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Services } from '../../services/index.ts'
import { allTracksView } from './all-tracks.ts'
import { selfTest } from './self-test.ts'

export function sessionEngine(
  services: Pick<Services, 'live' | 'choices' | 'store' | 'references'>,
): Feature<typeof sessionFeature & typeof watching> {
  const { choices } = services
  return {
    commands: {
      watch: (session, watch) => () => {
        session.watch.set(topicsOf(watch))
        services.live.prepare('watched')
      },
      choose:
        (_, saved) =>
        ({ reply }) =>
          choices.restore(reply, saved),
      sync:
        (_, number) =>
        ({ reply }) =>
          void reply.syncs.push(number),
      selfTest: selfTest(services),
    },
    topics: {
      allTracks: (view, asked) => allTracksView(view, asked().window),
      choices: (view) => view.show('choices', [], choices.of(view.session)),
    },
  }
}
