// Tracks, racks, chains and devices, for finding one's way.
import type { navigationFeature } from '../../../../protocol/table.ts'
import type { Device } from '../../set/banks.ts'
import { isChainStep, isParameter } from '../../set/location.ts'
import { mainTrack } from '../../set/tracks.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseArea, mayUseTrack } from '../../runtime/rules.ts'
import type { View } from '../../runtime/view.ts'
import type { Services } from '../../services/index.ts'
import { columnsOf, locateUsable, stripsIn } from '../../services/lookup.ts'
import { showHeader, showSelectedDevice } from '../../services/show.ts'
import { chainsIn, devicesIn, type Owner } from './nodes.ts'

function childrenView(view: View, id: number): void {
  const { live } = view
  const location = locateUsable(view.session, id)
  if (!location || isParameter(location)) return
  if (location.member === 'devices') view.show('children', [id], chainsIn(live, id as Device))
  else if (location.steps.length === 1 || isChainStep(location)) {
    view.show('children', [id], devicesIn(live, id as Owner))
  }
}

function trackListsView(view: View): void {
  const { session, live } = view
  const main = mainTrack(live)
  const columns = columnsOf(session)
  view.show('tracks', [], [...columns])
  view.show('trackCount', [], (session.rules.tracks ? columns : live.get(live.song, 'tracks')).length)
  // Sends are listed in the order of the returns, so a limited tablet needs them all.
  view.show('returns', [], [...live.get(live.song, 'return_tracks')])
  if (mayUseTrack(session, main)) view.show('main', [], main)
}

export function navigationEngine({ focus }: Pick<Services, 'focus'>): Feature<typeof navigationFeature> {
  return {
    commands: {},
    topics: {
      trackLists: trackListsView,
      selection(view) {
        view.show('selectedTrack', [], focus.track(view.session))
        view.show('focusLock', [], focus.followsLive(view.session))
      },
      tree(view, asked) {
        if (mayUseArea(view.session, 'device')) showSelectedDevice(view, focus)
        for (const track of stripsIn(view.session, asked().window)) showHeader(view, track)
      },
      children: (view, asked) => childrenView(view, asked().id),
    },
  }
}
