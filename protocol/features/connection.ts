// The heartbeat, which the server answers by itself.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

export const connectionFeature = {
  commands: {
    heartbeat: command(
      '/hs/ping',
      arg.int('any number'),
      ['any', 'look', 'client', 'now'],
      'Answered by `/hs/pong` at once. A client that has begun to send it and then stops is dropped.',
    ),
  },
  states: {
    heartbeat: state('/hs/pong', out.int, 'The number of the `/hs/ping`.', { event: true, alone: true }),
  },
}
