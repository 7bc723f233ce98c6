// The 32 slots, by their number.
import * as v from 'valibot'
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'
import { LIMITS } from '../limits.ts'

const otherSlot = arg.int('slot, 1 to 32', 1, LIMITS.slots)

const mixerTarget = v.pipe(
  v.string('expected a mixer address'),
  v.regex(
    /^\/mixer\/(?:crossfader|(?:\d{1,9}\/)?(?:vol|pan|mute|send(?:1[0-2]|[1-9])))$/,
    'expected /mixer/[strip/]vol, pan, mute or sendN, or /mixer/crossfader',
  ),
  v.transform((address) => {
    const [, strip, control, send] = /^\/mixer\/(?:(\d+)\/)?([a-z]+)(\d*)$/.exec(address) ?? []
    return {
      strip: strip === undefined ? null : Number(strip),
      control: control as 'vol' | 'pan' | 'mute' | 'send' | 'crossfader',
      send: Number(send),
    }
  }),
)

export const knobblerSlots = {
  commands: {
    slotValue: command(
      '/val{slot}',
      arg.fader(),
      ['slots', 'play', 'track', 'newest'],
      "Moves the slot. On an empty slot it maps Live's selected parameter instead, and values are ignored for 500 ms.",
      { echo: 500 },
    ),
    slotUnmap: command(
      '/unmap{slot}',
      arg.trigger,
      ['slots', 'erase', 'set', 'now'],
      'Empties the slot and splits its X-Y pair.',
    ),
    slotDefault: command(
      '/default val{slot}',
      arg.trigger,
      ['slots', 'play', 'track', 'now'],
      "Returns its parameter to the default, or as near as the slot's range allows.",
      { aliases: ['/defaultval{slot}'] },
    ),
    slotShowTrack: command(
      '/track{slot}touch',
      arg.trigger,
      ['slots', 'play', 'track', 'now'],
      "Selects the slot's track.",
      { aliases: ['/touchtrack{slot}', '/track{slot}*'] },
    ),
    xyJoin: command(
      '/xyJoin{slot}',
      arg.trigger,
      ['slots', 'edit', 'set', 'now'],
      'Joins this slot and the next into an X-Y pad.',
    ),
    xySplit: command(
      '/xySplit{slot}',
      arg.trigger,
      ['slots', 'edit', 'set', 'now'],
      'Splits the pad that begins at this slot.',
    ),
    slotSwap: command(
      '/swap{slot}',
      otherSlot,
      ['slots', 'edit', 'set', 'now'],
      'Exchanges two slots, own settings included. A move to an empty slot splits their pads.',
    ),
    slotMapMixer: command(
      '/mkMap{slot}',
      arg.text('mixer address', mixerTarget),
      ['slots', 'edit', 'set', 'now'],
      'Maps the slot to `/mixer/[strip/]vol`, `pan`, `mute` or `sendN`, or to `/mixer/crossfader`.',
    ),
    slotMapBank: command(
      '/bkMap{bslot}',
      otherSlot,
      ['slots', 'edit', 'set', 'now'],
      "Maps this parameter of the device's bank to the slot in the argument.",
    ),
  },
  states: {
    slotValue: state('/val{slot}', out.float, 'Its position, 0 to 1.'),
    slotText: state(
      '/valStr{slot}',
      out.text,
      'Its value as Live shows it; `missing` when the parameter is gone.',
    ),
    slotColor: state('/val{slot}color', out.text, 'Its colour, as `RRGGBBAA`.'),
    slotName: state('/param{slot}', out.text, 'Its name; `- - -` when empty.'),
    slotDevice: state('/device{slot}', out.text, 'Its device, or `Mixer`.'),
    slotTrack: state('/track{slot}', out.text, 'Its track, or its chain inside a rack.'),
    slotAutomation: state('/param{slot}auto', out.int, '0 not automated, 1 automated, 2 overridden.'),
    slotSteps: state('/quant{slot}', out.int, 'How many steps it has; 0 when continuous.'),
    slotItems: state(
      '/quantItems{slot}',
      out.json<string[]>('[name]'),
      'The names of its steps; none when continuous.',
    ),
    xyPairs: state(
      '/xyPairs',
      out.json<number[]>('[slot]'),
      'The first slot of each X-Y pad, in order of joining.',
    ),
  },
}
