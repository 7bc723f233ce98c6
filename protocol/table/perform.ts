// Snapshots, gesture loops and control by name.
import * as v from 'valibot'
import { arg, field } from './arguments.ts'
import { command, out, state, within } from './define.ts'

export const SNAPSHOT_SCOPES = ['slots', 'mixer', 'both'] as const

export interface SnapshotInfo {
  name: string
  scope: (typeof SNAPSHOT_SCOPES)[number]
  /** How many parameters it holds. */
  size: number
}

export interface Fade {
  name: string
  /** From 0 to 1; -1 while it waits for the bar. */
  progress: number
}

export interface GestureLoop {
  /** `waiting` for the first movement, or for Live to play. */
  status: 'waiting' | 'recording' | 'playing' | 'stopped'
  bars: number
  /** It repeats every `beats`, in phase with the song position `start`. */
  start: number
  beats: number
  /** The fader's position, 0 to 1, at evenly spaced times: enough to draw. */
  outline: number[]
}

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
  /** For a parameter, its device's id; or for a volume or pan, its track's. */
  device?: number
  track?: number
  path: string[]
  color: number
}

const name = v.pipe(field.name, v.minLength(1, 'a snapshot needs a name'))
const path = v.pipe(
  v.array(field.name, 'expected a list of names'),
  v.minLength(2, 'a path needs a track and a parameter'),
  v.maxLength(32),
)

const recall = v.pipe(
  v.strictObject({
    name,
    seconds: v.optional(field.number(0, 3600)),
    bars: v.optional(field.number(0, 256)),
    start: v.optional(v.picklist(['now', 'bar'])),
  }),
  v.check(
    ({ seconds, bars }) => seconds === undefined || bars === undefined,
    'give seconds or bars, not both',
  ),
)

const morph = v.strictObject({
  names: v.pipe(
    v.array(name),
    v.check((names) => names.length === 2 || names.length === 4, 'expected two or four names'),
  ),
  x: field.position,
  y: v.optional(field.position),
})

const setByName = v.pipe(
  v.object(
    { path, value: v.optional(field.position), text: v.optional(field.name) },
    'expected {path, value} or {path, text}',
  ),
  v.check(({ value, text }) => (value === undefined) !== (text === undefined), 'give either value or text'),
)

export const performCommands = {
  ...within('slots', {
    snapshotStore: command(
      '/hs/snapshot/store',
      arg.json(
        '{name, scope: "slots", "mixer" or "both"}',
        v.strictObject({ name, scope: v.picklist(SNAPSHOT_SCOPES) }),
      ),
      'Stores a snapshot, replacing one of that name.',
      { guard: 'edit' },
    ),
    snapshotRecall: command(
      '/hs/snapshot/recall',
      arg.json('{name, seconds or bars, start: "now" or "bar"}', recall),
      'Recalls it at once, or fades to it.',
    ),
    snapshotRevert: command(
      '/hs/snapshot/revert',
      arg.trigger,
      'Returns to how things were before the last recall or morph.',
    ),
    snapshotRename: command(
      '/hs/snapshot/rename',
      arg.json('[name, new name]', v.strictTuple([name, name])),
      'Renames it.',
      { guard: 'edit' },
    ),
    snapshotDelete: command('/hs/snapshot/delete', arg.name, 'Deletes it.', { guard: 'erase' }),
    morph: command(
      '/hs/morph',
      arg.json('{names, x, y}', morph),
      'Blends two snapshots by `x`, or four by `x` and `y`: bottom left, bottom right, top left, top right.',
      { stream: true },
    ),
    loopRecord: command(
      '/hs/slot/{slot}/loop/record',
      arg.int('bars, 1 to 16', 1, 16),
      'Records the next movement of the slot, or of its X-Y pad, and then repeats it.',
      { guard: 'record' },
    ),
    loopPlay: command('/hs/slot/{slot}/loop/play', arg.flag, 'Starts or stops its loop.'),
    loopClear: command('/hs/slot/{slot}/loop/clear', arg.trigger, 'Deletes its loop.', { guard: 'erase' }),
    loopsStop: command('/hs/loops/stop', arg.trigger, 'Stops all loops.'),
  }),
  setByName: command(
    '/hs/set',
    arg.json('{path, value} or {path, text}', setByName),
    'Sets the parameter at a path of names, to a position from 0 to 1 or to text in its own units.',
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
    'Answered by `/hs/value`.',
  ),
  search: command(
    '/hs/search',
    arg.name,
    'Looks for these words in the names of the set. Answered by `/hs/found`; empty text ends a search.',
  ),
}

export const performStates = {
  snapshots: state('/hs/snapshots', out.json<SnapshotInfo[]>('[{name, scope, size}]'), 'All snapshots.'),
  fade: state('/hs/fade', out.json<Fade>('{name, progress}'), 'The fade under way.', { every: 100 }),
  canRevert: state('/hs/snapshot/canRevert', out.flag, 'Whether there is a state to return to.'),
  skipped: state(
    '/hs/snapshot/skipped',
    out.json<string[]>('[name]'),
    'Parameters that a recall or morph could not reach.',
    { event: true },
  ),
  gestureLoop: state(
    '/hs/slot/{slot}/loop',
    out.json<GestureLoop>('{status, bars, start, beats, outline}'),
    "A slot's gesture loop.",
  ),
  loopsPlaying: state('/hs/loops', out.int, 'How many gesture loops are running.'),
  namedValue: state('/hs/value', out.json<NamedValue>('{path, value, text}'), 'The answer to `/hs/get`.', {
    event: true,
  }),
  found: state(
    '/hs/found',
    out.json<{ query: string; results: Found[]; done: boolean }>(
      '{query, results: [{kind, id, scene, device, track, path, color}], done}',
    ),
    'What a search has found so far.',
    { event: true },
  ),
}
