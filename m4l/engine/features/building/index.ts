// Building the set, and getting ready to record in it.
import type { buildingFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { tidy } from '../../set/parameters.ts'
import { comingMetre } from '../../set/time.ts'
import { allTracks, canArm, type Track } from '../../set/tracks.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import { inTurn, setting } from '../../runtime/writer.ts'
import { cellOfClip, deleteClip } from '../../services/cells.ts'
import type { Services } from '../../services/index.ts'
import { trackById } from '../../services/lookup.ts'
import { route, routingsOf } from './routings.ts'
import { structureCommands } from './structure.ts'

/** By Live's number for the count-in. */
const COUNT_IN_BARS = [0, 1, 2, 4]

export function buildingEngine(
  services: Pick<Services, 'live' | 'focus' | 'recordings' | 'launcher' | 'switches'>,
): Feature<typeof buildingFeature> {
  const { live, recordings, launcher, switches } = services
  const { song } = live
  const countInBars = (): number => COUNT_IN_BARS[live.get(song, 'count_in_duration')] ?? 0
  return {
    commands: {
      ...structureCommands(services),
      trackRoute: (session, choice, id) => route(live, trackById(session, id), choice),
      trackMonitor(session, state, id) {
        const track = trackById(session, id)
        return canArm(live, track)
          ? setting(track, 'current_monitoring_state', state)
          : refuse('that track has no input')
      },
      punchIn: (_, on) => setting(song, 'punch_in', on),
      punchOut: (_, on) => setting(song, 'punch_out', on),
      automationArm: (_, on) => setting(song, 'session_automation_record', on),
      recordQuantization: (_, grid) => setting(song, 'midi_recording_quantization', grid),
      retake(session) {
        const { clip, bars } = recordings.lastTake(session) ?? refuse('there is no take to discard')
        const cell = cellOfClip(session, clip)
        return inTurn(
          recordings.makeWay(session),
          switches.arm(session, cell.track, true, true),
          deleteClip(live, cell),
          function* (write) {
            yield* live.scheduler.pause()
            yield* write.perform(() => launcher.launch(session, cell, bars, comingMetre(live)))
          },
        )
      },
    },
    topics: {
      routings(view, asked) {
        const track = asked().id as Track
        if (!allTracks(live).includes(track) || !mayUseTrack(view.session, track)) return
        view.show('trackRoutings', [track], routingsOf(live, track))
        if (canArm(live, track))
          view.part('meter', (part) =>
            part.show('inputMeter', [track], tidy(live.get(track, 'input_meter_level'))),
          )
      },
      recordSettings: (view) =>
        view.show('recordSettings', [], {
          punchIn: live.get(song, 'punch_in'),
          punchOut: live.get(song, 'punch_out'),
          automationArm: live.get(song, 'session_automation_record'),
          quantization: live.get(song, 'midi_recording_quantization'),
          countInBars: countInBars(),
        }),
      countIn(view) {
        if (live.get(song, 'is_counting_in')) view.show('countingIn', [], countInBars())
      },
      lastTake(view) {
        const take = recordings.lastTake(view.session)
        if (take) view.show('lastTake', [], live.get(take.track, 'name'))
      },
    },
  }
}
