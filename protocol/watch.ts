// What a client asks to be shown: a list of topics, each with its own arguments.
import * as v from 'valibot'
import { arg, field, gridWindow, stripWindow } from './arguments.ts'
import { command, gather, type TopicEntry } from './declare.ts'
import { ENGINE_FEATURES } from './features/index.ts'
import { LIMITS } from './limits.ts'

export const topics = gather(ENGINE_FEATURES, 'topics')

export type TopicName = keyof typeof topics
export type TopicArguments<Name extends TopicName> =
  (typeof topics)[Name] extends TopicEntry<infer Fields>
    ? v.InferOutput<v.ObjectSchema<Fields, undefined>>
    : never
/** With `ahead` it is not on screen yet: it is read while Live is idle, and nothing in it that streams is sent. */
export type Topic<Name extends TopicName = TopicName> = {
  [N in Name]: { topic: N; ahead?: boolean } & TopicArguments<N>
}[Name]

export const topicEntry = (name: TopicName): TopicEntry => topics[name]

const NAMES = Object.keys(topics) as TopicName[]

const topicList = v.pipe(
  v.array(
    v.variant(
      'topic',
      NAMES.map((name) =>
        v.strictObject(
          { ...topicEntry(name).fields, topic: v.literal(name), ahead: v.optional(v.boolean()) },
          `expected the fields of ${name}`,
        ),
      ),
      'expected a known topic',
    ),
  ),
  v.maxLength(LIMITS.topics, `more than ${LIMITS.topics} topics`),
  // Windows are bounded one by one, so their number must be too.
  v.check(
    (list) => list.filter((asked) => 'window' in asked).length <= LIMITS.windows,
    `more than ${LIMITS.windows} windows`,
  ),
) as v.GenericSchema<unknown, Topic[]>

const on = v.optional(v.boolean())

/** The short form: an object that names each view at most once. New topics are not added to it. */
const shortForm = v.strictObject(
  {
    transport: on,
    cues: on,
    slots: v.optional(topics.slots.fields.window),
    device: on,
    current: on,
    strip: on,
    mixer: v.optional(stripWindow),
    sends: on,
    meters: on,
    crossfader: on,
    clips: v.optional(gridWindow),
    tree: v.optional(stripWindow),
    open: v.optional(v.pipe(v.array(field.whole(1)), v.maxLength(LIMITS.openNodes))),
    perform: on,
  },
  'expected an object of known views',
)
export type Watch = v.InferOutput<typeof shortForm>

export function spelledOut(watch: Watch): Topic[] {
  const { slots, mixer, sends, meters, clips, tree, open = [] } = watch
  const asked: (Topic | false | undefined)[] = [
    watch.transport && { topic: 'transport' },
    watch.cues && { topic: 'cues' },
    slots && { topic: 'slots', window: slots },
    slots && { topic: 'loops', window: slots },
    watch.perform && { topic: 'snapshots' },
    watch.device && { topic: 'devices' },
    watch.current && { topic: 'current' },
    ...open.map((id): Topic => ({ topic: 'children', id })),
    tree && { topic: 'tree', window: tree },
    watch.strip && { topic: 'strip' },
    mixer && { topic: 'mixer', window: mixer, sends, meters },
    watch.crossfader && { topic: 'crossfader' },
    clips && { topic: 'grid', window: clips },
  ]
  return asked.flatMap((topic) => topic || [])
}

const STANDING = NAMES.filter((name) => topicEntry(name).standing).map((topic) => ({ topic }) as Topic)

/** All that a watch in either form shows, the standing topics first. */
export const topicsOf = (watch: Watch | Topic[]): Topic[] => [
  ...STANDING,
  ...(Array.isArray(watch) ? watch : spelledOut(watch)),
]

export const watching = {
  commands: {
    watch: command(
      '/hs/watch',
      arg.json(
        '[{topic, ahead, ...}], or {transport, cues, slots, device, current, strip, mixer, sends, meters, crossfader, clips, tree, open, perform}',
        v.lazy((input): v.GenericSchema<unknown, Watch | Topic[]> =>
          Array.isArray(input) ? topicList : shortForm,
        ),
      ),
      ['any', 'look', 'client', 'always'],
      'Says all that the client shows, in place of the Knobbler4 state. What is no longer shown is withdrawn: its address is sent with no argument.',
    ),
  },
  states: {},
}
