// The app's mixer and channel strip.
import type { mixerFeature } from '../../../../protocol/table.ts'
import type { Feature } from '../../runtime/feature.ts'
import { inTurn, setting } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { groupsHiding, trackById } from '../../services/lookup.ts'
import { channelStripView, crossfaderView, mixerView } from './views.ts'

export function mixerEngine({
  switches,
  focus,
}: Pick<Services, 'switches' | 'focus'>): Feature<typeof mixerFeature> {
  return {
    commands: {
      trackMute: (session, on, id) => switches.mute(trackById(session, id), on),
      trackSolo: (session, on, id) => switches.solo(trackById(session, id), on),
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
      crossfader: crossfaderView,
      strip: (view) => channelStripView(view, focus),
    },
  }
}
