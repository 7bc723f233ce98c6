// The clip grid, by id.
import { STOP_HOLD } from '../access.ts'
import { arg, field, gridWindow } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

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

export interface Recording {
  kind: 'take' | 'overdub'
  track: number
  scene: number
  /** The track's. */
  name: string
}

export const clipsFeature = {
  commands: {
    cellLaunch: command(
      '/hs/cell/{track}/{scene}/launch',
      arg.trigger,
      ['clips', 'record', 'track', 'now'],
      'Fires a slot.',
    ),
    cellPress: command(
      '/hs/cell/{track}/{scene}/press',
      arg.flag,
      ['clips', 'record', 'track', 'release'],
      'A finger on its launch button. Gate and Repeat clips sound until the 0, or until the sender is lost.',
    ),
    clipDeleteById: command(
      '/hs/cell/{track}/{scene}/delete/{id}',
      arg.trigger,
      ['clips', 'erase', 'track', 'now'],
      'Deletes its clip, if that is still the one with this id.',
    ),
    cellDelete: command(
      '/hs/cell/{track}/{scene}/delete',
      arg.trigger,
      ['clips', 'erase', 'track', 'now'],
      'Deletes its clip.',
    ),
    cellRename: command(
      '/hs/cell/{track}/{scene}/rename',
      arg.name,
      ['clips', 'edit', 'track', 'now'],
      'Renames its clip.',
    ),
    cellColor: command(
      '/hs/cell/{track}/{scene}/color',
      arg.color,
      ['clips', 'edit', 'track', 'now'],
      'Colours its clip.',
    ),
    cellStopButton: command(
      '/hs/cell/{track}/{scene}/stopButton',
      arg.flag,
      ['clips', 'edit', 'track', 'now'],
      'Adds or removes its stop button.',
    ),
    cellRecord: command(
      '/hs/cell/{track}/{scene}/record',
      arg.int('bars, or 0 for no end', 0, 64),
      ['clips', 'record', 'track', 'now'],
      'Arms the track and records into an empty slot; after that many bars the clip plays back.',
    ),
    cellOverdub: command(
      '/hs/cell/{track}/{scene}/overdub',
      arg.flag,
      ['clips', 'record', 'track', 'now'],
      'Starts or ends recording more notes over a MIDI clip, and no other. Other tracks are disarmed meanwhile.',
    ),
    cellDouble: command(
      '/hs/cell/{track}/{scene}/double',
      arg.trigger,
      ['clips', 'edit', 'track', 'now'],
      "Doubles a MIDI clip's loop.",
    ),
    cellDuplicate: command(
      '/hs/cell/{track}/{scene}/duplicate',
      arg.trigger,
      ['clips', 'record', 'track', 'ordered'],
      'Copies its clip to the next empty slot below, adding a scene if there is none.',
    ),
    cellQuantize: command(
      '/hs/cell/{track}/{scene}/quantize',
      arg.int('1 1/4, 2 1/8, 3 1/8T, 4 1/8 and T, 5 1/16, 6 1/16T, 7 1/16 and T, 8 1/32', 1, 8),
      ['clips', 'edit', 'track', 'now'],
      'Quantizes its clip.',
    ),
    recordingEnd: command(
      '/hs/track/{track}/endRecording',
      arg.trigger,
      ['clips', 'record', 'track', 'now'],
      'Ends the take or overdub that `/hs/recordings` lists on the track.',
    ),
    trackStop: command(
      '/hs/track/{track}/stop',
      arg.trigger,
      ['clips', 'play', 'track', 'now'],
      "Stops a track's clips.",
    ),
    sceneFire: command(
      '/hs/scene/{scene}/launch',
      arg.trigger,
      ['clips', 'record', 'set', 'now'],
      'Launches a scene.',
    ),
    sceneSetName: command(
      '/hs/scene/{scene}/rename',
      arg.name,
      ['clips', 'edit', 'set', 'now'],
      'Renames it.',
    ),
    sceneSetColor: command(
      '/hs/scene/{scene}/color',
      arg.color,
      ['clips', 'edit', 'set', 'now'],
      'Colours it.',
    ),
    sceneDelete: command(
      '/hs/scene/{scene}/delete',
      arg.trigger,
      ['clips', 'erase', 'set', 'now'],
      'Deletes it.',
    ),
    stopAllHeld: command(
      '/hs/stopAll/hold',
      arg.flag,
      ['clips', 'play', 'set', 'now'],
      `A button: 1, then 0 at least ${STOP_HOLD} ms later, stops all clips, under stage lock too.`,
    ),
  },
  states: {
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
    countdown: state(
      '/hs/countdown/{track}',
      out.int,
      'Counts left of a fixed-length recording: six for a bar of 6/8.',
    ),
    cellTraits: state(
      '/hs/cell/{track}/{scene}/traits',
      out.json<{ held: boolean; off: boolean }>('{held, off}'),
      'Only for a clip that sounds while it is held, or is deactivated.',
    ),
    cellClip: state('/hs/cell/{track}/{scene}/clip', out.int, 'The id of its clip, or 0.'),
    recordings: state(
      '/hs/recordings',
      out.json<Recording[]>('[{kind, track, scene, name}]'),
      'The takes and the overdub that clients have begun.',
    ),
    made: state(
      '/hs/made',
      out.json<{ track?: number; scene?: number }>('{track, scene}'),
      'Where the clip, scene or track is that the sender has just made.',
      { event: true },
    ),
  },
  topics: {
    cell: topic('clips', { track: field.whole(1), scene: field.whole(1) }, "One cell, with its clip's id."),
    recordings: topic('clips', {}, 'What is being recorded.'),
    grid: topic(
      'clips',
      { window: gridWindow },
      'The cells `[left, top, right, bottom]` of `/hs/tracks` and `/hs/scenes`.',
    ),
  },
}
