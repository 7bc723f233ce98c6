// The selected device, its shortcuts, and finding one's way through the set.
import { arg } from './arguments.ts'
import { command, out, state, within } from './define.ts'
import { LIMITS } from './limits.ts'

export const ROW_TYPE = {
  track: 0,
  chain: 1,
  return: 2,
  main: 3,
  group: 4,
  device: 5,
  rack: 6,
  childChain: 7,
} as const

export type NavRow = [
  type: number,
  id: number,
  name: string,
  color: string,
  indent: number,
  rawIndent: number,
  parent: number,
]

/** A device as the app lays it out. Each of `parameters`, and `on`, has a `/hs/control` and a `/hs/level`. */
export interface Panel {
  name: string
  track: string
  color: number
  /** The on switch; 0 if it has none. It has a `/hs/level` only. */
  on: number
  /** Banks are added here once a large device's parameter names have been read. */
  banks: string[]
  /** From 0; -1 while a search is shown. */
  bank: number
  /** Up to 16, or 64 for a search; 0 is a gap. */
  parameters: number[]
  /** On a rack. `selected` is -1 for none. */
  variations?: { count: number; selected: number }
}

/** A shortcut or a pin. `id` is 0 while the device is missing. */
export interface DeviceLink {
  id: number
  name: string
  color: number
}

export interface TreeNode {
  id: number
  name: string
  color: number
  kind: 'device' | 'rack' | 'chain'
}

const id = arg.int('object id', 1)
const variation = arg.int('variation, from 0')

export const deviceCommands = {
  ...within('device', {
    bankValue: command('/bval{bslot}', arg.fader(), 'Moves that parameter of the bank.', {
      stream: true,
      echo: 300,
    }),
    bankDefault: command('/bdefault bval{bslot}', arg.trigger, 'Returns it to its default.', {
      aliases: ['/bdefaultbval{bslot}', '/bdefaultval{bslot}'],
    }),
    bankSelect: command(
      '/bBank{bank}',
      arg.trigger,
      'Shows that bank, from 1. Past the last, it is refused and the bank on show is sent again.',
    ),
    bankPrevious: command('/bbankPrev', arg.trigger, 'Shows the bank before, if there is one.'),
    bankNext: command('/bbankNext', arg.trigger, 'Shows the next bank, if there is one.'),
    deviceToggle: command('/toggleOnOff', arg.trigger, 'Switches the device on or off.'),
    deviceOn: command('/bval0', arg.flag, 'Sets its on switch.'),
    macrosRandomize: command('/blu/macros/random', arg.trigger, "Randomizes the rack's macros."),
    variationStore: command('/blu/variation/new', arg.trigger, 'Stores a variation and selects it.'),
    variationRecall: command('/blu/variation/select', variation, 'Recalls a variation.'),
    variationDelete: command('/blu/variation/delete', variation, 'Deletes a variation.', { guard: 'erase' }),
    shortcutPress: command(
      '/shortcut{shortcut}Map',
      arg.trigger,
      'Goes to its device. An empty or missing shortcut takes the selected device.',
      { aliases: ['/mapshortcut{shortcut}'] },
    ),
    shortcutUnmap: command('/shortcut{shortcut}Unmap', arg.trigger, 'Empties the shortcut.', {
      aliases: ['/unmapshortcut{shortcut}'],
      guard: 'erase',
    }),
    gotoDevice: command('/gotoDevice', id, 'Selects a device and its track, unfolding groups.'),
    gotoChain: command('/gotoChain', id, 'Selects a chain and its first device.'),
    hideChains: command('/hideChains', id, "Hides the devices of a rack's chains."),
    previousDevice: command('/bPrevDev', arg.trigger, 'Selects the device to the left.'),
    nextDevice: command('/bNextDev', arg.trigger, 'Selects the device to the right.'),
    panelBank: command(
      '/hs/panel/{id}/bank',
      arg.int('bank, from 0'),
      'Shows that bank of a device, and ends a search.',
    ),
    panelSearch: command(
      '/hs/panel/{id}/search',
      arg.name,
      'Shows the parameters whose names hold these words. Empty text ends the search.',
    ),
    panelRandomize: command('/hs/panel/{id}/randomize', arg.trigger, "Randomizes a rack's macros."),
    panelStore: command('/hs/panel/{id}/variation/new', arg.trigger, 'Stores a variation.'),
    panelRecall: command('/hs/panel/{id}/variation/select', variation, 'Recalls a variation.'),
    panelDelete: command('/hs/panel/{id}/variation/delete', variation, 'Deletes a variation.', {
      guard: 'erase',
    }),
    pin: command('/hs/pin', id, `Pins a device, ${LIMITS.pins} at most. Pins are saved in the set.`, {
      guard: 'edit',
    }),
    unpin: command('/hs/unpin', arg.int('pin, from 0'), 'Removes a pin.', { guard: 'erase' }),
  }),
  gotoTrack: command('/gotoTrack', id, 'Selects a track, unfolding groups.'),
  previousTrack: command('/bPrevTrack', arg.trigger, 'Selects the track to the left.'),
  nextTrack: command('/bNextTrack', arg.trigger, 'Selects the track to the right.'),
  toggleGroup: command('/toggleGroup', id, 'Folds or unfolds a group track.'),
  focusLock: command(
    '/focusLock',
    arg.flag,
    "1 follows and sets Live's selection. 0 gives this client a selection of its own. Always answered.",
    { sticky: 'focus' },
  ),
}

export const deviceStates = {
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
  selectedTrack: state('/nav/currTrackId', out.int, 'The selected track.'),
  selectedDevice: state('/nav/currDeviceId', out.int, 'The selected device; -1 for none.'),
  navDevices: state(
    '/nav/devices',
    out.json<NavRow[]>('[[type, id, name, colour, indent, rawIndent, parent]]'),
    "The selected device's racks and chains, its siblings, and its own chains.",
    { nav: true },
  ),
  focusLock: state('/focusLock', out.flag, "Whether this client follows Live's selection."),
  panel: state(
    '/hs/panel/{id}',
    out.json<Panel>('{name, track, color, on, banks, bank, parameters, variations}'),
    'The selected device, or a pinned one.',
  ),
  pins: state('/hs/pins', out.json<DeviceLink[]>('[{id, name, color}]'), 'The pinned devices.'),
  shortcuts: state(
    '/hs/shortcuts',
    out.json<(DeviceLink | null)[]>('[{id, name, color} or null]'),
    'All eight shortcuts.',
  ),
  children: state(
    '/hs/children/{id}',
    out.json<TreeNode[]>('[{id, name, color, kind}]'),
    "The devices of an open track or chain, or an open rack's chains.",
  ),
}
