// The transport, the arrangement loop and Live's undo.
import type { knobblerTransport } from '../../../protocol/table.ts'
import { refuse } from '../refusal.ts'
import type { Feature } from '../runtime/feature.ts'
import { calling, inTurn, NOTHING, setting, type Action } from '../runtime/writer.ts'
import type { Services } from '../services/index.ts'
import { cueCommands } from './cues.ts'
import type { SongValue } from '../services/drag-history.ts'

/** Live refuses a loop of no length. */
const SHORTEST_LOOP = 0.25

export function transportCommands({
  live,
  drags,
  store,
  playhead,
}: Pick<Services, 'live' | 'drags' | 'store' | 'playhead'>): Feature<typeof knobblerTransport> {
  const { song } = live
  const toggle =
    (name: 'record_mode' | 'metronome' | 'loop' | 'arrangement_overdub' | 'session_record') => (): Action =>
      setting(song, name, !live.get(song, name))

  function dragging(name: SongValue, after: number): Action {
    const before = live.get(song, name)
    if (Math.fround(before) === Math.fround(after)) return NOTHING
    return inTurn(setting(song, name, after), () => drags.note(name, { before, after }))
  }

  function travel(way: 'undo' | 'redo'): Action {
    if (!live.get(song, `can_${way}`)) refuse(`there is nothing to ${way}`)
    return function* (write) {
      yield* drags[way](write)
      store.sync()
    }
  }

  return {
    commands: {
      ...cueCommands(playhead),
      play: () => playhead.play(),
      stop: () => calling(song, 'stop_playing'),
      tapTempo: () => calling(song, 'tap_tempo'),
      reEnableAutomation: () => calling(song, 're_enable_automation'),
      toggleRecord: toggle('record_mode'),
      toggleMetronome: toggle('metronome'),
      toggleLoop: toggle('loop'),
      toggleOverdub: toggle('arrangement_overdub'),
      toggleSessionRecord: toggle('session_record'),
      captureMidi: () =>
        live.get(song, 'can_capture_midi')
          ? inTurn(calling(song, 'capture_midi'), ({ reply }) =>
              reply.emit('told', [], 'Captured what you played, as a clip on the armed track'),
            )
          : refuse('Live has heard nothing to capture'),
      backToArranger: () => setting(song, 'back_to_arranger', false),
      tempo: (_, tempo) => dragging('tempo', tempo),
      scrub: (_, beats) => inTurn(playhead.place(beats), ({ reply }) => reply.outbox.resend('songPosition')),
      loopStart: (_, beats) => dragging('loop_start', beats),
      loopLength: (_, beats) => dragging('loop_length', Math.max(SHORTEST_LOOP, beats)),
      undo: () => travel('undo'),
      redo: () => travel('redo'),
    },
  }
}
