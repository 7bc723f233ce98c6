// From a message, however wrong, to checked commands or the cause of their refusal.
import { parseArgument } from './arguments.ts'
import { addressBook, PLACE, spellings, type Located } from './wire/addresses.ts'
import type { Message } from './wire/osc.ts'
import { compilePattern, isPattern } from './wire/patterns.ts'
import { commandEntry, commands, COMPLETED_BY_ARGUMENT, engineCommands, placeRange, PLACES } from './table.ts'
import { PATTERN_EFFECTS, stateEntry, states } from './table.ts'
import type { Argument, Command, CommandName } from './table.ts'

export const JSON_DEPTH = 16
export const PATTERN_MATCHES = 512

/** No commands at all is a message that asks for nothing, such as a button's release. */
export type Reading = { commands: Command[] } | { cause: string }

type Place = keyof typeof PLACES

const findCommand = addressBook(commands)
const findState = addressBook(states)
/** Labels of the published layouts that are not even ours. */
const FOREIGN_LABELS = ['/lblRefresh', '/recEnable']
const RELEASE = Symbol('release')
const CAUSE_LENGTH = 200

const placesOf = (template: string): Place[] =>
  (template.match(PLACE) ?? []).map((place) => place.slice(1, -1) as Place)

/** `strips` is how many a pattern can reach. */
export function readMessage(message: Message, strips: number): Reading {
  const { address, value } = complete(message)
  try {
    const found = isPattern(address) ? expand(address, strips) : locate(address, value)
    const read = found.map(({ name, at }) => ({
      name,
      at,
      value: readValue(commandEntry(name).argument, value),
    }))
    return { commands: read.filter((command) => command.value !== RELEASE) as Command[] }
  } catch (fault) {
    return { cause: (fault as Error).message.slice(0, CAUSE_LENGTH) }
  }
}

function complete({ address, value }: Message): Message {
  const completes = typeof value === 'string' || typeof value === 'number'
  return completes && Object.hasOwn(COMPLETED_BY_ARGUMENT, address)
    ? { address: `${address}${COMPLETED_BY_ARGUMENT[address]}${value}`, value: null }
    : { address, value }
}

function locate(address: string, value: unknown): Located<CommandName>[] {
  let found = findCommand(address)
  if (!found) {
    const state = findState(address)
    const label = state && stateEntry(state.name).payload.wire === 'text'
    if (FOREIGN_LABELS.includes(address) || (label && typeof value === 'string')) return []
    found = findCommand(address.replace(/(\d)(?:\D[^]*)?$/, '$1*'))
    if (!found && label) return []
    if (!found) throw new Error(state ? 'the device sends this, and does not take it' : 'unknown address')
  }
  for (const [i, place] of placesOf(found.template).entries()) {
    const [min, max] = placeRange(found.template, place)
    const number = found.at[i] as number
    if (number < min || number > max) throw new Error(`${number} is out of range: expected ${min} to ${max}`)
  }
  return [found]
}

function readValue(argument: Argument<unknown>, value: unknown): unknown {
  const { wire } = argument
  if (wire === 'latch') return null
  if (value instanceof Uint8Array) throw new Error('a blob is not expected here')
  const atom = typeof value === 'boolean' ? Number(value) : value
  if (wire === 'trigger') {
    if (atom === null || atom === '' || Number.isFinite(atom)) return atom === 0 ? RELEASE : null
    throw new Error('expected a number, or no argument')
  }
  return parseArgument(argument, wire === 'json' ? readJson(atom) : atom)
}

/** Inside a `/batch`, a list or an object may stand for its own text. */
function readJson(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) return value
  if (typeof value !== 'string') throw new Error('expected JSON as one string')
  if (nestsTooDeep(value)) throw new Error(`the JSON nests more than ${JSON_DEPTH} deep`)
  try {
    return JSON.parse(value)
  } catch {
    throw new Error('the text is not JSON')
  }
}

function nestsTooDeep(json: string): boolean {
  let depth = 0
  let quoted = false
  for (let i = 0; i < json.length && depth <= JSON_DEPTH; i++) {
    const character = json[i]
    if (character === '"') quoted = !quoted
    else if (quoted) i += Number(character === '\\')
    else if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
  }
  return depth > JSON_DEPTH
}

const COUNTABLE: Place[] = ['slot', 'bslot', 'send', 'strip']

/** Whether a pattern can reach it: nothing that deletes, records, unmaps or otherwise edits. */
function takesPatterns(name: CommandName): boolean {
  const { address, effect } = commandEntry(name)
  return (
    name in engineCommands &&
    PATTERN_EFFECTS.includes(effect) &&
    placesOf(address).every((place) => COUNTABLE.includes(place))
  )
}

const patternTargets = (Object.keys(commands) as CommandName[]).filter(takesPatterns).flatMap((name) =>
  spellings(commands[name])
    .filter((template) => !template.endsWith('*'))
    .map((template) => ({ name, template, parts: template.split('/') })),
)

/** The places for which one part of a template passes the test. A part holds at most one place. */
function fitting(part: string, test: (text: string) => boolean, strips: number): number[][] {
  const [place] = placesOf(part)
  if (!place) return test(part) ? [[]] : []
  const [min, max] = place === 'strip' ? [0, strips - 1] : PLACES[place]
  const found: number[][] = []
  for (let n = min; n <= max; n++) if (test(part.replace(PLACE, String(n)))) found.push([n])
  return found
}

function expand(pattern: string, strips: number): Located<CommandName>[] {
  const tests = compilePattern(pattern)
  const known = new Map<string, number[][]>()
  const found = new Map<string, Located<CommandName>>()
  for (const { name, template, parts } of patternTargets) {
    let places: number[][] = parts.length === tests.length ? [[]] : []
    for (const [i, test] of tests.entries()) {
      if (places.length === 0) break
      const key = `${i} ${parts[i]}`
      const here = known.get(key) ?? fitting(parts[i] as string, test, strips)
      known.set(key, here)
      places = places.flatMap((before) => here.map((last) => [...before, ...last]))
    }
    for (const at of places) found.set([name, ...at].join(), { name, at, template })
    if (found.size > PATTERN_MATCHES) throw new Error(`it matches more than ${PATTERN_MATCHES} addresses`)
  }
  if (found.size === 0) throw new Error('it matches no address that a pattern may reach')
  return [...found.values()]
}
