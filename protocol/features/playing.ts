// Playing notes now. The server sends them to the device's MIDI output, and the engine only routes that.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command } from '../declare.ts'

const PLAY = ['clips', 'record', 'track', 'now'] as const

const key = [field.whole(0, 127), field.whole(0, 127)] as const
const note = v.union(
  [v.strictTuple(key), v.strictTuple([...key, field.number(0, 1e15)])],
  'expected [pitch, velocity], each from 0 to 127',
)

export const routeFeature = {
  commands: {
    playOn: command(
      '/hs/track/{track}/playOn',
      arg.trigger,
      PLAY,
      "Routes the device's MIDI output to the track and arms it, as the first note there does. It is an undo step.",
    ),
  },
  states: {},
}

export const playingFeature = {
  commands: {
    note: command(
      '/hs/track/{track}/note',
      arg.json('[pitch, velocity], or [pitch, velocity, ms]', note),
      PLAY,
      "Plays a note now; velocity 0 ends it. Given the sender's own clock in milliseconds, a note that arrives late is dropped. Over UDP a note ends by itself after a minute.",
      { ends: ([, velocity]) => velocity === 0 },
    ),
    bend: command(
      '/hs/notes/bend',
      arg.fader(-1, 1),
      ['clips', 'record', 'client', 'now'],
      "Bends the pitch of the sender's notes.",
      { ends: (amount) => amount === 0 },
    ),
    sustain: command(
      '/hs/notes/sustain',
      arg.flag,
      ['clips', 'record', 'client', 'release'],
      "While it is on, the sender's notes go on sounding.",
    ),
    repeat: command(
      '/hs/notes/repeat',
      arg.float(0, 4, 'beats, or 0 for off'),
      ['clips', 'record', 'client', 'now'],
      "Repeats the sender's held notes, in time with Live.",
    ),
  },
  states: {},
}
