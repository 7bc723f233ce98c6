// Parameters by id, and the current one.
import { arg, field } from '../arguments.ts'
import type { Control, Level } from '../controls.ts'
import { command, out, state, topic } from '../declare.ts'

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
      [['device', 'mixer', 'monitor'], 'play', 'track', 'newest'],
      'Moves a parameter.',
    ),
    touch: command(
      '/hs/touch/{id}',
      arg.flag,
      [['device', 'mixer', 'monitor'], 'play', 'track', 'release'],
      'A finger lands on a parameter, or lifts. While held it stays on show, wherever it moves, and its level comes to this client 15 times a second.',
    ),
    reset: command(
      '/hs/reset/{id}',
      arg.trigger,
      [['device', 'mixer', 'slots', 'monitor'], 'play', 'track', 'now'],
      'Returns a parameter to its default.',
    ),
    type: command(
      '/hs/type/{id}',
      arg.name,
      [['device', 'mixer', 'slots', 'monitor'], 'play', 'track', 'ordered'],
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
