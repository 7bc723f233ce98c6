// The transport, the arrangement loop and cue points.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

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

export const knobblerTransport = {
  commands: {
    play: command('/bCtlPlay', arg.trigger, ['transport', 'play', 'clock', 'now'], 'Starts playing.'),
    stop: command('/bCtlStop', arg.trigger, ['transport', 'stop', 'clock', 'now'], 'Stops.'),
    toggleRecord: command(
      '/bCtlRec',
      arg.trigger,
      ['transport', 'record', 'set', 'now'],
      'Switches arrangement record.',
    ),
    toggleMetronome: command(
      '/metronome',
      arg.latch,
      ['transport', 'play', 'clock', 'now'],
      'Switches the metronome.',
    ),
    toggleLoop: command(
      '/btnLoop',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Switches the arrangement loop.',
    ),
    toggleOverdub: command(
      '/btnArrangementOverdub',
      arg.trigger,
      ['transport', 'record', 'set', 'now'],
      'Switches arrangement overdub.',
    ),
    toggleSessionRecord: command(
      '/btnSessionRecord',
      arg.trigger,
      ['transport', 'record', 'set', 'now'],
      'Switches session record.',
    ),
    tapTempo: command('/tapTempo', arg.trigger, ['transport', 'play', 'clock', 'now'], 'Taps the tempo.'),
    captureMidi: command(
      '/btnCaptureMidi',
      arg.trigger,
      ['transport', 'record', 'set', 'now'],
      'Captures what was just played.',
    ),
    reEnableAutomation: command(
      '/btnReEnableAutomation',
      arg.trigger,
      ['transport', 'play', 'set', 'now'],
      'Hands overridden parameters back to their automation.',
    ),
    backToArranger: command(
      '/btnBackToArranger',
      arg.trigger,
      ['transport', 'play', 'set', 'now'],
      'Returns to the arrangement.',
    ),
    tempo: command('/tempo', arg.float(20, 999), ['transport', 'play', 'clock', 'newest'], 'Sets the tempo.'),
    scrub: command(
      '/scrub',
      beats,
      ['transport', 'play', 'clock', 'newest'],
      'Moves the playhead, in beats.',
    ),
    loopStart: command(
      '/loopStart',
      beats,
      ['transport', 'play', 'clock', 'newest'],
      "Sets the loop's start, in beats.",
    ),
    loopLength: command(
      '/loopLength',
      beats,
      ['transport', 'play', 'clock', 'newest'],
      "Sets the loop's length, in beats.",
    ),
    undo: command(
      '/undo',
      arg.trigger,
      ['every', 'edit', 'set', 'ordered'],
      "Undoes Live's last change; the whole of a drag.",
    ),
    redo: command('/redo', arg.trigger, ['every', 'edit', 'set', 'ordered'], 'Redoes it.'),
    previousCue: command(
      '/btnSkipPrev',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Jumps to the cue point before.',
    ),
    nextCue: command(
      '/btnSkipNext',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Jumps to the next cue point.',
    ),
    gotoCue: command('/gotoCuePoint', cue, ['transport', 'play', 'clock', 'now'], 'Jumps to a cue point.'),
    playCue: command('/playCuePoint', cue, ['transport', 'play', 'clock', 'now'], 'Jumps there and plays.'),
    toggleCue: command(
      '/addCuePoint',
      arg.trigger,
      ['transport', 'erase', 'set', 'now'],
      'Adds a cue point at the playhead, or removes the one there.',
    ),
    renameCue: command(
      '/renameCuePoint/{index}',
      arg.name,
      ['transport', 'edit', 'set', 'now'],
      'Renames a cue point.',
    ),
    deleteCue: command(
      '/deleteCuePoint',
      cue,
      ['transport', 'erase', 'set', 'now'],
      'Deletes a cue point. Live must be stopped, since it can only be deleted at the playhead.',
    ),
  },
  states: {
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
    signature: state(
      '/songSig',
      out.json<[number, number]>('[numerator, denominator]'),
      'The time signature.',
    ),
    songPosition: state('/songPos', out.float, 'The playhead, in beats.', { every: 50 }),
    songLength: state('/songLen', out.float, "The arrangement's last event, in beats."),
    loopStart: state('/loopStart', out.float, "The loop's start, in beats."),
    loopLength: state('/loopLength', out.float, "The loop's length, in beats."),
    cues: state(
      '/cuePoints',
      out.json<Cue[]>('[{idx, name, time, disp}]'),
      "All cue points, in Live's order, which need not be that of time.",
    ),
  },
}
