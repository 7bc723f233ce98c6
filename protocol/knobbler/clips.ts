// The clip grid, by place.
import * as v from 'valibot'
import { arg, field, gridWindow } from '../arguments.ts'
import { command, out, state } from '../declare.ts'
import type { ClipState } from '../features/clips.ts'

export interface GridCell {
  s: ClipState
  n?: string
  c?: string
  hsb?: number
  ps?: number
  hc?: number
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

export const knobblerClips = {
  commands: {
    clipView: command(
      '/clipView',
      arg.json('[left, top, right, bottom]', gridWindow),
      ['clips', 'look', 'client', 'always'],
      'The cells on show; right and bottom are exclusive. No width or height closes the grid.',
      { sticky: 'clipView' },
    ),
    requestScenes: command(
      '/requestClipsScenes',
      arg.trigger,
      ['clips', 'look', 'client', 'now'],
      'Sends `/clips/scenes`.',
    ),
    clipLaunch: command(
      '/clipLaunch',
      cell,
      ['clips', 'record', 'track', 'now'],
      "Fires a slot, and selects it if Live's select on launch is on.",
    ),
    clipRecord: command(
      '/clipRecord',
      cell,
      ['clips', 'record', 'track', 'now'],
      'The same: an empty slot on an armed track records.',
    ),
    clipDelete: command('/clipDelete', cell, ['clips', 'erase', 'track', 'now'], 'Deletes a clip.'),
    clipStopButton: command(
      '/clipSetStopButton',
      arg.json(
        '[track, scene, 0 or 1]',
        v.tuple([index, index, field.flag], 'expected [track, scene, 0 or 1]'),
      ),
      ['clips', 'edit', 'track', 'now'],
      "Adds or removes a slot's stop button.",
    ),
    clipColor: command(
      '/clipColor',
      arg.json(
        '[track, scene, "RRGGBB"]',
        v.tuple([index, index, field.color], 'expected [track, scene, colour]'),
      ),
      ['clips', 'edit', 'track', 'now'],
      'Colours a clip.',
    ),
    clipRename: command(
      '/clipsUpdate',
      arg.json('[{t, sc, n}]', renames),
      ['clips', 'edit', 'track', 'ordered'],
      'Renames clips: all of them, or none if one is missing.',
      { aliases: ['/clips/update'] },
    ),
    clipStop: command(
      '/clipStop',
      arg.int('track, from 0'),
      ['clips', 'play', 'track', 'now'],
      "Stops a track's clips.",
    ),
    stopAll: command('/stopAll', arg.trigger, ['clips', 'stop', 'set', 'now'], 'Stops all clips.'),
    sceneLaunch: command(
      '/sceneLaunch',
      arg.int('scene, from 0'),
      ['clips', 'record', 'set', 'now'],
      'Launches a scene.',
    ),
    sceneRename: command(
      '/sceneRename',
      arg.json('[scene, name]', v.tuple([index, field.name], 'expected [scene, name]')),
      ['clips', 'edit', 'set', 'now'],
      'Renames a scene.',
    ),
    sceneColor: command(
      '/sceneColor',
      arg.json('[scene, "RRGGBB"]', v.tuple([index, field.color], 'expected [scene, colour]')),
      ['clips', 'edit', 'set', 'now'],
      'Colours a scene.',
    ),
    captureScene: command(
      '/captureScene',
      arg.trigger,
      ['clips', 'record', 'set', 'now'],
      'Makes a new scene of the playing clips.',
    ),
  },
  states: {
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
  },
}
