// The transport, the arrangement loop and cue points.
import { arg } from './arguments.ts'
import { command, out, state, within } from './define.ts'

export interface Cue {
  idx: number
  name: string
  time: number
  /** Bar, beat and sixteenth, each from 1. */
  disp: string
}

const cue = arg.int('cue, from 0')
/** Live's arrangement ends here. */
const LAST_BEAT = 1_576_800
const beats = arg.fader(0, LAST_BEAT)
const record = { guard: 'record' } as const

export const transportCommands = within('transport', {
  play: command('/bCtlPlay', arg.trigger, 'Starts playing.'),
  stop: command('/bCtlStop', arg.trigger, 'Stops.', { guard: 'stop' }),
  toggleRecord: command('/bCtlRec', arg.trigger, 'Switches arrangement record.', record),
  toggleMetronome: command('/metronome', arg.latch, 'Switches the metronome.'),
  toggleLoop: command('/btnLoop', arg.trigger, 'Switches the arrangement loop.'),
  toggleOverdub: command('/btnArrangementOverdub', arg.trigger, 'Switches arrangement overdub.', record),
  toggleSessionRecord: command('/btnSessionRecord', arg.trigger, 'Switches session record.', record),
  tapTempo: command('/tapTempo', arg.trigger, 'Taps the tempo.'),
  captureMidi: command('/btnCaptureMidi', arg.trigger, 'Captures what was just played.', record),
  reEnableAutomation: command(
    '/btnReEnableAutomation',
    arg.trigger,
    'Hands overridden parameters back to their automation.',
  ),
  backToArranger: command('/btnBackToArranger', arg.trigger, 'Returns to the arrangement.'),
  tempo: command('/tempo', arg.float(20, 999), 'Sets the tempo.', { stream: true }),
  scrub: command('/scrub', beats, 'Moves the playhead, in beats.', { stream: true }),
  loopStart: command('/loopStart', beats, "Sets the loop's start, in beats.", { stream: true }),
  loopLength: command('/loopLength', beats, "Sets the loop's length, in beats.", { stream: true }),
  undo: command('/undo', arg.trigger, "Undoes Live's last change; the whole of a drag.", { guard: 'edit' }),
  redo: command('/redo', arg.trigger, 'Redoes it.', { guard: 'edit' }),
  previousCue: command('/btnSkipPrev', arg.trigger, 'Jumps to the cue point before.'),
  nextCue: command('/btnSkipNext', arg.trigger, 'Jumps to the next cue point.'),
  gotoCue: command('/gotoCuePoint', cue, 'Jumps to a cue point.'),
  playCue: command('/playCuePoint', cue, 'Jumps there and plays.'),
  toggleCue: command(
    '/addCuePoint',
    arg.trigger,
    'Adds a cue point at the playhead, or removes the one there.',
    { guard: 'erase' },
  ),
  renameCue: command('/renameCuePoint/{index}', arg.name, 'Renames a cue point.', { guard: 'edit' }),
  deleteCue: command(
    '/deleteCuePoint',
    cue,
    'Deletes a cue point. Live must be stopped, since it can only be deleted at the playhead.',
    { guard: 'erase' },
  ),
})

export const transportStates = {
  playing: state('/isPlaying', out.flag, 'Whether Live plays.'),
  recording: state('/recordMode', out.flag, 'Arrangement record.'),
  metronome: state('/metronome', out.flag, 'The metronome.'),
  loop: state('/loop', out.flag, 'The arrangement loop.'),
  overdub: state('/arrangementOverdub', out.flag, 'Arrangement overdub.'),
  sessionRecord: state('/sessionRecord', out.flag, 'Session record.'),
  automationOverridden: state(
    '/reEnableAutomationEnabled',
    out.flag,
    'Whether some automation is overridden.',
  ),
  backToArranger: state('/backToArranger', out.flag, 'Whether clips have taken over from the arrangement.'),
  tempo: state('/tempo', out.float, 'The tempo.'),
  signature: state('/songSig', out.json<[number, number]>('[numerator, denominator]'), 'The time signature.'),
  songPosition: state('/songPos', out.float, 'The playhead, in beats.', { every: 50 }),
  songLength: state('/songLen', out.float, "The arrangement's last event, in beats."),
  loopStart: state('/loopStart', out.float, "The loop's start, in beats."),
  loopLength: state('/loopLength', out.float, "The loop's length, in beats."),
  cues: state(
    '/cuePoints',
    out.json<Cue[]>('[{idx, name, time, disp}]'),
    "All cue points, in Live's order, which need not be that of time.",
  ),
}
