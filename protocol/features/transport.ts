// The transport. Most of its addresses are those of `knobbler/transport.ts`.
import * as v from 'valibot'
import { STOP_HOLD } from '../access.ts'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export const transportFeature = {
  commands: {
    resume: command(
      '/hs/continue',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Plays on from where Live stopped.',
    ),
    cueJump: command(
      '/hs/cue/{id}/jump',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Goes to a cue point; while Live plays, at the launch quantization.',
    ),
    transportTouch: command(
      '/hs/transport/touch',
      arg.flag,
      ['transport', 'play', 'clock', 'release'],
      'Says that a finger is on the tempo or the loop, so that one Undo takes back its whole drag.',
    ),
    launchGrid: command(
      '/hs/launchQuantization',
      arg.int('0 none, 1 8 bars, ... 4 one bar, ... 13 1/32', 0, 13),
      ['transport', 'play', 'clock', 'now'],
      "Sets Live's launch quantization.",
    ),
    setSignature: command(
      '/hs/signature',
      arg.json(
        '[numerator, denominator]',
        v.strictTuple(
          [field.whole(1, 99), v.picklist([1, 2, 4, 8, 16], 'the lower number is 1, 2, 4, 8 or 16')],
          'expected [numerator, denominator]',
        ),
      ),
      ['transport', 'edit', 'clock', 'now'],
      'Sets the time signature.',
    ),
    nudgeDown: command(
      '/hs/nudge/down',
      arg.flag,
      ['transport', 'play', 'clock', 'release'],
      'Has Live play a little slower while it is 1. A client that goes lets go.',
    ),
    nudgeUp: command(
      '/hs/nudge/up',
      arg.flag,
      ['transport', 'play', 'clock', 'release'],
      'The same, faster.',
    ),
    stopHeld: command(
      '/hs/stop/hold',
      arg.flag,
      ['transport', 'play', 'clock', 'now'],
      `A button: 1, then 0 at least ${STOP_HOLD} ms later, stops, under stage lock too.`,
    ),
  },
  states: {
    launchGrid: state('/hs/launchQuantization', out.int, "Live's launch quantization."),
    cueIds: state(
      '/hs/cues',
      out.json<number[]>('[id]'),
      'The ids of the cue points, in the order of `/cuePoints`.',
    ),
  },
  topics: {
    transport: topic('transport', {}, "The transport's addresses, `/songPos` among them."),
    launchGrid: topic('transport', {}, 'The launch quantization.'),
    cues: topic('transport', {}, 'The cue points.'),
  },
}
