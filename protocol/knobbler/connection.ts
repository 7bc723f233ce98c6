// The handshake, which the server answers by itself.
import * as v from 'valibot'
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

const greeting = arg.text(
  'version and flags, optional',
  v.nullable(v.pipe(v.union([v.string(), v.number()], 'expected text'), v.transform(String))),
)

export const knobblerConnection = {
  commands: {
    syn: command(
      '/syn',
      greeting,
      ['any', 'look', 'client', 'now'],
      'Starts over: answered by `/ack`, `/sendState` and all state.',
    ),
    ping: command(
      '/ping',
      greeting,
      ['any', 'look', 'client', 'now'],
      'Answered by `/pong`. A text replaces the flags.',
    ),
    connect: command(
      '/connect',
      arg.text('host:port', v.string('expected "host:port"')),
      ['any', 'look', 'client', 'now'],
      "Sends replies to another port of the sender's own address.",
    ),
    loopProbe: command(
      '/loop',
      arg.latch,
      ['any', 'look', 'client', 'now'],
      'With no argument, our own probe come back: output stops until the next `/connect`. With one, ignored.',
    ),
    batch: command(
      '/batch',
      arg.json('{address: argument}', v.record(v.string(), v.unknown(), 'expected an object')),
      ['any', 'look', 'client', 'now'],
      'Runs each entry as a message, in order.',
    ),
    debugLog: command(
      '/debug/log',
      arg.name,
      ['any', 'look', 'client', 'now'],
      "Writes the text to the device's log.",
    ),
    debugIgnored: command('/debug/symbolCount', arg.latch, ['any', 'look', 'client', 'now'], 'Ignored.', {
      aliases: ['/debug/bench'],
    }),
  },
  states: {
    ack: state('/ack', out.text, 'The API level and flags. Forget all state: it follows anew.', {
      event: true,
      alone: true,
    }),
    pong: state('/pong', out.text, 'The same text as `/ack`.', { event: true, alone: true }),
    sendState: state('/sendState', out.int, 'Asks the client to send its page and windows again.', {
      event: true,
      alone: true,
    }),
    deviceVersion: state('/deviceVersion', out.text, '`Handspan-v` and the API level.'),
    error: state('/error', out.text, '`<address>: <cause>`, to the sender alone. Nothing changed in Live.', {
      event: true,
      alone: true,
    }),
    loopProbe: state('/loop', out.none, 'With no argument, a probe after `/connect`. Never send it back.', {
      event: true,
      alone: true,
    }),
  },
}
