// Every track's send to one return.
import type { TopicArguments } from '../../../../protocol/table.ts'
import { faderOn } from '../../set/strip.ts'
import { hasAudio, isMain, sendsOf, type Track } from '../../set/tracks.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { View } from '../../runtime/view.ts'
import { stripsOf } from '../../services/lookup.ts'
import { showHeader, showLevel } from '../../services/show.ts'

function sendView(view: View, track: Track, index: number): void {
  const send = (hasAudio(view.live, track) && sendsOf(view.live, track)[index]) || 0
  view.show('mixSend', [track], send)
  if (send) showLevel(view, send)
}

export function sendMixView(view: View, asked: TopicArguments<'sendMix'>): void {
  const { session, live } = view
  const all = live.get(live.song, 'return_tracks')
  const isMonitor = session.rules.areas?.includes('monitor')
  const returns = isMonitor ? all.filter((each) => mayUseTrack(session, each)) : [...all]
  const to = returns.find((each) => each === asked.to) ?? returns[0]
  if (!to) return view.show('sendMix', [], { returns, to: 0, volume: 0, tracks: [] })

  // A bandmate cannot unfold a group, so a monitor mix has every track.
  const feeding = isMonitor ? [...live.get(live.song, 'tracks'), ...all] : stripsOf(session)
  const tracks = feeding.filter((track) => track !== to && !isMain(live, track))
  const volume = mayUseTrack(session, to) ? faderOn(live, to, 'volume') : 0
  view.show('sendMix', [], { returns, to, volume, tracks })
  if (volume) showLevel(view, volume)
  for (const each of returns) showHeader(view, each)

  const [first, count] = asked.window
  const index = all.indexOf(to)
  for (const track of tracks.slice(first, first + count)) {
    showHeader(view, track)
    view.part(`send ${track} ${index}`, (part) => sendView(part, track, index))
  }
}
