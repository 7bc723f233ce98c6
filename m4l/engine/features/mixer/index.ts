// The app's mixer and channel strip.
import type { mixerFeature } from '../../../../protocol/table.ts'
import type { Track } from '../../set/tracks.ts'
import type { Feature } from '../../runtime/feature.ts'
import { inTurn, setting } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { groupsHiding, trackById } from '../../services/lookup.ts'
import { overviewView } from './overview.ts'
import { sendMixView } from './send-mix.ts'
import { Solos } from './solos.ts'
import { channelStripView, crossfaderView, groupView, mixerView, stripsView } from './views.ts'

export function mixerEngine({
  live,
  switches,
  focus,
}: Pick<Services, 'live' | 'switches' | 'focus'>): Feature<typeof mixerFeature> {
  const solos = new Solos(live)
  return {
    commands: {
      trackMute: (session, on, id) => switches.mute(trackById(session, id), on),
      trackSolo(session, on, id) {
        const track = trackById(session, id)
        return inTurn(switches.solo(track, on), () => void (on && solos.note(track)))
      },
      clearSolos: () => (write) => solos.clear(write),
      trackArm: (session, on, id) => switches.arm(session, trackById(session, id), on),
      trackInput: (session, on, id) => switches.input(trackById(session, id), on),
      trackCrossfade: (session, side, id) => switches.side(trackById(session, id), side),
      trackReveal: (session, _, id) =>
        inTurn(
          ...groupsHiding(session, trackById(session, id)).map((group) =>
            setting(group, 'fold_state', false),
          ),
        ),
      trackRename: (session, name, id) => setting(trackById(session, id), 'name', name),
      trackColor: (session, color, id) => setting(trackById(session, id), 'color', color),
    },
    topics: {
      mixer: (view, asked) => mixerView(view, focus, asked()),
      strips: (view, asked) => stripsView(view, focus, asked()),
      group: (view, asked) => groupView(view, asked().id as Track),
      overview: overviewView,
      solos: (view) => solos.show(view),
      sendMix: (view, asked) => sendMixView(view, asked()),
      crossfader: crossfaderView,
      strip: (view) => channelStripView(view, focus),
    },
  }
}
