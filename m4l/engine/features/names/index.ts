// Control and search by name.
import type { namesFeature } from '../../../../protocol/table.ts'
import { positionOf, textOf } from '../../set/parameters.ts'
import { perClient } from '../../runtime/client-state.ts'
import type { Feature } from '../../runtime/feature.ts'
import { inTurn } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { Paths } from './paths.ts'
import { Search } from './search.ts'

export function namesEngine({
  live,
  parameters,
}: Pick<Services, 'live' | 'parameters'>): Feature<typeof namesFeature> {
  const paths = new Paths(live.scheduler)
  const searchOf = perClient((reply) => new Search(reply))
  return {
    commands: {
      setByName(session, { path, value, text }) {
        const { found, keep } = paths.find(session, path)
        const parameter = parameters.movable(session, found)
        return inTurn(
          keep,
          value === undefined ? parameters.type(parameter, text ?? '') : parameters.move(parameter, value),
        )
      },
      getByName(session, { path }) {
        const { found, keep } = paths.find(session, path)
        const parameter = parameters.movable(session, found)
        const answer = { path, value: positionOf(live, parameter), text: textOf(live, parameter) }
        return inTurn(keep, ({ reply }) => reply.emit('namedValue', [], answer))
      },
      search:
        (_, query) =>
        ({ reply }) =>
          searchOf(reply).ask(query),
    },
  }
}
