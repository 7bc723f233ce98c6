// The tracks that a tablet can be limited to. Unlike the mixer's, they do not depend on what is folded.
import { allTracks } from '../../set/tracks.ts'
import type { View } from '../../runtime/view.ts'
import { stripsOf } from '../../services/lookup.ts'
import { showHeader } from '../../services/show.ts'

export function allTracksView(view: View, [first, count]: readonly [number, number]): void {
  // A limited tablet's strips are all that it may use, folded or not.
  const tracks = view.session.rules.tracks ? stripsOf(view.session) : allTracks(view.live)
  view.show('allTracks', [], [...tracks])
  for (const track of tracks.slice(first, first + count)) showHeader(view, track)
}
