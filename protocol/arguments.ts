// What clients may send, with the words that a refusal uses.
import * as v from 'valibot'
import type { Argument } from './declare.ts'
import { LIMITS } from './limits.ts'

type Schema<Value> = v.GenericSchema<unknown, Value>

const finite = v.pipe(v.number('expected a number'), v.finite('expected a finite number'))

/** Inside JSON, some clients write their numbers as strings. */
export const numeric: Schema<number> = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' && input.trim() !== '' ? Number(input) : input)),
  finite,
)

function ranged(base: Schema<number>, min: number, max: number): Schema<number> {
  const range = max >= 2 ** 31 - 1 ? `${min} or more` : `${min} to ${max}`
  return v.pipe(
    base,
    v.check((n) => n >= min && n <= max, `out of range: expected ${range}`),
  )
}

function integer(base: Schema<number>, min: number, max: number): Schema<number> {
  return v.pipe(ranged(base, min, max), v.integer('expected a whole number'))
}

function clamped(base: Schema<number>, min: number, max: number): Schema<number> {
  return v.pipe(
    base,
    v.transform((n) => Math.min(max, Math.max(min, n))),
  )
}

/** Schemas for the inside of JSON. */
export const field = {
  whole: (min = 0, max = 2 ** 31 - 1): Schema<number> => integer(numeric, min, max),
  number: (min: number, max: number): Schema<number> => ranged(numeric, min, max),
  position: clamped(numeric, 0, 1),
  name: v.pipe(
    v.union([v.string(), finite], 'expected text'),
    v.transform(String),
    v.maxLength(LIMITS.nameLength, `longer than ${LIMITS.nameLength} characters`),
  ) as Schema<string>,
  /** `RRGGBB` in either case, with or without `#` and alpha, as an RGB integer. */
  color: v.pipe(
    v.string('expected a colour as RRGGBB'),
    v.regex(/^#?[\da-f]{6}(?:[\da-f]{2})?$/i, 'expected a colour as RRGGBB'),
    v.transform((hex) => parseInt(hex.replace('#', '').slice(0, 6), 16)),
  ) as Schema<number>,
  flag: v.pipe(
    v.union([v.boolean(), numeric], 'expected 0 or 1'),
    v.transform((value) => Boolean(value)),
  ) as Schema<boolean>,
}

const nothing: Schema<null> = v.pipe(
  v.unknown(),
  v.transform(() => null),
)

export const arg = {
  trigger: { wire: 'trigger', shape: 'button', schema: nothing } as Argument<null>,
  latch: { wire: 'latch', shape: 'anything', schema: nothing } as Argument<null>,
  flag: {
    wire: 'flag',
    shape: '0 or 1',
    schema: v.pipe(
      finite,
      v.transform((n) => n !== 0),
    ),
  } as Argument<boolean>,
  name: { wire: 'text', shape: 'text', schema: field.name } as Argument<string>,
  color: { wire: 'text', shape: 'RRGGBB', schema: field.color } as Argument<number>,
  /** A fader: values past either end are clamped. */
  fader: (min = 0, max = 1): Argument<number> => ({
    wire: 'float',
    shape: `${min} to ${max}`,
    schema: clamped(finite, min, max),
  }),
  /** Values past either end are refused. */
  float: (min: number, max: number, shape = `${min} to ${max}`): Argument<number> => ({
    wire: 'float',
    shape,
    schema: ranged(finite, min, max),
  }),
  int: (shape: string, min = 0, max = 2 ** 31 - 1): Argument<number> => ({
    wire: 'int',
    shape,
    schema: integer(finite, min, max),
  }),
  text: <Value>(shape: string, schema: Schema<Value>): Argument<Value> => ({ wire: 'text', shape, schema }),
  json: <Value>(shape: string, schema: Schema<Value>): Argument<Value> => ({ wire: 'json', shape, schema }),
}

/** For a schema that has no words of its own, in place of the library's. */
function plainCause({ type, expected, requirement }: v.BaseIssue<unknown>, shape: string): string {
  if (type === 'boolean') return 'expected true or false'
  if (type === 'string') return 'expected text'
  if (type === 'max_length') return `too long: at most ${requirement}`
  if (type === 'picklist') return `expected ${expected?.replace(/[()"]/g, '').replaceAll(' | ', ' or ')}`
  return `expected ${shape}`
}

/** Throws the cause of a refusal. */
export function parseArgument<Value>({ schema, shape }: Argument<Value>, input: unknown): Value {
  return v.parse(schema, input, { abortEarly: true, message: (issue) => plainCause(issue, shape) })
}

/** `[left, top, right, bottom]`; right and bottom are exclusive. */
export const gridWindow: Schema<[number, number, number, number]> = v.pipe(
  v.strictTuple(
    [field.whole(), field.whole(), field.whole(), field.whole()],
    'expected [left, top, right, bottom]',
  ),
  v.check(([left, top, right, bottom]) => right >= left && bottom >= top, 'the window is inside out'),
  v.check(
    ([left, top, right, bottom]) =>
      right - left <= LIMITS.gridColumns &&
      bottom - top <= LIMITS.gridRows &&
      (right - left) * (bottom - top) <= LIMITS.gridCells,
    `the window is too large: at most ${LIMITS.gridColumns} tracks, ${LIMITS.gridRows} scenes and ${LIMITS.gridCells} cells`,
  ),
)

/** `[first, count]`. */
export const stripWindow: Schema<[number, number]> = v.pipe(
  v.strictTuple([field.whole(), field.whole()], 'expected [first, count]'),
  v.check(([, count]) => count <= LIMITS.strips, `the window is too large: at most ${LIMITS.strips} tracks`),
)

const slot = field.whole(1, LIMITS.controls)

/** The fields of a topic about some slots. */
export const slotChoice = {
  window: v.strictTuple([slot, field.whole(0, LIMITS.controls)]),
  more: v.optional(v.pipe(v.array(slot), v.maxLength(LIMITS.controls))),
}
