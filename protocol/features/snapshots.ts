// Snapshots, fades and morphs.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'

export const SNAPSHOT_SCOPES = ['slots', 'mixer', 'both'] as const

export interface SnapshotInfo {
  name: string
  scope: (typeof SNAPSHOT_SCOPES)[number]
  /** How many parameters it holds. */
  size: number
  /** It holds only some slots or tracks. */
  partial?: true
}

export interface Fade {
  name: string
  /** From 0 to 1; -1 while it waits for the bar. */
  progress: number
}

export interface Skip {
  name: string
  why: string
}

export interface MorphPlace {
  names: string[]
  x: number
  y: number
  /** False when no place gives what Live has. `x` and `y` are then the nearest. */
  reached: boolean
  /** How many parameters differ between the snapshots. */
  differing?: number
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

const corners = v.pipe(
  v.array(name),
  v.check((names) => names.length === 2 || names.length === 4, 'expected two or four names'),
)

const morph = v.strictObject({
  names: corners,
  x: field.position,
  y: v.optional(field.position),
  gesture: v.optional(field.whole()),
  differing: v.optional(v.boolean()),
})

export const snapshotsFeature = {
  commands: {
    snapshotStore: command(
      '/hs/snapshot/store',
      arg.json(
        '{name, scope: "slots", "mixer" or "both", slots, tracks, again}',
        v.strictObject({
          name,
          scope: v.picklist(SNAPSHOT_SCOPES),
          slots: v.optional(v.array(field.whole(1, LIMITS.controls))),
          tracks: v.optional(v.array(field.whole(1))),
          again: v.optional(v.boolean()),
        }),
      ),
      ['slots', 'edit', 'set', 'ordered'],
      'Stores a snapshot, replacing one of that name. With `slots` or track ids it holds only those, and with `again` just what it held before. A new name may not be blank, or look like another.',
    ),
    snapshotRecall: command(
      '/hs/snapshot/recall',
      arg.json('{name, seconds or bars, start: "now" or "bar"}', recall),
      ['slots', 'play', 'set', 'ordered'],
      'Recalls it at once, or fades to it.',
    ),
    fadeStop: command(
      '/hs/fade/stop',
      arg.trigger,
      ['slots', 'play', 'set', 'now'],
      'Ends the fade where it is, or one that waits for the bar before it begins.',
    ),
    snapshotRevert: command(
      '/hs/snapshot/revert',
      arg.trigger,
      ['slots', 'play', 'set', 'ordered'],
      'Returns to how things were before the last recall or morph that changed anything. Recalls within 2 s of each other count as one.',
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
      arg.json('{names, x, y, gesture, differing}', morph),
      ['slots', 'play', 'set', 'newest'],
      'Blends two snapshots by `x`, or four by `x` and `y`: bottom left, bottom right, top left, top right. Moves with the same `gesture` number have one way back; without one, a pause of 1 s or a change by hand ends the gesture. With `differing`, it leaves alone what all the snapshots agree on.',
    ),
  },
  states: {
    snapshots: state(
      '/hs/snapshots',
      out.json<SnapshotInfo[]>('[{name, scope, size, partial}]'),
      'All snapshots.',
    ),
    fade: state('/hs/fade', out.json<Fade>('{name, progress}'), 'The fade under way.', { every: 100 }),
    canRevert: state('/hs/snapshot/canRevert', out.flag, 'Whether there is a state to return to.'),
    skipped: state(
      '/hs/snapshot/skipped',
      out.json<string[]>('[name]'),
      'Parameters that a recall or morph could not reach.',
      { event: true },
    ),
    skippedWhy: state(
      '/hs/snapshot/skipped/why',
      out.json<Skip[]>('[{name, why}]'),
      'The same parameters, each with the reason.',
      { event: true },
    ),
    slotMorph: state(
      '/hs/slot/{slot}/morph',
      out.json<MorphPlace>('{names, x, y, reached, differing}'),
      'As `/hs/morph/place`, for a topic that names a slot.',
    ),
    morphPlace: state(
      '/hs/morph/place',
      out.json<MorphPlace>('{names, x, y, reached, differing}'),
      'Where Live stands between the snapshots. Unless `reached`, it is at no place, and this is the nearest.',
    ),
  },
  topics: {
    snapshots: topic('slots', {}, 'The snapshots, and the fade under way.'),
    fade: topic('slots', {}, 'The fade under way.'),
    morph: topic(
      'slots',
      {
        names: corners,
        differing: v.optional(v.boolean()),
        slot: v.optional(field.whole(1, LIMITS.controls)),
      },
      'Where Live stands between two or four snapshots.',
    ),
  },
}
