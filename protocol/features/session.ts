// What every client of our own API is told and may ask.
import * as v from 'valibot'
import type { Rules } from '../access.ts'
import { arg, stripWindow } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export interface SelfTestResult {
  fact: string
  finding: string
  ok: boolean
}

/** `epoch` names the engine whose ids `made` holds. */
export interface Choices {
  epoch: string
  made: Record<string, unknown>
}

export const sessionFeature = {
  commands: {
    sync: command(
      '/hs/sync',
      arg.int('any number'),
      ['any', 'look', 'client', 'ordered'],
      'Answered by `/hs/synced` once all that was asked before it is done and sent.',
    ),
    selfTest: command(
      '/hs/selfTest',
      arg.trigger,
      ['any', 'look', 'client', 'ordered'],
      'Tries, harmlessly, how this Live behaves.',
    ),
    choose: command(
      '/hs/choose',
      arg.json(
        'the last /hs/choices',
        v.strictObject(
          { epoch: v.string(), made: v.record(v.string(), v.unknown()) },
          'expected the last /hs/choices',
        ),
      ),
      ['any', 'look', 'client', 'always'],
      "Takes up a client's locks, follow, banks and searches after a reconnect. Send it just before `/hs/watch`.",
    ),
  },
  states: {
    liveAnswers: state('/hs/live', out.flag, 'Whether Live is answering the server.'),
    synced: state('/hs/synced', out.int, 'The number of the `/hs/sync`.', { event: true }),
    rules: state(
      '/hs/rules',
      out.json<Rules>('{locked, capVolume, areas, tracks}'),
      'What this client may do.',
    ),
    notice: state(
      '/hs/notice',
      out.text,
      'A lasting problem with what the set has stored; withdrawn when there is none.',
    ),
    told: state('/hs/told', out.text, 'The outcome of a command, worth showing for a moment.', {
      event: true,
    }),
    selfTestReport: state(
      '/hs/selfTest/report',
      out.json<SelfTestResult[]>('[{fact, finding, ok}]'),
      'The findings of `/hs/selfTest`.',
      { event: true },
    ),
    choices: state(
      '/hs/choices',
      out.json<Choices>('{epoch, made}'),
      'What this client has chosen, to keep as it is and send back in `/hs/choose`.',
    ),
    allTracks: state(
      '/hs/tracks/all',
      out.json<number[]>('[id]'),
      'Every track, those in folded groups too, then the returns and Main.',
    ),
  },
  topics: {
    allTracks: topic(
      'every',
      { window: stripWindow },
      'The headers `[first, count]` of `/hs/tracks/all`, for choosing the tracks of a limited tablet.',
    ),
    choices: topic('any', {}, 'What this client has chosen, for `/hs/choose`.'),
  },
}
