// What the transport and the cue points show, and the stop that stage lock allows.
import type { transportFeature } from '../../../../protocol/table.ts'
import { mapAll } from '../../live/signals.ts'
import { tidy } from '../../set/parameters.ts'
import { formatBeats } from '../../set/time.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { View } from '../../runtime/view.ts'
import { calling, inTurn, setting } from '../../runtime/writer.ts'
import { afterHold } from '../../services/holds.ts'
import type { Services } from '../../services/index.ts'
import { nudging } from './nudge.ts'
import { cueById } from '../../services/lookup.ts'
import { perClient } from '../../runtime/client-state.ts'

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

function transportView(view: View): void {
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

function cuesView(view: View): void {
  const { live } = view
  const cues = mapAll(live.get(live.song, 'cue_points'), (cue, idx) => {
    const time = live.get(cue, 'time')
    return { idx, name: live.get(cue, 'name'), time, disp: formatBeats(live, time, 1) }
  })
  view.show('cues', [], cues)
  view.show('cueIds', [], [...live.get(live.song, 'cue_points')])
}

export function transportEngine({
  live,
  drags,
}: Pick<Services, 'live' | 'drags'>): Feature<typeof transportFeature> {
  const fingerOf = perClient((reply) => {
    let held = false
    const set = (down: boolean): void => {
      if (down !== held) drags[down ? 'begin' : 'end']()
      held = down
    }
    reply.onClose(() => set(false))
    return set
  })

  return {
    commands: {
      resume: () => calling(live.song, 'continue_playing'),
      cueJump: (_session, _, id) => calling(cueById(live, id), 'jump'),
      launchGrid: (_, grid) => setting(live.song, 'clip_trigger_quantization', grid),
      setSignature: (_, [numerator, denominator]) =>
        inTurn(
          setting(live.song, 'signature_numerator', numerator),
          setting(live.song, 'signature_denominator', denominator),
        ),
      nudgeDown: nudging('nudge_down'),
      nudgeUp: nudging('nudge_up'),
      transportTouch:
        (_, down) =>
        ({ reply }) =>
          fingerOf(reply)(down),
      stopHeld: afterHold(() => calling(live.song, 'stop_playing')),
    },
    topics: {
      transport: transportView,
      cues: cuesView,
      launchGrid: (view) => view.show('launchGrid', [], live.get(live.song, 'clip_trigger_quantization')),
    },
  }
}
