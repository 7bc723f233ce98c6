// Pages of one's own, and the actions that can lie on them beside the slots.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { PAGE_GRID, type Rect } from '../grid.ts'
import { LIMITS } from '../limits.ts'

export interface Page {
  id: number
  name: string
  color: number | null
  /** Each slot with its place. An X-Y pad is listed under its first slot. */
  controls: [slot: number, ...Rect][]
  /** The first two pages have slots `[first, count]` side by side, until somebody lays them out. */
  plain?: [first: number, count: number]
}

export const TRANSPORT_KEYS = [
  'play',
  'resume',
  'stop',
  'record',
  'sessionRecord',
  'metronome',
  'loop',
  'tap',
] as const
export type TransportKey = (typeof TRANSPORT_KEYS)[number]

/** Actions on one of Live's objects. */
export const OBJECT_ACTIONS = ['clip', 'scene', 'cue', 'stop', 'mute', 'solo', 'arm'] as const

const id = field.whole(1)
/** Actions that name nothing in Live. */
export const ownAction = v.variant('kind', [
  v.strictObject({ kind: v.literal('stopAll') }),
  v.strictObject({ kind: v.literal('transport'), key: v.picklist(TRANSPORT_KEYS) }),
  v.strictObject({ kind: v.literal('snapshot'), snapshot: field.name }),
  v.strictObject({ kind: v.literal('morph'), snapshots: v.strictTuple([field.name, field.name]) }),
  v.strictObject({ kind: v.literal('page'), page: id }),
])
export type OwnAction = v.InferOutput<typeof ownAction>

const item = v.variant(
  'kind',
  [
    v.strictObject({ kind: v.literal('parameter'), id: field.whole() }),
    v.strictObject({ kind: v.literal('clip'), track: id, scene: id }),
    v.strictObject({ kind: v.picklist(['scene', 'cue', 'stop', 'mute', 'solo', 'arm']), id }),
    ...ownAction.options,
  ],
  'expected a known kind of control',
)
/** What can be put on a page. */
export type Item = v.InferOutput<typeof item>

/** An action as it stands now. The app plays it with the ordinary command for its kind. */
export interface ShownAction {
  does: OwnAction | { kind: (typeof OBJECT_ACTIONS)[number] }
  status: 'mapped' | 'missing' | 'searching'
  name: string
  /** The track of a clip. */
  where?: string
  color: number | null
  /** The track, scene or cue point; for a clip its track, with `scene`. */
  id?: number
  scene?: number
  /** `waiting` is for the beat. A clip's state is in its `/hs/cell`. */
  lit?: 'on' | 'waiting'
  own: { name: string | null; color: number | null }
}

export const FILLINGS = ['macros', 'device', 'mixer'] as const

const [x, y] = [field.whole(0, PAGE_GRID.columns - 1), field.whole(0, PAGE_GRID.rows - 1)]
const EDIT = ['slots', 'edit', 'set', 'now'] as const
const ERASE = ['slots', 'erase', 'set', 'now'] as const

