// Tracks and their strips: the selected one at `/mixer/...`, any at `/mixer/N/...`, and by id.
import { arg, stripWindow } from './arguments.ts'
import { command, out, state, within } from './define.ts'

export type TrackRow = [type: number, id: number, name: string, color: string, null, null, group: number]

export interface TrackHeader {
  name: string
  color: number
  kind: 'track' | 'group' | 'return' | 'main'
  /** How many groups enclose it. */
  depth: number
  folded: boolean
}

/** A control that does not apply is left out. Each parameter has a `/hs/level`. */
export interface Strip {
  mute?: boolean
  mutedBySolo?: boolean
  solo?: boolean
  arm?: boolean
  /** 0 A, 1 neither, 2 B. */
  crossfade?: number
  /** From 0 to 1, with 0 dB at `UNITY`. */
  volume?: number
  /** Its centre is position 0.5. */
  pan?: number
}

/** The position of 0 dB on a volume fader. */
export const UNITY = 0.85

const fader = { stream: true, echo: 300 } as const
const pan = arg.fader(-1, 1)

export const mixerCommands = {
  requestTracks: command('/requestVisibleTracks', arg.trigger, 'Sends `/visibleTracks` again.'),
  ...within('mixer', {
    mixerView: command(
      '/mixerView',
      arg.json('[left, count]', stripWindow),
      'The strips on show, by their place in `/visibleTracks`. `[0, 0]` closes the mixer.',
      { sticky: 'mixerView' },
    ),
    metersOn: command('/mixerMeters', arg.flag, 'Switches meters on or off. They start off.', {
      sticky: 'meters',
    }),
    crossfader: command('/mixer/crossfader', pan, 'Moves the crossfader.', fader),
    crossfaderDefault: command('/mixer/crossfaderDefault', arg.trigger, 'Centres it.'),

    volume: command('/mixer/vol', arg.fader(), "Sets the selected track's volume; 0.85 is 0 dB.", fader),
    volumeDefault: command('/mixer/volDefault', arg.trigger, 'Resets it.'),
    pan: command('/mixer/pan', pan, 'Sets its pan.', fader),
    panDefault: command('/mixer/panDefault', arg.trigger, 'Centres it.'),
    send: command('/mixer/send{send}', arg.fader(), 'Sets a send.', fader),
    sendDefault: command('/mixer/sendDefault{send}', arg.trigger, 'Resets a send.'),
    toggleMute: command('/mixer/toggleMute', arg.trigger, 'Mutes or unmutes it.'),
    toggleSolo: command('/mixer/toggleSolo', arg.trigger, "Solos it or not, obeying Live's exclusive solo."),
    arm: command(
      '/mixer/enableRecord',
      arg.trigger,
      "Arms it, obeying Live's exclusive arm, and restores its input.",
      { guard: 'record' },
    ),
    disarm: command('/mixer/disableRecord', arg.trigger, 'Disarms it.', { guard: 'record' }),
    disableInput: command(
      '/mixer/disableInput',
      arg.trigger,
      'Sets its input to none, and remembers what it was.',
    ),
    toggleInput: command('/toggleInput', arg.latch, 'Switches its input off, or back on.'),
    toggleSideA: command(
      '/mixer/toggleXFadeA',
      arg.trigger,
      'Puts it on side A of the crossfader, or on neither.',
    ),
    toggleSideB: command('/mixer/toggleXFadeB', arg.trigger, 'The same for side B.'),

    stripVolume: command(
      '/mixer/{strip}/vol',
      arg.fader(),
      'Sets the volume of any strip, on show or not.',
      fader,
    ),
    stripVolumeDefault: command('/mixer/{strip}/volDefault', arg.trigger, 'Resets it.'),
    stripPan: command('/mixer/{strip}/pan', pan, 'Sets its pan.', fader),
    stripPanDefault: command('/mixer/{strip}/panDefault', arg.trigger, 'Centres it.'),
    stripSend: command('/mixer/{strip}/send{send}', arg.fader(), 'Sets a send.', fader),
    stripSendDefault: command('/mixer/{strip}/sendDefault{send}', arg.trigger, 'Resets a send.'),
    stripToggleMute: command('/mixer/{strip}/toggleMute', arg.trigger, 'Mutes or unmutes it.'),
    stripToggleSolo: command('/mixer/{strip}/toggleSolo', arg.trigger, 'Solos it or not.'),
    stripArm: command('/mixer/{strip}/enableRecord', arg.trigger, 'Arms it and restores its input.', {
      guard: 'record',
    }),
    stripDisarm: command('/mixer/{strip}/disableRecord', arg.trigger, 'Disarms it.', { guard: 'record' }),
    stripDisableInput: command('/mixer/{strip}/disableInput', arg.trigger, 'Sets its input to none.'),
    stripToggleSideA: command(
      '/mixer/{strip}/toggleXFadeA',
      arg.trigger,
      'Puts it on side A, or on neither.',
    ),
    stripToggleSideB: command('/mixer/{strip}/toggleXFadeB', arg.trigger, 'The same for side B.'),

    trackMute: command('/hs/track/{track}/mute', arg.flag, 'Mutes a track, or not.'),
    trackSolo: command('/hs/track/{track}/solo', arg.flag, "Solos it or not, obeying Live's exclusive solo."),
    trackInput: command('/hs/track/{track}/input', arg.flag, 'Switches its input off, or back on.'),
    trackCrossfade: command(
      '/hs/track/{track}/crossfade',
      arg.int('0 A, 1 neither, 2 B', 0, 2),
      'Assigns it to the crossfader.',
    ),
  }),
  trackArm: command('/hs/track/{track}/arm', arg.flag, "Arms it or not, obeying Live's exclusive arm.", {
    guard: 'record',
  }),
  trackMapMute: command(
    '/hs/track/{track}/mapMute',
    arg.int('slot, 1 to 32', 1, 32),
    "Maps the track's activator to a slot.",
    { guard: 'edit' },
  ),
  trackRename: command('/hs/track/{track}/rename', arg.name, 'Renames it.', { guard: 'edit' }),
  trackColor: command('/hs/track/{track}/color', arg.color, 'Colours it.', { guard: 'edit' }),
}

