// The clip grid.
import * as v from 'valibot'
import { arg, field, gridWindow } from './arguments.ts'
import { command, out, state, within } from './define.ts'

export const CLIP_STATE = {
  empty: 0,
  stopped: 1,
  playing: 2,
  triggered: 3,
  recording: 4,
  armed: 5,
  armedFired: 6,
} as const
export type ClipState = (typeof CLIP_STATE)[keyof typeof CLIP_STATE]

export interface GridCell {
  s: ClipState
  n?: string
  c?: string
  hsb?: number
  ps?: number
  hc?: number
}

/**
 * An empty slot is `[state, hasStopButton]` and a clip `[state, name, color]`. A group's slot
 * that launches clips counts as a clip with no name, in the group's colour.
 */
export type Cell = [ClipState, 0 | 1] | [ClipState, string, number]

export interface Column {
  /** Left out where the track cannot be armed. */
  arm?: boolean
  /** The scene whose clip plays or records, or 0. */
  playing: number
  /** A stop is waiting for the beat. */
  stopping: boolean
}

export interface SceneHeader {
  name: string
  /** 0 for none. */
  color: number
  triggered: boolean
}

type Named = { n?: string; c?: string }

const index = field.whole()
const cell = arg.json('[track, scene]', v.tuple([index, index], 'expected [track, scene]'))
const renamed = v.object({ t: index, sc: index, n: v.optional(field.name) }, 'expected {t, sc, n}')
const renames = v.pipe(
  v.unknown(),
  v.transform((input): unknown => (Array.isArray(input) ? input : [input])),
  v.array(renamed),
)
const edit = { guard: 'edit' } as const
const erase = { guard: 'erase' } as const
const record = { guard: 'record' } as const

export const clipCommands = within('clips', {
  clipView: command(
    '/clipView',
    arg.json('[left, top, right, bottom]', gridWindow),
    'The cells on show; right and bottom are exclusive. No width or height closes the grid.',
    { sticky: 'clipView', stream: true },
  ),
  requestScenes: command('/requestClipsScenes', arg.trigger, 'Sends `/clips/scenes`.'),
  clipLaunch: command('/clipLaunch', cell, "Fires a slot, and selects it if Live's select on launch is on."),
  clipRecord: command('/clipRecord', cell, 'The same: an empty slot on an armed track records.', record),
  clipDelete: command('/clipDelete', cell, 'Deletes a clip.', erase),
  clipStopButton: command(
    '/clipSetStopButton',
    arg.json(
      '[track, scene, 0 or 1]',
      v.tuple([index, index, field.flag], 'expected [track, scene, 0 or 1]'),
    ),
    "Adds or removes a slot's stop button.",
    edit,
  ),
  clipColor: command(
    '/clipColor',
    arg.json(
      '[track, scene, "RRGGBB"]',
      v.tuple([index, index, field.color], 'expected [track, scene, colour]'),
    ),
    'Colours a clip.',
    edit,
  ),
  clipRename: command(
    '/clipsUpdate',
    arg.json('[{t, sc, n}]', renames),
    'Renames clips: all of them, or none if one is missing.',
    { aliases: ['/clips/update'], ...edit },
  ),
  clipStop: command('/clipStop', arg.int('track, from 0'), "Stops a track's clips."),
  stopAll: command('/stopAll', arg.trigger, 'Stops all clips.', { guard: 'stop' }),
  sceneLaunch: command('/sceneLaunch', arg.int('scene, from 0'), 'Launches a scene.'),
  sceneRename: command(
    '/sceneRename',
    arg.json('[scene, name]', v.tuple([index, field.name], 'expected [scene, name]')),
    'Renames a scene.',
    edit,
  ),
  sceneColor: command(
    '/sceneColor',
    arg.json('[scene, "RRGGBB"]', v.tuple([index, field.color], 'expected [scene, colour]')),
    'Colours a scene.',
    edit,
  ),
  captureScene: command('/captureScene', arg.trigger, 'Makes a new scene of the playing clips.', record),

  cellLaunch: command('/hs/cell/{track}/{scene}/launch', arg.trigger, 'Fires a slot.'),
  cellDelete: command('/hs/cell/{track}/{scene}/delete', arg.trigger, 'Deletes its clip.', erase),
  cellRename: command('/hs/cell/{track}/{scene}/rename', arg.name, 'Renames its clip.', edit),
  cellColor: command('/hs/cell/{track}/{scene}/color', arg.color, 'Colours its clip.', edit),
  cellStopButton: command(
    '/hs/cell/{track}/{scene}/stopButton',
    arg.flag,
    'Adds or removes its stop button.',
    edit,
  ),
  cellRecord: command(
    '/hs/cell/{track}/{scene}/record',
    arg.int('bars, or 0 for no end', 0, 64),
    'Arms the track and records into an empty slot; after that many bars the clip plays back.',
    record,
  ),
  cellOverdub: command(
    '/hs/cell/{track}/{scene}/overdub',
    arg.flag,
    'Starts or ends recording more notes over a MIDI clip.',
    record,
  ),
  cellDouble: command('/hs/cell/{track}/{scene}/double', arg.trigger, "Doubles a MIDI clip's loop."),
  cellDuplicate: command(
    '/hs/cell/{track}/{scene}/duplicate',
    arg.trigger,
    'Copies its clip to the next empty slot below, adding a scene if there is none.',
  ),
  cellQuantize: command(
    '/hs/cell/{track}/{scene}/quantize',
    arg.int('1 1/4, 2 1/8, 3 1/8T, 4 1/8 and T, 5 1/16, 6 1/16T, 7 1/16 and T, 8 1/32', 1, 8),
    'Quantizes its clip.',
  ),
  trackStop: command('/hs/track/{track}/stop', arg.trigger, "Stops a track's clips."),
  sceneFire: command('/hs/scene/{scene}/launch', arg.trigger, 'Launches a scene.'),
  sceneSetName: command('/hs/scene/{scene}/rename', arg.name, 'Renames it.', edit),
  sceneSetColor: command('/hs/scene/{scene}/color', arg.color, 'Colours it.', edit),
  sceneDelete: command('/hs/scene/{scene}/delete', arg.trigger, 'Deletes it.', erase),
})

