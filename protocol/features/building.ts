// Building the set, and getting ready to record in it.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export const ROUTINGS = ['input', 'inputChannel', 'output', 'outputChannel'] as const

export interface Routing {
  choices: string[]
  /** From 0; -1 for none of them. */
  chosen: number
}

export type TrackRoutings = Partial<Record<(typeof ROUTINGS)[number], Routing>> & {
  /** In, Auto, Off. */
  monitoring?: number
}

export interface RecordSettings {
  punchIn: boolean
  punchOut: boolean
  automationArm: boolean
  /** 0 for none, then as for `/hs/cell/{track}/{scene}/quantize`. */
  quantization: number
  /** Set in Live alone. */
  countInBars: number
}

const TRACKS = ['mixer', 'clips', 'device'] as const
const RECORDING = ['transport', 'record', 'set', 'now'] as const

export const buildingFeature = {
  commands: {
    newTrack: command(
      '/hs/newTrack',
      arg.text('midi, audio or return', v.picklist(['midi', 'audio', 'return'])),
      [TRACKS, 'edit', 'set', 'ordered'],
      'Adds a track at the end, and selects it. Answered by `/hs/made`.',
    ),
    trackDuplicate: command(
      '/hs/track/{track}/duplicate',
      arg.trigger,
      [TRACKS, 'edit', 'set', 'ordered'],
      'Duplicates it.',
    ),
    trackDelete: command(
      '/hs/track/{track}/delete',
      arg.trigger,
      [TRACKS, 'erase', 'set', 'ordered'],
      'Deletes it, and for a group all that is in it.',
    ),
    newScene: command(
      '/hs/newScene',
      arg.trigger,
      ['clips', 'record', 'set', 'ordered'],
      'Adds a scene at the end.',
    ),
    sceneDuplicate: command(
      '/hs/scene/{scene}/duplicate',
      arg.trigger,
      ['clips', 'record', 'set', 'ordered'],
      'Duplicates it.',
    ),
    insertDevice: command(
      '/hs/track/{track}/insertDevice',
      arg.name,
      ['device', 'edit', 'track', 'ordered'],
      "Adds one of Live's own devices, by its name in the browser, where its kind belongs.",
    ),
    deviceDelete: command(
      '/hs/panel/{id}/deleteDevice',
      arg.trigger,
      ['device', 'erase', 'track', 'ordered'],
      'Deletes the device.',
    ),
    deviceMove: command(
      '/hs/panel/{id}/moveDevice',
      arg.int('place, from 0'),
      ['device', 'edit', 'track', 'ordered'],
      'Moves the device among its neighbours.',
    ),
    trackRoute: command(
      '/hs/track/{track}/route',
      arg.json(
        '{what, index, name}',
        v.strictObject({ what: v.picklist(ROUTINGS), index: field.whole(), name: field.name }),
      ),
      ['mixer', 'edit', 'track', 'now'],
      'Chooses its `input`, `inputChannel`, `output` or `outputChannel`, if that choice still has this name.',
    ),
    trackMonitor: command(
      '/hs/track/{track}/monitor',
      arg.int('0 In, 1 Auto, 2 Off', 0, 2),
      ['mixer', 'play', 'track', 'now'],
      'Sets its monitoring.',
    ),
    punchIn: command('/hs/punchIn', arg.flag, RECORDING, 'Punch in.'),
    punchOut: command('/hs/punchOut', arg.flag, RECORDING, 'Punch out.'),
    automationArm: command('/hs/automationArm', arg.flag, RECORDING, 'Automation arm.'),
    recordQuantization: command(
      '/hs/recordQuantization',
      arg.int('0 for none, to 8', 0, 8),
      RECORDING,
      'Record quantization.',
    ),
    retake: command(
      '/hs/retake',
      arg.trigger,
      ['clips', 'erase', 'track', 'ordered'],
      "Discards the sender's last take, and records there again.",
    ),
  },
  states: {
    trackRoutings: state(
      '/hs/track/{track}/routings',
      out.json<TrackRoutings>('{input, inputChannel, output, outputChannel, monitoring}'),
      'Each routing that it has, as `{choices, chosen}`.',
    ),
    inputMeter: state('/hs/track/{track}/inputMeter', out.float, 'Its input level, 0 to 1.', { every: 60 }),
    recordSettings: state(
      '/hs/recordSettings',
      out.json<RecordSettings>('{punchIn, punchOut, automationArm, quantization, countInBars}'),
      'How Live records.',
    ),
    countingIn: state('/hs/countingIn', out.int, 'While Live counts in: how many bars that takes.'),
    lastTake: state(
      '/hs/lastTake',
      out.text,
      "The name of the track of this client's last take, while it can be discarded.",
    ),
  },
  topics: {
    routings: topic('mixer', { id: field.whole(1) }, "One track's routings and input level."),
    recordSettings: topic('transport', {}, 'How Live records.'),
    countIn: topic('transport', {}, 'Whether Live is counting in.'),
    lastTake: topic('clips', {}, 'The take that `/hs/retake` would discard.'),
  },
}
