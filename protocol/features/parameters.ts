// Parameters by id, and the current one.
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

/** 0 none, 1 playing, 2 overridden. */
export type Automation = 0 | 1 | 2

/** Where a control stands: its position from 0 to 1, Live's text for it, and its automation. */
export type Level = [position: number, text: string, automation: Automation]

/** Why Live will not let a parameter move. */
export const STUCK = {
  frozen: 'that track is frozen',
  macro: 'a macro or another device controls that parameter',
  controlled: 'another device controls that parameter',
  inactive: 'that send is disabled; enable it from its menu in Live',
} as const
export type Stuck = keyof typeof STUCK

/** What a control looks like. */
export interface Control {
  name: string
  /** 0 when continuous. Step `i` is at position `i / (steps - 1)`. */
  steps: number
  items: string[]
  /** The position that the fill grows from: above 0 for a bipolar range. */
  origin: number
  /** False while Live will not let it move, and `stuck` then says why. */
  enabled: boolean
  stuck?: Stuck
  /** The position of 0 dB, on a mixer's volume. */
  unity?: number
}

export interface CurrentParameter {
  /** 0 when none is selected. */
  id: number
  device: string
  track: string
  color: number
  min: string
  max: string
  locked: boolean
}

export const parametersFeature = {
  commands: {
    move: command(
      '/hs/move/{id}',
      arg.fader(),
      [['device', 'mixer'], 'play', 'track', 'newest'],
      'Moves a parameter.',
    ),
    touch: command(
      '/hs/touch/{id}',
      arg.flag,
      [['device', 'mixer'], 'play', 'track', 'release'],
      'A finger lands on a parameter, or lifts. While held it stays on show, wherever it moves, and its level comes to this client 20 times a second.',
    ),
    reset: command(
      '/hs/reset/{id}',
      arg.trigger,
      [['device', 'mixer', 'slots'], 'play', 'track', 'now'],
      'Returns a parameter to its default.',
    ),
    type: command(
      '/hs/type/{id}',
      arg.name,
      [['device', 'mixer', 'slots'], 'play', 'track', 'ordered'],
      'Sets a parameter from text in its own units, such as `800 Hz`.',
    ),
  },
  states: {
    control: state(
      '/hs/control/{id}',
      out.json<Control>('{name, steps, items, origin, enabled, stuck, unity}'),
      'How a parameter on a panel, or the current one, looks.',
    ),
    level: state(
      '/hs/level/{id}',
      out.json<Level>('[position, text, automation]'),
      'Where a parameter stands.',
    ),
    current: state(
      '/hs/current',
      out.json<CurrentParameter>('{id, device, track, color, min, max, locked}'),
      'The current parameter.',
    ),
  },
  topics: {
    current: topic('device', {}, 'The current parameter.'),
    parameter: topic(
      ['device', 'mixer'],
      { id: field.whole(1) },
      'One parameter, with its control and level.',
    ),
    held: topic('any', {}, "The parameters under this client's fingers.", { standing: true }),
  },
}
