// The selected device in banks of 16, and the shortcuts.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

const variation = arg.int('variation, from 0')

export const knobblerDevices = {
  commands: {
    bankValue: command(
      '/bval{bslot}',
      arg.fader(),
      ['device', 'play', 'track', 'newest'],
      'Moves that parameter of the bank.',
      { echo: 300 },
    ),
    bankDefault: command(
      '/bdefault bval{bslot}',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Returns it to its default.',
      { aliases: ['/bdefaultbval{bslot}', '/bdefaultval{bslot}'] },
    ),
    bankSelect: command(
      '/bBank{bank}',
      arg.trigger,
      ['device', 'look', 'client', 'now'],
      'Shows that bank, from 1. Past the last, it is refused and the bank on show is sent again.',
    ),
    bankPrevious: command(
      '/bbankPrev',
      arg.trigger,
      ['device', 'look', 'client', 'now'],
      'Shows the bank before, if there is one.',
    ),
    bankNext: command(
      '/bbankNext',
      arg.trigger,
      ['device', 'look', 'client', 'now'],
      'Shows the next bank, if there is one.',
    ),
    deviceToggle: command(
      '/toggleOnOff',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Switches the device on or off.',
    ),
    deviceOn: command('/bval0', arg.flag, ['device', 'play', 'track', 'now'], 'Sets its on switch.'),
    macrosRandomize: command(
      '/blu/macros/random',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      "Randomizes the rack's macros.",
    ),
    variationStore: command(
      '/blu/variation/new',
      arg.trigger,
      ['device', 'record', 'track', 'now'],
      'Stores a variation and selects it.',
    ),
    variationRecall: command(
      '/blu/variation/select',
      variation,
      ['device', 'play', 'track', 'now'],
      'Recalls a variation.',
    ),
    variationDelete: command(
      '/blu/variation/delete',
      variation,
      ['device', 'erase', 'track', 'now'],
      'Deletes a variation.',
    ),
    shortcutPress: command(
      '/shortcut{shortcut}Map',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Goes to its device. An empty shortcut takes the selected device. One whose device is missing is refused, and kept.',
      { aliases: ['/mapshortcut{shortcut}'] },
    ),
    shortcutUnmap: command(
      '/shortcut{shortcut}Unmap',
      arg.trigger,
      ['device', 'erase', 'set', 'now'],
      'Empties the shortcut.',
      { aliases: ['/unmapshortcut{shortcut}'] },
    ),
  },
  states: {
    deviceName: state('/bcurrDeviceName', out.text, '`<track> > <device>`.'),
    bankTitle: state('/bTxtCurrBank', out.text, '"Bank 2 of 6", or the name of a bank that has one.'),
    banks: state('/bBanks', out.json<{ name: string; sel: boolean }[]>('[{name, sel}]'), 'All banks.'),
    bankValue: state('/bval{bslot}', out.float, 'Its position, 0 to 1.'),
    bankText: state('/bvalStr{bslot}', out.text, 'Its value as Live shows it.'),
    bankColor: state('/bval{bslot}color', out.text, 'Its colour, as `rrggbbaa`.'),
    bankName: state('/bparam{bslot}', out.text, 'Its name; empty for a gap.'),
    bankAutomation: state('/bparam{bslot}auto', out.int, 'As for slots, plus 4 while a macro owns it.'),
    bankSteps: state('/bquant{bslot}', out.int, 'How many steps it has; 0 when continuous.'),
    bankItems: state('/bquantItems{bslot}', out.json<string[]>('[name]'), 'The names of its steps.'),
    deviceOn: state('/bOnOff', out.flag, "The device's on switch.", { aliases: ['/bval0'] }),
    variations: state(
      '/blu/variations',
      out.json<{ count: number; selected: number } | ''>('{count, selected}'),
      "The rack's variations; empty text for any other device.",
    ),
    shortcutName: state('/shortcutName{shortcut}', out.text, "Its device's name; `- - -` when empty."),
    shortcutColor: state('/shortcut{shortcut}Color', out.text, 'Its colour, as `rrggbbaa`.'),
  },
}
