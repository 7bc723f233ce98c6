// Connecting, and what a client looks at.
import * as v from 'valibot'
import { arg, field, gridWindow, stripWindow } from './arguments.ts'
import { command, out, state, type Area } from './define.ts'
import { LIMITS } from './limits.ts'

const greeting = arg.text(
  'version and flags, optional',
  v.nullable(v.pipe(v.union([v.string(), v.number()], 'expected text'), v.transform(String))),
)

/** Answered by the server, without the engine. */
export const networkCommands = {
  syn: command('/syn', greeting, 'Starts over: answered by `/ack`, `/sendState` and all state.'),
  ping: command('/ping', greeting, 'Answered by `/pong`. A text replaces the flags.'),
  connect: command(
    '/connect',
    arg.text('host:port', v.string('expected "host:port"')),
    "Sends replies to another port of the sender's own address.",
  ),
  loopProbe: command(
    '/loop',
    arg.latch,
    'With no argument, our own probe come back: output stops until the next `/connect`. With one, ignored.',
  ),
  batch: command(
    '/batch',
    arg.json('{address: argument}', v.record(v.string(), v.unknown(), 'expected an object')),
    'Runs each entry as a message, in order.',
  ),
  debugLog: command('/debug/log', arg.name, "Writes the text to the device's log."),
  debugIgnored: command('/debug/symbolCount', arg.latch, 'Ignored.', { aliases: ['/debug/bench'] }),
  heartbeat: command(
    '/hs/ping',
    arg.int('any number'),
    'Answered by `/hs/pong` at once. A client that has begun to send it and then stops is dropped.',
  ),
}

const PAGE_CLICKED = 'That page button was clicked on the device.'

const watch = v.strictObject(
  {
    /** The toolbar's addresses, `/songPos` among them. */
    transport: v.optional(v.boolean()),
    cues: v.optional(v.boolean()),
    /** `[first, count]`, from 1. */
    slots: v.optional(v.strictTuple([field.whole(1, LIMITS.slots), field.whole(0, LIMITS.slots)])),
    /** The selected device's panel, the pinned ones and the shortcuts. */
    device: v.optional(v.boolean()),
    current: v.optional(v.boolean()),
    /** The selected track's strip, with its sends, input and meter. */
    strip: v.optional(v.boolean()),
    /** A window on `/hs/tracks`, `/hs/returns` and `/hs/main`, end to end. */
    mixer: v.optional(stripWindow),
    sends: v.optional(v.boolean()),
    meters: v.optional(v.boolean()),
    crossfader: v.optional(v.boolean()),
    /** A window on `/hs/tracks` and `/hs/scenes`. */
    clips: v.optional(gridWindow),
    /** Track headers, in a window like the mixer's. */
    tree: v.optional(stripWindow),
    /** Tracks, racks and chains whose children are wanted. */
    open: v.optional(v.pipe(v.array(field.whole(1)), v.maxLength(LIMITS.openNodes))),
    /** Snapshots, fades and gesture loops. */
    perform: v.optional(v.boolean()),
  },
  'expected an object of known views',
)
export type Watch = v.InferOutput<typeof watch>

/** What the device lets one client do. */
export interface Rules {
  /** Stage lock: no deleting, remapping, renaming or stopping the transport. */
  locked: boolean
  /** While locked, no volume goes above 0 dB. */
  capVolume: boolean
  /** Null for all. */
  areas: Area[] | null
  /** Track names; null for all. A group's name takes in its members. */
  tracks: string[] | null
}
export const NO_RULES: Rules = { locked: false, capVolume: false, areas: null, tracks: null }

export interface SelfTestResult {
  fact: string
  finding: string
  ok: boolean
}

export const sessionCommands = {
  refresh: command('/btnRefresh', arg.trigger, 'Sends all state again.', { aliases: ['/initMenu'] }),
  mixerPage: command(
    '/page/mixer',
    arg.trigger,
    'The client shows its mixer: meters are those of the window.',
    { aliases: ['/page/session'], sticky: 'page' },
  ),
  otherPage: command(
    '/page/knobbler1',
    arg.trigger,
    'The client shows another page: meters are those of the selected track.',
    {
      aliases: ['/page/knobbler2', '/page/bluhand', '/page/clips', '/page/nav', '/page/setup'],
      sticky: 'page',
    },
  ),
  watch: command(
    '/hs/watch',
    arg.json(
      '{transport, cues, slots, device, current, strip, mixer, sends, meters, crossfader, clips, tree, open, perform}, each optional',
      watch,
    ),
    'Says all that the client shows, in place of the standard state. What is no longer shown is withdrawn: its address is sent with no argument.',
  ),
  sync: command(
    '/hs/sync',
    arg.int('any number'),
    'Answered by `/hs/synced` once all that was asked before it is done and sent.',
  ),
  selfTest: command('/hs/selfTest', arg.trigger, 'Tries, harmlessly, how this Live behaves.'),
}

export const sessionStates = {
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
  page_knobbler1: state('/page/knobbler1', out.none, PAGE_CLICKED, { event: true }),
  page_knobbler2: state('/page/knobbler2', out.none, PAGE_CLICKED, { event: true }),
  page_bluhand: state('/page/bluhand', out.none, PAGE_CLICKED, { event: true }),
  page_clips: state('/page/clips', out.none, PAGE_CLICKED, { event: true }),
  page_mixer: state('/page/mixer', out.none, PAGE_CLICKED, { event: true }),
  page_session: state('/page/session', out.none, PAGE_CLICKED, { event: true }),
  heartbeat: state('/hs/pong', out.int, 'The number of the `/hs/ping`.', { event: true, alone: true }),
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
  told: state('/hs/told', out.text, 'The outcome of a command, worth showing for a moment.', { event: true }),
  selfTestReport: state(
    '/hs/selfTest/report',
    out.json<SelfTestResult[]>('[{fact, finding, ok}]'),
    'The findings of `/hs/selfTest`.',
    { event: true },
  ),
}
