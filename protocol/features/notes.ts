// A clip's notes and settings.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'
import type { DrumPad } from '../controls.ts'

/** Times are in beats. `chance` is from 0 to 1. */
export type Note = [
  id: number,
  pitch: number,
  start: number,
  duration: number,
  velocity: number,
  chance: number,
  muted: 0 | 1,
]

/** The selected track and scene, which the Notes page shows. */
export interface NoteTarget {
  track: number
  scene: number
  row: number
  /** 0 for an empty slot. */
  clip: number
  /** What the track takes. */
  takes: 'midi' | 'audio' | 'none'
  frozen: boolean
  hasInstrument: boolean
}

export interface Scale {
  /** 0 is C. */
  root: number
  name: string
  intervals: number[]
}

const LONGEST = 65_536
const time = field.number(-8192, LONGEST)

const clipSettings = {
  looping: field.flag,
  loopStart: time,
  loopEnd: time,
  start: time,
  end: time,
  /** Trigger, Gate, Toggle, Repeat. */
  launchMode: field.whole(0, 3),
  /** 0 is the song's; the rest are one more than the song's numbers. */
  quantization: field.whole(0, 14),
  legato: field.flag,
  off: field.flag,
  gain: field.number(0, 1),
  pitch: field.whole(-48, 48),
  warping: field.flag,
  warpMode: field.whole(0, 6),
}
export type ClipSettings = v.InferOutput<v.ObjectSchema<typeof clipSettings, undefined>>
type AudioSetting = 'gain' | 'pitch' | 'warping' | 'warpMode'

export interface ClipFacts extends Omit<ClipSettings, AudioSetting> {
  name: string
  color: number
  signature: [number, number]
  recording: boolean
  audio?: Pick<ClipSettings, AudioSetting> & { gainText: string; warpModes: number[] }
}

const fields = {
  pitch: field.whole(0, 127),
  start: time,
  duration: field.number(1 / 1024, LONGEST),
  velocity: field.number(1, 127),
  chance: field.number(0, 1),
}

const some = <Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> =>
  v.pipe(
    v.array(item, 'expected a list'),
    v.minLength(1, 'the list is empty'),
    v.maxLength(LIMITS.notes, `one edit takes at most ${LIMITS.notes} notes`),
  )

const newNote = v.strictObject({
  ...fields,
  velocity: v.optional(fields.velocity),
  chance: v.optional(fields.chance),
})
const changedNote = v.strictObject({ ...v.partial(v.object(fields)).entries, id: field.whole() })
export type NewNote = v.InferOutput<typeof newNote>
export type ChangedNote = v.InferOutput<typeof changedNote>

const newNotes = arg.json('[{pitch, start, duration, velocity, chance}]', some(newNote))
const EDIT = ['clips', 'edit', 'track', 'now'] as const
const ERASE = ['clips', 'erase', 'track', 'now'] as const
const id = field.whole(1)

export const notesFeature = {
  commands: {
    cellNew: command(
      '/hs/cell/{track}/{scene}/new',
      arg.int('bars', 1, 256),
      ['clips', 'record', 'track', 'now'],
      'Makes an empty MIDI clip.',
    ),
    cellAddNotes: command(
      '/hs/cell/{track}/{scene}/notes/add',
      newNotes,
      EDIT,
      `Adds up to ${LIMITS.notes} notes, and on an empty slot makes the clip. A note ends where the next of its pitch begins, and one that would cut another short is refused.`,
    ),
    cellCopy: command(
      '/hs/cell/{track}/{scene}/copy',
      arg.json('{track, scene}', v.strictObject({ track: id, scene: id })),
      ['clips', 'record', 'track', 'now'],
      'Copies its clip to that empty slot.',
    ),
    notesAdd: command(
      '/hs/clip/{id}/notes/add',
      newNotes,
      EDIT,
      'The same as for a cell, but only while that clip is there.',
    ),
    notesChange: command(
      '/hs/clip/{id}/notes/change',
      arg.json('[{id, pitch, start, duration, velocity, chance}]', some(changedNote)),
      EDIT,
      'Changes just those values of the notes with these ids.',
    ),
    notesCopy: command(
      '/hs/clip/{id}/notes/copy',
      arg.json('{ids, later}', v.strictObject({ ids: some(field.whole()), later: time })),
      EDIT,
      'Copies these notes, with all their values, so many beats later.',
    ),
    notesRemove: command(
      '/hs/clip/{id}/notes/remove',
      arg.json('[note id]', some(field.whole())),
      ERASE,
      'Deletes these notes.',
    ),
    notesClear: command('/hs/clip/{id}/notes/clear', arg.trigger, ERASE, 'Deletes all its notes.'),
    clipSet: command(
      '/hs/clip/{id}/set',
      arg.json(
        '{looping, loopStart, loopEnd, start, end, launchMode, quantization, legato, off, gain, pitch, warping, warpMode}, each optional',
        v.partial(v.strictObject(clipSettings)),
      ),
      EDIT,
      "Changes the clip's settings. The last four are for audio.",
    ),
    sceneSelect: command(
      '/hs/scene/{scene}/select',
      arg.trigger,
      ['clips', 'play', 'client', 'now'],
      "Selects the scene: in Live, or for a client that does not follow Live's selection, for that client.",
    ),
    chainMute: command(
      '/hs/chain/{id}/mute',
      arg.flag,
      ['mixer', 'play', 'track', 'now'],
      "Mutes a rack's chain, or a drum pad.",
    ),
    chainSolo: command('/hs/chain/{id}/solo', arg.flag, ['mixer', 'play', 'track', 'now'], 'Solos it.'),
  },
  states: {
    noteTarget: state(
      '/hs/notes/target',
      out.json<NoteTarget>('{track, scene, row, clip, takes, frozen, hasInstrument}'),
      'The selected slot.',
    ),
    drumPads: state(
      '/hs/track/{track}/pads',
      out.json<DrumPad[]>('[{note, name, color, chain, mute, solo}]'),
      "The filled pads of the track's Drum Rack, if it has one.",
    ),
    scale: state('/hs/scale', out.json<Scale>('{root, name, intervals}'), "Live's scale."),
    clip: state(
      '/hs/clip/{id}',
      out.json<ClipFacts>('{name, color, signature, recording, audio, and its settings}'),
      'A clip.',
    ),
    clipPosition: state('/hs/clip/{id}/position', out.float, 'Its playhead, while it plays.', { every: 40 }),
    notes: state(
      '/hs/clip/{id}/notes/{index}',
      out.json<Note[]>('[[id, pitch, start, duration, velocity, chance, muted]]'),
      `The notes that start in one block of ${LIMITS.blockBeats} beats. Block 0 has those before the clip's beginning too.`,
    ),
  },
  topics: {
    noteTarget: topic('clips', {}, 'The selected slot, the pads of its track, and the scale.'),
    clip: topic('clips', { id }, "One clip's settings and playhead."),
    notes: topic(
      'clips',
      { id, window: v.strictTuple([field.whole(), field.whole(0, 64)]) },
      "The blocks `[first, count]` of a clip's notes.",
    ),
  },
}
