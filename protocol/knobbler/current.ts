// Live's selected parameter.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

export const knobblerCurrent = {
  commands: {
    currentShow: command(
      '/currentParam/show',
      arg.trigger,
      ['device', 'look', 'client', 'always'],
      "Starts following Live's selected parameter. A client that sends no `/syn` follows it from the start.",
      { sticky: 'current' },
    ),
    currentHide: command(
      '/currentParam/hide',
      arg.trigger,
      ['device', 'look', 'client', 'always'],
      'Stops following it.',
      { sticky: 'current' },
    ),
    currentValue: command(
      '/currentParam/val',
      arg.fader(),
      ['device', 'play', 'track', 'newest'],
      'Moves the current parameter.',
      { aliases: ['/currentParam'], echo: 300 },
    ),
    currentDefault: command(
      '/currentParam/default',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Returns it to its default.',
    ),
    currentLock: command(
      '/currentParam/lock',
      arg.flag,
      ['device', 'look', 'client', 'now'],
      "1 stays on this parameter; 0 follows Live's selection again.",
    ),
  },
  states: {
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
  },
}
