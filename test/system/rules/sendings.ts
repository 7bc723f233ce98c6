// Messages for any command, made from its address and the schema of its argument.
import * as v from 'valibot'
import { readMessage } from '../../../protocol/commands.ts'
import { fillAddress, type DeclaredCommand } from '../../../protocol/index.ts'
import type { Material, Sending } from './show.ts'

/** Each way of taking one from each list. */
const product = (lists: unknown[][]): unknown[][] =>
  lists.reduce<unknown[][]>((rows, list) => rows.flatMap((row) => list.map((one) => [...row, one])), [[]])

function valuesOf(schema, material: Material): unknown[] {
  const { wholes, fractions, texts, lists } = material
  const inner = (part) => valuesOf(part, material)
  // A pipe may first bring its input into shape.
  const shape = schema.pipe?.findLast(({ kind }) => kind === 'schema') ?? schema
  let made: unknown[] = [...wholes, ...fractions, ...texts, true, false]
  if (shape.wrapped) made = inner(shape.wrapped)
  else if (shape.getter) made = inner(shape.getter([]))
  else if (shape.literal !== undefined) made = [shape.literal]
  else if (shape.type === 'record') made = [{}]
  else if (shape.type === 'picklist') made = shape.options
  else if (shape.options)
    made = shape.options.flatMap(inner).sort((a, b) => +(typeof b === 'string') - +(typeof a === 'string'))
  else if (shape.items) made = product(shape.items.map(inner))
  else if (shape.item) made = [...lists, ...inner(shape.item).map((one) => [one])]
  else if (shape.entries) {
    // What it needs, alone and with each member that it can do without.
    const members = Object.entries(shape.entries).map(([key, part]) => ({
      needed: !v.is(part, undefined),
      pairs: inner(part).map((one) => [key, one]),
    }))
    const needed = members.filter(({ needed }) => needed).map(({ pairs }) => pairs)
    const extras = members.filter(({ needed }) => !needed).map(({ pairs }) => [pairs])
    made = [[], ...extras].flatMap((extra) => product([...needed, ...extra])).map(Object.fromEntries)
  }
  return [...new Set(made)].filter((value) => v.is(schema, value))
}

function argumentsOf({ argument }: DeclaredCommand, material: Material): Omit<Sending, 'address'>[] {
  if (argument.wire === 'flag') return [{ value: 1 }, { value: 0 }, { value: 1, held: true }]
  const values = {
    float: material.fractions,
    int: /\bid\b/.test(argument.shape) ? material.ids : material.wholes,
    text: argument.schema.type === 'picklist' ? argument.schema.options : material.texts,
    json:
      argument.wire === 'json'
        ? [
            ...material.objects.filter((value) => v.is(argument.schema, value)),
            ...valuesOf(argument.schema, material),
          ].map((value) => JSON.stringify(value))
        : [],
  }[argument.wire] ?? [null]
  return values.map((value) => ({ value }))
}

const MOST_SENDINGS = 260

/** The first few, and the rest at even steps. */
function thinned<T>(all: T[], most: number): T[] {
  const half = Math.max(4, Math.floor(most / 2))
  return all.filter((_, i) => i < half || i % Math.ceil(all.length / half) === 0)
}

const isRead = (sending: Sending) => 'commands' in readMessage(sending, 7)

const made = new Map<string, Sending[]>()

/** Those that the parser takes. The places vary first, so that the first few differ most. */
export function sendingsOf(command: DeclaredCommand, material: Material): Sending[] {
  const key = JSON.stringify([command.address, material.places, material.objects])
  if (!made.has(key)) made.set(key, makeSendings(command, material))
  return made.get(key)!
}

function makeSendings(command: DeclaredCommand, material: Material): Sending[] {
  const places = [...command.address.matchAll(/\{(\w+)\}/g)].map(
    ([, place]) => material.places[place] ?? material.ids,
  )
  const addresses = product(places).map((at) => fillAddress(command.address, at as number[]))
  return thinned(argumentsOf(command, material), MOST_SENDINGS / addresses.length)
    .flatMap((argument) => addresses.map((address) => ({ address, ...argument })))
    .filter(isRead)
}

/** The command at all its places, and all the addresses beside it. */
export function patternsOf({ address }: DeclaredCommand): string[] {
  const everywhere = address.replace(/\{\w+\}/g, '*')
  return [everywhere, everywhere.replace(/[^/]*$/, '*')].filter(
    (pattern) => pattern.includes('*') && isRead({ address: pattern, value: 1 }),
  )
}
