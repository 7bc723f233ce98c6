// Selecting tracks and devices.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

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

const id = arg.int('object id', 1)

export const knobblerNavigation = {
  commands: {
    gotoDevice: command(
      '/gotoDevice',
      id,
      ['device', 'play', 'track', 'now'],
      'Selects a device and its track, unfolding groups.',
    ),
    gotoChain: command(
      '/gotoChain',
      id,
      ['device', 'play', 'track', 'now'],
      'Selects a chain and its first device.',
    ),
    hideChains: command(
      '/hideChains',
      id,
      ['device', 'play', 'track', 'now'],
      "Hides the devices of a rack's chains.",
    ),
    previousDevice: command(
      '/bPrevDev',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Selects the device to the left.',
    ),
    nextDevice: command(
      '/bNextDev',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      'Selects the device to the right.',
    ),
    gotoTrack: command(
      '/gotoTrack',
      id,
      [['device', 'mixer', 'clips', 'slots'], 'play', 'track', 'now'],
      'Selects a track, unfolding groups.',
    ),
    previousTrack: command(
      '/bPrevTrack',
      arg.trigger,
      [['device', 'mixer', 'clips', 'slots'], 'play', 'track', 'now'],
      'Selects the track to the left.',
    ),
    nextTrack: command(
      '/bNextTrack',
      arg.trigger,
      [['device', 'mixer', 'clips', 'slots'], 'play', 'track', 'now'],
      'Selects the track to the right.',
    ),
    toggleGroup: command(
      '/toggleGroup',
      id,
      [['mixer', 'clips', 'device'], 'play', 'track', 'now'],
      'Folds or unfolds a group track.',
    ),
    focusLock: command(
      '/focusLock',
      arg.flag,
      ['any', 'look', 'client', 'always'],
      "1 follows and sets Live's selection. 0 gives this client a selection of its own. Always answered.",
      { sticky: 'focus' },
    ),
  },
  states: {
    selectedTrack: state('/nav/currTrackId', out.int, 'The selected track.'),
    selectedDevice: state('/nav/currDeviceId', out.int, 'The selected device; -1 for none.'),
    navDevices: state(
      '/nav/devices',
      out.json<NavRow[]>('[[type, id, name, colour, indent, rawIndent, parent]]'),
      "The selected device's racks and chains, its siblings, and its own chains.",
      { nav: true },
    ),
    focusLock: state('/focusLock', out.flag, "Whether this client follows Live's selection."),
  },
}
