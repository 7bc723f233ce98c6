// Parameters by id, and the current parameter.
import { arg } from './arguments.ts'
import { command, out, state, within } from './define.ts'

/** 0 none, 1 playing, 2 overridden. */
export type Automation = 0 | 1 | 2

/** Where a control stands: its position from 0 to 1, Live's text for it, and its automation. */
export type Level = [position: number, text: string, automation: Automation]

/** What a control looks like. */
export interface Control {
  name: string
  /** 0 when continuous. Step `i` is at position `i / (steps - 1)`. */
  steps: number
  items: string[]
  /** The position that the fill grows from: above 0 for a bipolar range. */
  origin: number
  /** False while a macro or another device owns it. */
  enabled: boolean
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

export const parameterCommands = {
  move: command('/hs/move/{id}', arg.fader(), 'Moves a parameter.', { stream: true }),
  touch: command(
    '/hs/touch/{id}',
    arg.flag,
    'A finger lands on a parameter, or lifts. While held it stays on show, wherever it moves, and its level comes to this client 20 times a second.',
  ),
  reset: command('/hs/reset/{id}', arg.trigger, 'Returns a parameter to its default.'),
  type: command('/hs/type/{id}', arg.name, 'Sets a parameter from text in its own units, such as `800 Hz`.'),
  ...within('device', {
    currentShow: command(
      '/currentParam/show',
      arg.trigger,
      "Starts following Live's selected parameter. A client that sends no `/syn` follows it from the start.",
      { sticky: 'current' },
    ),
    currentHide: command('/currentParam/hide', arg.trigger, 'Stops following it.', { sticky: 'current' }),
    currentValue: command('/currentParam/val', arg.fader(), 'Moves the current parameter.', {
      aliases: ['/currentParam'],
      stream: true,
      echo: 300,
    }),
    currentDefault: command('/currentParam/default', arg.trigger, 'Returns it to its default.'),
    currentLock: command(
      '/currentParam/lock',
      arg.flag,
      "1 stays on this parameter; 0 follows Live's selection again.",
    ),
  }),
}

export const parameterStates = {
  control: state(
    '/hs/control/{id}',
    out.json<Control>('{name, steps, items, origin, enabled, unity}'),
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
  currentName: state('/currentParam/name', out.text, 'Its name.', { aliases: ['/currentParamName'] }),
  currentDevice: state('/currentParam/deviceName', out.text, 'Its device.'),
  currentTrack: state('/currentParam/trackName', out.text, 'Its track.'),
  currentColor: state('/currentParam/trackColor', out.text, "Its track's colour, as `#RRGGBB`."),
  currentValue: state('/currentParam/val', out.float, 'Its position, 0 to 1.', {
    aliases: ['/currentParam'],
  }),
  currentText: state('/currentParam/valStr', out.text, 'Its value as Live shows it.', {
    aliases: ['/currentParamValueStr'],
  }),
  currentMin: state('/currentParam/minStr', out.text, 'The low end of its range.', {
    aliases: ['/currentParamMinStr'],
  }),
  currentMax: state('/currentParam/maxStr', out.text, 'The high end of its range.', {
    aliases: ['/currentParamMaxStr'],
  }),
}
