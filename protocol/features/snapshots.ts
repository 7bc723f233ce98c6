// Snapshots, fades and morphs.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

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

const name = v.pipe(field.name, v.minLength(1, 'a snapshot needs a name'))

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

export const snapshotsFeature = {
  commands: {
    snapshotStore: command(
      '/hs/snapshot/store',
      arg.json(
        '{name, scope: "slots", "mixer" or "both"}',
        v.strictObject({ name, scope: v.picklist(SNAPSHOT_SCOPES) }),
      ),
      ['slots', 'edit', 'set', 'ordered'],
      'Stores a snapshot, replacing one of that name.',
    ),
    snapshotRecall: command(
      '/hs/snapshot/recall',
      arg.json('{name, seconds or bars, start: "now" or "bar"}', recall),
      ['slots', 'play', 'set', 'ordered'],
      'Recalls it at once, or fades to it.',
    ),
    snapshotRevert: command(
      '/hs/snapshot/revert',
      arg.trigger,
      ['slots', 'play', 'set', 'ordered'],
      'Returns to how things were before the last recall or morph.',
    ),
    snapshotRename: command(
      '/hs/snapshot/rename',
      arg.json('[name, new name]', v.strictTuple([name, name])),
      ['slots', 'edit', 'set', 'ordered'],
      'Renames it.',
    ),
    snapshotDelete: command(
      '/hs/snapshot/delete',
      arg.name,
      ['slots', 'erase', 'set', 'ordered'],
      'Deletes it.',
    ),
    morph: command(
      '/hs/morph',
      arg.json('{names, x, y}', morph),
      ['slots', 'play', 'set', 'newest'],
      'Blends two snapshots by `x`, or four by `x` and `y`: bottom left, bottom right, top left, top right.',
    ),
  },
  states: {
    snapshots: state('/hs/snapshots', out.json<SnapshotInfo[]>('[{name, scope, size}]'), 'All snapshots.'),
    fade: state('/hs/fade', out.json<Fade>('{name, progress}'), 'The fade under way.', { every: 100 }),
    canRevert: state('/hs/snapshot/canRevert', out.flag, 'Whether there is a state to return to.'),
    skipped: state(
      '/hs/snapshot/skipped',
      out.json<string[]>('[name]'),
      'Parameters that a recall or morph could not reach.',
      { event: true },
    ),
  },
  topics: {
    snapshots: topic('slots', {}, 'The snapshots, and the fade under way.'),
  },
}
