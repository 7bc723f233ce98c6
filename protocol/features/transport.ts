// The transport. Most of its addresses are those of `knobbler/transport.ts`.
import { STOP_HOLD } from '../access.ts'
import { arg } from '../arguments.ts'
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
    stopHeld: command(
      '/hs/stop/hold',
      arg.flag,
      ['transport', 'play', 'clock', 'now'],
      `A button: 1, then 0 at least ${STOP_HOLD} ms later, stops, under stage lock too.`,
    ),
  },
  states: {
    cueIds: state(
      '/hs/cues',
      out.json<number[]>('[id]'),
      'The ids of the cue points, in the order of `/cuePoints`.',
    ),
  },
  topics: {
    transport: topic('transport', {}, "The transport's addresses, `/songPos` among them."),
    cues: topic('transport', {}, 'The cue points.'),
  },
}