export const clipStates = {
  grid: state(
    '/clips/grid',
    out.json<{ left: number; top: number; clips: GridCell[][] }>(
      '{left, top, clips: [[{s, n, c, hsb, ps, hc}]]}',
    ),
    'The whole window, a row for each scene. `s` is 0 empty, 1 stopped, 2 playing, 3 triggered, 4 recording, 5 armed, 6 armed and fired.',
    { event: true },
  ),
  gridUpdate: state(
    '/clips/update',
    out.json<(GridCell & { t: number; sc: number })[]>('[{t, sc, s, n, c, hsb, ps, hc}]'),
    'Cells that changed.',
    { event: true },
  ),
  trackInfo: state(
    '/clips/trackInfo',
    out.json<{ left: number; tracks: Named[] } | (Named & { t: number })>(
      '{left, tracks: [{n, c}]} or {t, n, c}',
    ),
    "The window's tracks, or one that changed.",
    { event: true },
  ),
  sceneList: state('/clips/scenes', out.json<Named[]>('[{n, c}]'), 'All scenes.', { chunked: true }),
  selectedSceneIndex: state('/clips/selectedScene', out.int, 'The selected scene, from 0; -1 for none.'),
  clipProgress: state(
    '/clips/progress',
    out.json<{ t: number; f: number }[]>('[{t, f}]'),
    'How far each playing clip is through its loop, 0 to 1000.',
    { flag: 'prog', every: 100 },
  ),
  playInfo: state(
    '/clips/playInfo',
    out.json<{ t: number; pc: number; b: number } | { t: number; rl: string }>('{t, pc, b} or {t, rl}'),
    "At launch and each loop, the pass and the length in beats. With `prog`, a recording's length so far.",
    { event: true },
  ),
  stopPending: state(
    '/clips/stopPending',
    out.json<{ t: number; sp: number }>('{t, sp}'),
    "Whether a track's stop is waiting for the beat.",
    { event: true },
  ),

  scenes: state('/hs/scenes', out.json<number[]>('[id]'), 'All scenes.'),
  scene: state('/hs/scene/{scene}', out.json<SceneHeader>('{name, color, triggered}'), 'A scene on show.'),
  selectedScene: state('/hs/selectedScene', out.int, 'The selected scene.'),
  column: state('/hs/column/{track}', out.json<Column>('{arm, playing, stopping}'), 'A track of the grid.'),
  cell: state(
    '/hs/cell/{track}/{scene}',
    out.json<Cell>('[state, stop button] or [state, name, color]'),
    'A cell on show.',
  ),
  progress: state('/hs/progress/{track}', out.int, 'How far its playing clip has come, 0 to 1000.', {
    every: 100,
  }),
  countdown: state('/hs/countdown/{track}', out.int, 'Beats left of a fixed-length recording.'),
}
