// Tracks and their strips, by id.
import * as v from 'valibot'
import { arg, field, stripWindow } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'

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
  /** The cue volume, on Main. */
  cue?: number
}

/** The sends to one return. */
export interface SendMix {
  /** The returns that this client may choose from, and the one on show. */
  returns: number[]
  to: number
  /** That return's own volume. */
  volume: number
  /** The tracks that feed it. */
  tracks: number[]
}

/** The position of 0 dB on a volume fader. */
export const UNITY = 0.85

/** The top of a meter in `/hs/meters`. */
export const METER_TOP = 99

/** What a meter's level means, from -70 dB or less at 0 to +6 dB at the top. */
export const meterDecibels = (level: number): number => (76 * level) / METER_TOP - 70

/** From Live's own 0 to 1. A level that is over 0 dB never rounds to one that is not. */
export function meterLevel(raw: number): number {
  const exact = Math.min(1, raw) * METER_TOP
  const level = Math.round(exact)
  // Live's 0 dB is itself rounded, and may read a hair over.
  return meterDecibels(exact) > 0.01 && meterDecibels(level) < 0 ? level + 1 : level
}

export const mixerFeature = {
  commands: {
    trackMute: command(
      '/hs/track/{track}/mute',
      arg.flag,
      ['mixer', 'play', 'track', 'now'],
      'Mutes a track, or not.',
    ),
    trackSolo: command(
      '/hs/track/{track}/solo',
      arg.flag,
      ['mixer', 'play', 'track', 'now'],
      "Solos it or not, obeying Live's exclusive solo.",
    ),
    trackInput: command(
      '/hs/track/{track}/input',
      arg.flag,
      ['mixer', 'play', 'track', 'now'],
      'Switches its input off, or back on.',
    ),
    trackCrossfade: command(
      '/hs/track/{track}/crossfade',
      arg.int('0 A, 1 neither, 2 B', 0, 2),
      ['mixer', 'play', 'track', 'now'],
      'Assigns it to the crossfader.',
    ),
    trackArm: command(
      '/hs/track/{track}/arm',
      arg.flag,
      [['mixer', 'clips'], 'record', 'track', 'now'],
      "Arms it or not, obeying Live's exclusive arm.",
    ),
    clearSolos: command(
      '/hs/solos/clear',
      arg.trigger,
      ['mixer', 'play', 'track', 'now'],
      'Switches off the solo of every track that this client may use.',
    ),
    trackReveal: command(
      '/hs/track/{track}/reveal',
      arg.trigger,
      [['mixer', 'clips', 'device'], 'play', 'track', 'now'],
      'Unfolds the groups that hide it, without selecting it.',
    ),
    trackRename: command(
      '/hs/track/{track}/rename',
      arg.name,
      [['mixer', 'clips'], 'edit', 'track', 'now'],
      'Renames it.',
    ),
    trackColor: command(
      '/hs/track/{track}/color',
      arg.color,
      [['mixer', 'clips'], 'edit', 'track', 'now'],
      'Colours it.',
    ),
  },
  states: {
    tracks: state('/hs/tracks', out.json<number[]>('[id]'), 'Tracks outside folded groups.'),
    trackCount: state('/hs/trackCount', out.int, 'How long `/hs/tracks` would be with no group folded.'),
    returns: state('/hs/returns', out.json<number[]>('[id]'), 'Return tracks.'),
    main: state('/hs/main', out.int, 'The Main track.'),
    track: state(
      '/hs/track/{track}',
      out.json<TrackHeader>('{name, color, kind, depth, folded}'),
      'A track on show; also each return while sends are.',
    ),
    strip: state(
      '/hs/strip/{track}',
      out.json<Strip>('{mute, mutedBySolo, solo, arm, crossfade, volume, pan, cue}'),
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
    trackGroups: state(
      '/hs/track/{track}/groups',
      out.json<number[]>('[id]'),
      'The groups around a strip on show, outermost first, if there are any.',
    ),
    groupStrips: state(
      '/hs/track/{track}/members',
      out.json<number[]>('[id]'),
      'A group, then every track in it, folded or not.',
    ),
    mixOverview: state(
      '/hs/overview',
      out.json<number[]>('[color]'),
      'The colours of tracks at even steps through the mixer, as they were when it was last asked for.',
    ),
    solos: state(
      '/hs/solos',
      out.json<{ id: number; name: string }[]>('[{id, name}]'),
      'The soloed tracks that this client may use.',
    ),
    sendMix: state('/hs/mix', out.json<SendMix>('{returns, to, volume, tracks}'), 'The sends to one return.'),
    mixSend: state(
      '/hs/mix/{track}',
      out.int,
      "The parameter id of a track's send to it, or 0 if it has no audio.",
    ),
    trackMeters: state(
      '/hs/meters/tracks',
      out.json<number[]>('[id, left, right, id, left, right, ...]'),
      'The meters of the topic `strips`, on the scale of `/hs/meters`.',
      { alone: true, every: 33 },
    ),
    crossfaderId: state('/hs/crossfader', out.int, "The crossfader's parameter id."),
    windowMeters: state(
      '/hs/meters',
      out.json<number[]>('[first strip, left, right, left, right, ...]'),
      "The window's meters, from 0 to 99 in even steps from -70 dB to +6 dB. 92 and above are over 0 dB.",
      { alone: true, every: 33 },
    ),
    stripMeter: state(
      '/hs/meter',
      out.json<number[]>('[left, right]'),
      "The selected track's meter, on the same scale.",
      { alone: true, every: 33 },
    ),
  },
  topics: {
    mixer: topic(
      'mixer',
      { window: stripWindow, sends: v.optional(v.boolean()), meters: v.optional(v.boolean()) },
      'The strips `[first, count]` of `/hs/tracks`, `/hs/returns` and `/hs/main`, end to end.',
    ),
    strips: topic(
      'mixer',
      {
        ids: v.pipe(v.array(field.whole(1)), v.maxLength(LIMITS.strips)),
        sends: v.optional(v.boolean()),
        meters: v.optional(v.boolean()),
      },
      'The strips of these tracks, wherever they are. Ask for it once in a watch.',
    ),
    group: topic('mixer', { id: field.whole(1) }, 'The tracks in a group.'),
    overview: topic('mixer', {}, 'Colours from all over the mixer.'),
    solos: topic('mixer', {}, 'The soloed tracks, on screen or not.'),
    sendMix: topic(
      ['mixer', 'monitor'],
      { to: field.whole(), window: stripWindow },
      'The sends to a return, or with `to` 0 to the first that this client may use, from the tracks `[first, count]` of `/hs/mix`.',
    ),
    crossfader: topic('mixer', {}, "The crossfader, and each strip's side of it."),
    strip: topic('mixer', {}, "The selected track's strip, with its sends, input and meter."),
  },
}
