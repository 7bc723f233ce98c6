// Reading, writing and calling, with every check that lom.json allows. A script and a person both
// come through here; they differ in how values are spelled, and a person may do more.
import { classNamed, isObjectType, rangeFault, type Argument, type Member } from './lom.ts'
import type { LiveObject } from './model/object.ts'
import { refuse } from './refusal.ts'

export interface Caller {
  byPerson: boolean
  /** Takes one value of the type off the front of `given`. */
  take(type: string, given: unknown[], name: string): unknown
}

const KINDS: Record<string, string> = {
  return: 'a return track',
  main: 'the main track',
  group: 'a group track',
  nonMain: 'any track but the main one',
  nonFoldable: 'a track that is not a group',
  noAudioOutput: 'a track without audio output',
  midiClip: 'a MIDI clip',
  audioClip: 'an audio clip',
  nonDrumRack: 'a rack that is not a Drum Rack',
  quantized: 'a quantized parameter',
  nonQuantized: 'a parameter that is not quantized',
}

const ONLY_ANSWERS = /^(get_|is_|find_|available_|str_for_value$|__str__$)/

export function memberOf(object: LiveObject, name: string): Member {
  return classNamed(object.lomClass).members.get(name) ?? refuse(`${object.lomClass} has no member "${name}"`)
}

export function checkAvailable(object: LiveObject, name: string, member: { unavailableOn?: string[] }): void {
  const kind = member.unavailableOn?.find((candidate) => object.is(candidate))
  if (kind) refuse(`${name} is not available on ${KINDS[kind]}`)
}

/** Unchecked. Null stands for Python's None. */
export function valueOf(object: LiveObject, name: string): unknown {
  const value: unknown = name in object ? Reflect.get(object, name) : object.read(name)
  if (value !== undefined) return typeof value === 'boolean' ? Number(value) : value
  const { type, list } = memberOf(object, name)
  if (list || type.endsWith('[]')) return []
  if (type === 'symbol') return ''
  return isObjectType(type) || type === 'dict' ? null : 0
}

export function getMember(object: LiveObject, name: string): unknown {
  const member = memberOf(object, name)
  if (member.get === false) refuse(`${name} can only be observed`)
  checkAvailable(object, name, member)
  return valueOf(object, name)
}

export function setMember(object: LiveObject, name: string, given: unknown[], caller: Caller): void {
  const { world, lomClass } = object
  const { byPerson } = caller
  const member = memberOf(object, name)
  if (!member.set && !(byPerson && classNamed(lomClass).handMembers.has(name))) refuse(`${name} is read-only`)
  checkAvailable(object, name, member)
  const [value] = takeAll([{ name, type: member.type }], given, caller)
  const fault = typeof value === 'number' && rangeFault(lomClass, name, value)
  if (fault) refuse(`${name}: ${fault}`)
  checkNotNotifying(object)

  const { renamesUndoable, writesMerge } = world.quirks
  const merges = writesMerge && !byPerson && member.type === 'float'
  world.change(() => object.assign(name, value), {
    byPerson,
    undoable: name !== 'name' || renamesUndoable,
    mergeKey: merges ? `${object.serial} ${name}` : undefined,
  })
}

export function callFunction(object: LiveObject, name: string, given: unknown[], caller: Caller): unknown {
  const { functions, handFunctions } = classNamed(object.lomClass)
  const { byPerson } = caller
  const signature =
    functions.get(name) ??
    (byPerson ? handFunctions.get(name) : undefined) ??
    refuse(`${object.lomClass} has no function "${name}"`)
  checkAvailable(object, name, signature)
  const args = takeAll(signature.args, given, caller)
  const method: unknown = Reflect.get(object, name)
  if (typeof method !== 'function') refuse(`the simulator does not model ${object.lomClass}.${name}`)

  const run = (): unknown => method.apply(object, args)
  if (ONLY_ANSWERS.test(name)) return run()
  checkNotNotifying(object)
  return object.world.change(run, { byPerson })
}

export function checkNotNotifying({ world }: LiveObject): void {
  if (world.notifying > 0) refuse('Changes cannot be triggered by notifications')
}

function takeAll(expected: Argument[], given: unknown[], caller: Caller): unknown[] {
  const rest = [...given]
  const values = expected.map(({ name, type, optional }) => {
    if (rest.length === 0) return optional ? undefined : refuse(`${name} is missing`)
    const value = caller.take(type, rest, name)
    checkType(name, type, value)
    return value
  })
  if (rest.length > 0) refuse('too many arguments')
  return values
}

function checkType(name: string, type: string, value: unknown): void {
  const wrong = (wanted: string): never =>
    refuse(`${name} must be ${wanted}, not ${typeof value === 'string' ? `"${value}"` : String(value)}`)
  if (type === 'float' && !Number.isFinite(value)) wrong('a number')
  if (type === 'int' && !Number.isInteger(value)) wrong('a whole number')
  if (type === 'bool' && value !== 0 && value !== 1) wrong('0 or 1')
  if (type === 'symbol' && typeof value !== 'string') wrong('text')
  if (type === 'int[]' && !(Array.isArray(value) && value.every(Number.isInteger))) wrong('whole numbers')
  if (type === 'dict' && (typeof value !== 'object' || value === null)) wrong('a dictionary')
  if (type === 'id' && value === null) wrong('an object')
  if (isObjectType(type) && !type.endsWith('Data') && value) (value as LiveObject).expect(type)
}