export const mixerStates = {
  visibleTracks: state(
    '/visibleTracks',
    out.json<TrackRow[]>('[[type, id, name, colour, null, null, group]]'),
    'Tracks outside folded groups, then returns, then Main.',
    { chunked: true },
  ),
  sendCount: state('/mixer/numSends', out.int, 'How many return tracks there are.'),
  returnColors: state('/mixer/returnTrackColors', out.json<string[]>('["#RRGGBB"]'), 'Always twelve.'),
  soloCount: state('/mixer/soloCount', out.int, 'How many tracks and returns are soloed.'),
  metersOn: state('/mixerMeters', out.flag, 'Whether meters are on.', { aliases: ['/sidebarMeters'] }),
  meters: state(
    '/mixer/meters',
    out.json<number[]>('[left, right, level, ...]'),
    "Strip N at offset 3N, up to the window's last strip; the selected track's three while no window is open.",
    { alone: true, every: 30 },
  ),

  trackType: state('/mixer/type', out.int, 'The selected track is 0 a track, 2 a return, 3 Main, 4 a group.'),
  trackColor: state('/mixer/trackColor', out.int, 'Its colour, as an RGB integer.'),
  frozen: state('/track/isFrozen', out.flag, 'Whether it is frozen.'),
  volume: state('/mixer/vol', out.float, 'Its volume.'),
  volumeText: state('/mixer/volStr', out.text, 'Its volume as text.'),
  pan: state('/mixer/pan', out.float, 'Its pan, -1 to 1.'),
  panText: state('/mixer/panStr', out.text, 'Its pan as text.'),
  send: state('/mixer/send{send}', out.float, 'A send; 0 where there is none.'),
  mute: state('/mixer/mute', out.flag, '1 when muted, by its switch or by a solo elsewhere.'),
  solo: state('/mixer/solo', out.flag, 'Whether it is soloed.'),
  arm: state('/mixer/recordArm', out.flag, 'Whether it is armed.'),
  input: state('/mixer/inputEnabled', out.flag, 'Whether it has an input.', { aliases: ['/toggleInput'] }),
  hasOutput: state('/mixer/hasOutput', out.flag, 'Whether it puts out audio.'),
  sideA: state('/mixer/xFadeA', out.flag, 'Whether it is on side A.'),
  sideB: state('/mixer/xFadeB', out.flag, 'Whether it is on side B.'),
  crossfader: state(
    '/mixer/crossfader',
    out.float,
    "0 A, 1 neither, 2 B; with Main selected, the crossfader's position, -1 to 1.",
  ),

  stripName: state('/mixer/{strip}/name', out.text, "The strip's name."),
  stripColor: state('/mixer/{strip}/color', out.text, 'Its colour, as `RRGGBB`.'),
  stripType: state('/mixer/{strip}/type', out.int, 'As `/mixer/type`.'),
  stripVolume: state('/mixer/{strip}/vol', out.float, 'Its volume.'),
  stripVolumeText: state('/mixer/{strip}/volStr', out.text, 'Its volume as text.'),
  stripAutomation: state('/mixer/{strip}/volAuto', out.int, "Its volume's automation, as for slots."),
  stripPan: state('/mixer/{strip}/pan', out.float, 'Its pan, -1 to 1.'),
  stripPanText: state('/mixer/{strip}/panStr', out.text, 'Its pan as text.'),
  stripSend: state('/mixer/{strip}/send{send}', out.float, 'A send.'),
  stripMute: state('/mixer/{strip}/mute', out.flag, '1 when muted, by its switch or by a solo elsewhere.'),
  stripSolo: state('/mixer/{strip}/solo', out.flag, 'Whether it is soloed.'),
  stripArm: state('/mixer/{strip}/recordArm', out.flag, 'Whether it is armed.'),
  stripInput: state('/mixer/{strip}/inputEnabled', out.flag, 'Whether it has an input.'),
  stripHasOutput: state('/mixer/{strip}/hasOutput', out.flag, 'Whether it puts out audio.'),
  stripSideA: state('/mixer/{strip}/xFadeA', out.flag, 'Whether it is on side A.'),
  stripSideB: state('/mixer/{strip}/xFadeB', out.flag, 'Whether it is on side B.'),

  tracks: state('/hs/tracks', out.json<number[]>('[id]'), 'Tracks outside folded groups.'),
  returns: state('/hs/returns', out.json<number[]>('[id]'), 'Return tracks.'),
  main: state('/hs/main', out.int, 'The Main track.'),
  track: state(
    '/hs/track/{track}',
    out.json<TrackHeader>('{name, color, kind, depth, folded}'),
    'A track on show; also each return while sends are.',
  ),
  strip: state(
    '/hs/strip/{track}',
    out.json<Strip>('{mute, mutedBySolo, solo, arm, crossfade, volume, pan}'),
    'Its switches, and the ids of its faders.',
  ),
  sends: state(
    '/hs/strip/{track}/sends',
    out.json<number[]>('[id]'),
    'Its sends, in the order of `/hs/returns`.',
  ),
  trackInput: state(
    '/hs/strip/{track}/input',
    out.flag,
    'Whether the selected track has an input, if it can have one.',
  ),
  trackFrozen: state('/hs/strip/{track}/frozen', out.flag, 'Whether the selected track is frozen.'),
  crossfaderId: state('/hs/crossfader', out.int, "The crossfader's parameter id."),
  windowMeters: state(
    '/hs/meters',
    out.json<number[]>('[first strip, left, right, left, right, ...]'),
    "The window's meters, 0 to 99.",
    { alone: true, every: 33 },
  ),
  stripMeter: state(
    '/hs/meter',
    out.json<number[]>('[left, right]'),
    "The selected track's meter, 0 to 99.",
    { alone: true, every: 33 },
  ),
}
