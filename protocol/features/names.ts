// Control and search by name.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

export interface NamedValue {
  path: string[]
  /** The position, 0 to 1. */
  value: number
  text: string
}

export interface Found {
  kind: 'track' | 'device' | 'chain' | 'parameter' | 'clip' | 'scene'
  /** For a clip, its track's id. */
  id: number
  /** For a clip, its scene's id. */
  scene?: number
  /** A parameter has one of these three: the id of the device, track or chain that it belongs to. */
  device?: number
  track?: number
  chain?: number
  /** For a device's on switch, and for a mixer's controls. */
  role?: 'on' | 'volume' | 'pan' | 'mute' | 'send' | 'crossfader'
  /** For a send: its place from 0, and the name of its return. */
  send?: number
  to?: string
  /** It begins at the track; or at the track's groups, if another track has that name too. */
  path: string[]
  color: number
}

const path = v.pipe(
  v.array(field.name, 'expected a list of names'),
  v.minLength(2, 'a path needs a track and a parameter'),
  v.maxLength(32),
)

const setByName = v.pipe(
  v.object(
    { path, value: v.optional(field.position), text: v.optional(field.name) },
    'expected {path, value} or {path, text}',
  ),
  v.check(({ value, text }) => (value === undefined) !== (text === undefined), 'give either value or text'),
)

export const namesFeature = {
  commands: {
    setByName: command(
      '/hs/set',
      arg.json('{path, value} or {path, text}', setByName),
      [['device', 'mixer'], 'play', 'track', 'newest'],
      'Sets the parameter at a path of names, to a position from 0 to 1 or to text in its own units.',
      { target: ({ path }) => JSON.stringify(path) },
    ),
    getByName: command(
      '/hs/get',
      arg.json(
        '{path}',
        v.pipe(
          v.unknown(),
          v.transform((input): unknown => (Array.isArray(input) ? { path: input } : input)),
          v.object({ path }, 'expected {path}'),
        ),
      ),
      [['device', 'mixer'], 'look', 'track', 'ordered'],
      'Answered by `/hs/value`.',
    ),
    search: command(
      '/hs/search',
      arg.name,
      ['any', 'look', 'client', 'now'],
      'Looks for these words in the names of the set. Answered by `/hs/found`; empty text ends a search.',
    ),
  },
  states: {
    namedValue: state('/hs/value', out.json<NamedValue>('{path, value, text}'), 'The answer to `/hs/get`.', {
      event: true,
    }),
    found: state(
      '/hs/found',
      out.json<{ query: string; results: Found[]; done: boolean; more?: true }>(
        '{query, results: [{kind, id, scene, device, track, chain, role, send, to, path, color}], done, more}',
      ),
      'What a search has found so far. It stops at 50 results, with `more` if there are others.',
      { event: true },
    ),
  },
}
