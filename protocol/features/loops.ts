// Gesture loops: a movement of a slot that repeats.
import { arg, slotChoice } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export interface GestureLoop {
  /** `waiting` for the first movement, or for Live to play. */
  status: 'waiting' | 'recording' | 'playing' | 'stopped'
  bars: number
  /** It repeats every `beats`, in phase with the song position `start`. */
  start: number
  beats: number
  /** The fader's position, 0 to 1, at evenly spaced times: enough to draw. */
  outline: number[]
}

export const loopsFeature = {
  commands: {
    loopRecord: command(
      '/hs/slot/{slot}/loop/record',
      arg.int('bars, 1 to 16', 1, 16),
      ['slots', 'record', 'track', 'now'],
      'Records the next movement of the slot, or of its X-Y pad, and then repeats it.',
    ),
    loopPlay: command(
      '/hs/slot/{slot}/loop/play',
      arg.flag,
      ['slots', 'play', 'track', 'now'],
      'Starts or stops its loop.',
    ),
    loopClear: command(
      '/hs/slot/{slot}/loop/clear',
      arg.trigger,
      ['slots', 'erase', 'set', 'now'],
      'Deletes its loop.',
    ),
    loopsStop: command('/hs/loops/stop', arg.trigger, ['slots', 'play', 'track', 'now'], 'Stops all loops.'),
  },
  states: {
    gestureLoop: state(
      '/hs/slot/{slot}/loop',
      out.json<GestureLoop>('{status, bars, start, beats, outline}'),
      "A slot's gesture loop.",
    ),
    loopsPlaying: state('/hs/loops', out.int, 'How many gesture loops are running.'),
  },
  topics: {
    loops: topic('slots', slotChoice, 'The gesture loops of the slots `[first, count]`, and of any `more`.'),
    loopCount: topic('slots', {}, 'How many loops run.', { standing: true }),
  },
}
