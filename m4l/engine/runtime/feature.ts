// What a feature gives the engine: a handler for each command that it declares, and a view for each topic.
import type {
  CommandPlaces,
  CommandValue,
  EngineCommandName,
  Messages,
  TopicArguments,
  TopicName,
} from '../../../protocol/table.ts'
import type { Session } from './session.ts'
import type { View } from './view.ts'
import type { Action } from './writer.ts'

/** Reads, refuses what cannot be done, and returns what to do. It can be interrupted and run again. */
export type Handler<Name extends EngineCommandName> = (
  session: Session,
  value: CommandValue<Name>,
  ...at: CommandPlaces<Name>
) => Action

/** The view stays while its arguments change, as in a scroll. Any part that calls `asked` follows them. */
export type TopicView<Name extends TopicName> = (view: View, asked: () => TopicArguments<Name>) => void

export type Handlers = { [Name in EngineCommandName]: Handler<Name> }
export type TopicViews = { [Name in TopicName]: TopicView<Name> }

/** Fails to compile while a command or topic of `Declared` is left out. */
export type Feature<Declared extends Messages> = {
  commands: Pick<Handlers, keyof Declared['commands'] & EngineCommandName>
} & (Declared extends { topics: infer Topics }
  ? { topics: Pick<TopicViews, keyof Topics & TopicName> }
  : unknown)

/** The commands of any of several features. */
export type NamesIn<Declared> = Declared extends Messages
  ? keyof Declared['commands'] & EngineCommandName
  : never
