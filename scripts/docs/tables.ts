// The tables of the reference pages, from what the features declare.
import { readdirSync } from 'node:fs'
import * as v from 'valibot'
import { allowed, gather, NO_RULES } from '../../protocol/table.ts'
import type { Areas, DeclaredCommand, Delivery, Effect, Messages } from '../../protocol/table.ts'
import type { Scope, StateEntry, TopicEntry } from '../../protocol/table.ts'

const EFFECTS: Record<Effect, string> = {
  look: 'Changes nothing that is heard or saved',
  play: 'Moves a control, or launches',
  stop: 'Stops the transport, or every clip',
  record: 'Can add to the set',
  edit: 'Changes what is in the set',
  erase: 'Removes something from the set',
}

const SCOPES: Record<Scope, string> = {
  client: 'Its sender alone',
  clock: "The song's transport and tempo",
  track: 'The tracks that it names',
  set: 'The whole set',
}

const DELIVERIES: Record<Delivery, string> = {
  ordered: 'It waits for long work that its sender asked for before it, such as storing a snapshot.',
  now: 'It does not wait for long work.',
  newest: 'A moving control. A newer value replaces one that still waits for the same target.',
  release: 'A finger. Its 0 always arrives, however late.',
  always: 'It says what the client looks at, and always arrives, however late.',
}

export const code = (text: string): string => `\`${text}\``
const line = (cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const shown = (shape: string): string => (/^[[{]/.test(shape) ? code(shape) : shape)
const anyOf = (areas: Areas): string => [areas].flat().join(' or ')
const sentences = (...parts: unknown[]): string => parts.filter(Boolean).join(' ')
const also = (aliases?: readonly string[]): unknown => aliases && `Also ${aliases.map(code).join(', ')}.`

/** Left as it is by Prettier: padded to its longest cell, it would be four times the size. */
const table = (headings: string[], rows: string[][]): string =>
  ['<!-- prettier-ignore -->', ...[headings, headings.map(() => '-'), ...rows].map(line)].join('\n')

function legend<Word extends string>(words: Record<Word, string>, verdict?: (word: Word) => string): string {
  return (Object.keys(words) as Word[])
    .map((word) => line([code(word), words[word], ...(verdict ? [verdict(word)] : [])]))
    .join('\n')
}

export const LEGENDS = {
  effects: legend(EFFECTS, (effect) =>
    allowed({ ...NO_RULES, locked: true }, { areas: 'any', effect, scope: 'client' }) ? 'Allowed' : 'Refused',
  ),
  scopes: legend(SCOPES, (scope) => {
    if (!allowed({ ...NO_RULES, tracks: [] }, { areas: 'any', effect: 'play', scope })) return 'Refused'
    return scope === 'track' ? 'Allowed on its own tracks' : 'Allowed'
  }),
  deliveries: legend(DELIVERIES),
}

const commandRow = (entry: DeclaredCommand): string[] => [
  code(entry.address),
  shown(entry.argument.shape),
  [anyOf(entry.areas), entry.effect, entry.scope].join(', '),
  entry.delivery,
  sentences(entry.doc, also(entry.aliases), entry.echo && `No echo for ${entry.echo} ms.`),
]

const stateRow = (entry: StateEntry): string[] => [
  code(entry.address),
  shown(entry.payload.shape),
  sentences(
    entry.doc,
    also(entry.aliases),
    entry.chunked && 'In chunks.',
    entry.flag && `Needs ${code(entry.flag)}.`,
    entry.every && `At most once in each ${entry.every} ms.`,
  ),
]

const topicRow = ([name, { fields, areas, doc, standing }]: [string, TopicEntry]): string[] => [
  code(name),
  Object.entries(fields)
    .map(([field, schema]) => code(v.is(schema, undefined) ? `${field}?` : field))
    .join(', '),
  anyOf(areas),
  sentences(doc, standing && 'Shown without being named.'),
]

export const topicTable = (topics: Record<string, TopicEntry>): string =>
  table(['Topic', 'Arguments', 'Area', 'Shows'], Object.entries(topics).map(topicRow))

export function section(title: string, { commands, states }: Messages): string {
  const [sent, received] = [Object.values(commands).map(commandRow), Object.values(states).map(stateRow)]
  return [
    `### ${title}`,
    sent.length > 0 && table(['To the device', 'Argument', 'Rules', 'Delivery', 'Meaning'], sent),
    received.length > 0 && table(['From the device', 'Argument', 'Meaning'], received),
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** A section for each file in `folder` that declares one of the features, titled by its name. */
export async function sections(folder: URL, features: readonly Messages[]): Promise<string> {
  const files = new Map<unknown, string>()
  for (const file of readdirSync(folder).filter((name) => /^(?!index\.)[\w-]+\.ts$/.test(name))) {
    const exported: object = await import(new URL(file, folder).href)
    for (const value of Object.values(exported)) files.set(value, file)
  }
  const titled = new Map<string, Messages[]>()
  for (const feature of features) {
    const words = files.get(feature)?.slice(0, -'.ts'.length).replaceAll('-', ' ')
    if (!words) throw new Error(`A feature of the table is exported by no file in ${folder.pathname}`)
    const title = words.charAt(0).toUpperCase() + words.slice(1)
    titled.set(title, [...(titled.get(title) ?? []), feature])
  }
  return [...titled]
    .map(([title, own]) =>
      section(title, { commands: gather(own, 'commands'), states: gather(own, 'states') }),
    )
    .join('\n\n')
}
