// The transport and the arrangement loop.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { tidy } from '../../set/parameters.ts'
import { refuse } from '../../refusal.ts'
import { Journal } from '../controls/journal.ts'

/** Live refuses a loop of no length. */
const SHORTEST_LOOP = 0.25

const SWITCHES = {
  playing: 'is_playing',
  recording: 'record_mode',
  metronome: 'metronome',
  loop: 'loop',
  overdub: 'arrangement_overdub',
  sessionRecord: 'session_record',
  automationOverridden: 're_enable_automation_enabled',
  backToArranger: 'back_to_arranger',
} as const

export function transportView(view: View): void {
  const { live } = view
  const { song } = live
  for (const name of Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]) {
    view.show(name, [], live.get(song, SWITCHES[name]))
  }
  view.show('tempo', [], tidy(live.get(song, 'tempo')))
  view.show('signature', [], [live.get(song, 'signature_numerator'), live.get(song, 'signature_denominator')])
  view.show('songLength', [], live.get(song, 'last_event_time'))
  view.show('loopStart', [], live.get(song, 'loop_start'))
  view.show('loopLength', [], live.get(song, 'loop_length'))
  view.part('position', (part) => part.show('songPosition', [], tidy(live.get(song, 'current_song_time'))))
}

function toggle(name: 'record_mode' | 'metronome' | 'loop' | 'arrangement_overdub' | 'session_record') {
  return ({ live }: Session): void => live.set(live.song, name, !live.get(live.song, name))
}

function call(name: 'start_playing' | 'stop_playing' | 'tap_tempo' | 're_enable_automation') {
  return ({ live }: Session): void => live.call(live.song, name)
}

export const transportHandlers = {
  play: call('start_playing'),
  stop: call('stop_playing'),
  tapTempo: call('tap_tempo'),
  reEnableAutomation: call('re_enable_automation'),
  toggleRecord: toggle('record_mode'),
  toggleMetronome: toggle('metronome'),
  toggleLoop: toggle('loop'),
  toggleOverdub: toggle('arrangement_overdub'),
  toggleSessionRecord: toggle('session_record'),
  captureMidi({ live }) {
    if (!live.get(live.song, 'can_capture_midi')) refuse('Live has heard nothing to capture')
    live.call(live.song, 'capture_midi')
  },
  backToArranger: ({ live }) => live.set(live.song, 'back_to_arranger', false),
  tempo({ live, engine }, tempo) {
    const before = live.get(live.song, 'tempo')
    if (Math.fround(before) === Math.fround(tempo)) return
    live.set(live.song, 'tempo', tempo)
    engine.own(Journal).note('tempo', { before, after: tempo })
  },
  scrub({ live, outbox }, beats) {
    live.set(live.song, 'current_song_time', beats)
    outbox.resend('songPosition')
  },
  loopStart: ({ live }, beats) => live.set(live.song, 'loop_start', beats),
  loopLength: ({ live }, beats) => live.set(live.song, 'loop_length', Math.max(SHORTEST_LOOP, beats)),
} satisfies SomeHandlers