export const pagesFeature = {
  commands: {
    pageAdd: command(
      '/hs/pages/add',
      arg.json('{name, item}, each optional', v.partial(v.strictObject({ name: field.name, item }))),
      EDIT,
      'Adds a page, with that item on it. Answered by `/hs/pages/added`.',
    ),
    pageEdit: command(
      '/hs/page/{page}/edit',
      arg.json(
        '{name, color, index}, each optional',
        v.partial(
          v.strictObject({
            name: field.name,
            color: v.nullable(field.whole(0, 0xffffff)),
            index: field.whole(),
          }),
        ),
      ),
      EDIT,
      'Renames or colours it, or moves it to that place among the pages, from 0.',
    ),
    pageDuplicate: command(
      '/hs/page/{page}/duplicate',
      arg.trigger,
      EDIT,
      'Copies it, with all its controls.',
    ),
    pageDelete: command('/hs/page/{page}/delete', arg.trigger, ERASE, 'Deletes it, and empties its slots.'),
    pagePut: command(
      '/hs/page/{page}/put',
      arg.json(
        '{item: {kind, ...}, at: [x, y]}',
        v.strictObject({ item, at: v.optional(v.strictTuple([x, y])) }),
      ),
      EDIT,
      "Puts a control on it. The kinds are `parameter` with an `id` (0 for Live's selected one); `clip` with `track` and `scene`; `scene`, `cue`, `stop`, `mute`, `solo` and `arm` with an `id`; `stopAll`; `transport` with a `key`; `snapshot` with a `snapshot`; `morph` with two `snapshots`; and `page` with a `page`.",
    ),
    pageFill: command(
      '/hs/page/{page}/fill',
      arg.text(FILLINGS.join(', '), v.picklist(FILLINGS)),
      ['slots', 'edit', 'set', 'ordered'],
      "Fills its free room with racks' named macros, the selected device, or volumes and mutes.",
    ),
    learnBottom: command(
      '/hs/page/{page}/learn',
      arg.trigger,
      ['slots', 'edit', 'set', 'ordered'],
      'Begins a fader for it: how things sound now is the bottom.',
    ),
    learnTop: command(
      '/hs/learn/top',
      arg.trigger,
      ['slots', 'edit', 'set', 'ordered'],
      'How things sound now is the top. The fader gets what has been moved since: from a tablet, with the mouse, or in a slot.',
    ),
    learnCancel: command(
      '/hs/learn/cancel',
      arg.trigger,
      ['slots', 'look', 'client', 'ordered'],
      'Gives that up.',
    ),
    slotPlace: command(
      '/hs/slot/{slot}/place',
      arg.json(
        '{rect: [x, y, width, height], page}, each optional',
        v.partial(
          v.strictObject({
            rect: v.strictTuple([x, y, field.whole(1, PAGE_GRID.columns), field.whole(1, PAGE_GRID.rows)]),
            page: id,
          }),
        ),
      ),
      EDIT,
      `Moves or sizes a control on a grid of ${PAGE_GRID.columns} by ${PAGE_GRID.rows}, or moves it to another page. It changes places with one of its size that lies just there.`,
    ),
    slotRemove: command(
      '/hs/slot/{slot}/remove',
      arg.trigger,
      ERASE,
      'Empties the slot, whether it holds parameters or an action.',
    ),
    slotJoin: command(
      '/hs/slot/{slot}/join',
      arg.int(`slot, 1 to ${LIMITS.controls}`, 1, LIMITS.controls),
      EDIT,
      'Makes an X-Y pad of this slot, across, and that one. Unless they are neighbours, both get new numbers.',
    ),
    slotSplit: command(
      '/hs/slot/{slot}/split',
      arg.trigger,
      EDIT,
      'Splits the pad that begins at this slot.',
    ),
  },
  states: {
    pages: state(
      '/hs/pages',
      out.json<Page[]>('[{id, name, color, controls: [[slot, x, y, width, height]], plain}]'),
      'All pages, in order.',
    ),
    allPairs: state(
      '/hs/pairs',
      out.json<number[]>('[slot]'),
      'The first slot of every X-Y pad. `/xyPairs` has only those among the first 32.',
    ),
    pageAdded: state('/hs/pages/added', out.int, 'The id of the page that the sender has just made.', {
      event: true,
    }),
    slotAction: state(
      '/hs/slot/{slot}/action',
      out.json<ShownAction>('{does, status, name, where, color, id, scene, lit, own}'),
      'A slot that holds an action.',
    ),
    controlNames: state(
      '/hs/controls',
      out.json<Record<number, [name: string, key: string]>>('{slot: [name, key]}'),
      'Every slot that holds a parameter. Its key stays the same through a swap and a reopen.',
    ),
    learning: state(
      '/hs/learning',
      out.json<{ page: number }>('{page}'),
      'While this client is making a fader from two sounds.',
    ),
    hasSelection: state('/hs/hasSelection', out.flag, 'Whether a parameter is selected in Live.'),
  },
  topics: {
    pages: topic('slots', {}, 'The pages, and the names of all slots.'),
    actions: topic(
      'slots',
      { slots: v.pipe(v.array(field.whole(1, LIMITS.controls)), v.maxLength(LIMITS.controls)) },
      'The actions in these slots.',
    ),
    learning: topic('slots', {}, 'Whether a fader is being made.'),
    hasSelection: topic('slots', {}, 'Whether there is a parameter to map.'),
  },
}
