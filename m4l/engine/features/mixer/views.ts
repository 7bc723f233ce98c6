// The app's mixer, by id, so that a strip keeps its state when tracks move.
import * as tracks from '../../set/tracks.ts'
import { meterLevel, type Strip, type TopicArguments } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import { mapAll } from '../../live/signals.ts'
import { faderOn } from '../../set/strip.ts'
import type { Track } from '../../set/tracks.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { View } from '../../runtime/view.ts'
import type { Focus } from '../../services/focus.ts'
import { stripsIn } from '../../services/lookup.ts'
import { showHeader, showLevel } from '../../services/show.ts'

function stripView(view: View, focus: Focus, track: Track, kind?: 'small'): void {
  const { session, live } = view
  const strip: Strip = {}
  if (!tracks.isMain(live, track)) {
    strip.mute = live.get(track, 'mute')
    strip.mutedBySolo = live.get(track, 'muted_via_solo')
    strip.solo = live.get(track, 'solo')
    if (tracks.canArm(live, track)) strip.arm = live.get(track, 'arm')
    // The drawer and the mixer share this address, so both must show the same of it.
    const sided =
      session.watches('crossfader') || (session.watches('strip') && focus.track(session) === track)
    if (sided) strip.crossfade = live.get(tracks.mixerOf(live, track), 'crossfade_assign')
  }
  if (tracks.hasAudio(live, track)) {
    showLevel(view, (strip.volume = faderOn(live, track, 'volume')), kind)
    showLevel(view, (strip.pan = faderOn(live, track, 'panning')), kind)
  }
  if (tracks.isMain(live, track))
    showLevel(view, (strip.cue = live.get(tracks.mixerOf(live, track), 'cue_volume')))
  view.show('strip', [track], strip)
}

function sendsView(view: View, track: Track): void {
  const sends = tracks.hasAudio(view.live, track) ? tracks.sendsOf(view.live, track) : []
  view.show('sends', [track], [...sends])
  for (const send of sends) showLevel(view, send)
}

function groupsView(view: View, track: Track): void {
  const groups = tracks.groupsOf(view.live, track).filter((group) => mayUseTrack(view.session, group))
  if (groups.length > 0) view.show('trackGroups', [track], groups.reverse())
  for (const group of groups) showHeader(view, group)
}

function showStrips(view: View, focus: Focus, shown: Track[], withSends: boolean | undefined): void {
  const { live } = view
  // With sends, reading all twice would cost Live too much.
  const kind = withSends ? undefined : 'small'
  for (const track of shown) {
    showHeader(view, track)
    view.part(`groups ${track}`, (part) => groupsView(part, track), 'late')
    view.part(`strip ${track}`, (part) => stripView(part, focus, track, kind), kind)
    if (withSends) view.part(`sends ${track}`, (part) => sendsView(part, track))
  }
  if (withSends) for (const track of live.get(live.song, 'return_tracks')) showHeader(view, track)
}

const meterOf = (live: Live, track: Track): number[] => tracks.meterOf(live, track).map(meterLevel)

/** A part for each window, so that the old one hands its observers on to the new. */
function showMeters(view: View, first: number, shown: Track[]): void {
  view.part(
    `meters ${first} ${shown.join()}`,
    (part) => {
      part.show('windowMeters', [], [first, ...mapAll(shown, (track) => meterOf(part.live, track)).flat()])
    },
    'late',
  )
}

export function crossfaderView(view: View): void {
  const { live } = view
  if (!mayUseTrack(view.session, tracks.mainTrack(live))) return
  view.show('crossfaderId', [], tracks.crossfaderOf(live))
  showLevel(view, tracks.crossfaderOf(live))
}

export function mixerView(
  view: View,
  focus: Focus,
  { window, sends, meters }: TopicArguments<'mixer'>,
): void {
  const shown = stripsIn(view.session, window)
  showStrips(view, focus, shown, sends)
  if (meters) showMeters(view, window[0], shown)
}

export function stripsView(view: View, focus: Focus, { ids, sends, meters }: TopicArguments<'strips'>): void {
  const { session, live } = view
  const shown = (ids as Track[]).filter(
    (id) => tracks.allTracks(live).includes(id) && mayUseTrack(session, id),
  )
  showStrips(view, focus, shown, sends)
  if (!meters) return
  view.part(
    `meters ${shown.join()}`,
    (part) => part.show('trackMeters', [], mapAll(shown, (track) => [track, ...meterOf(live, track)]).flat()),
    'late',
  )
}

/** Live lists a group's tracks straight after it. */
export function groupView(view: View, group: Track): void {
  const { session, live } = view
  const all = live.get(live.song, 'tracks')
  const first = all.indexOf(group)
  if (first < 0 || !mayUseTrack(session, group)) return view.show('groupStrips', [group], [])
  let end = first + 1
  while (all[end] && tracks.groupsOf(live, all[end] as Track).includes(group)) end++
  view.show('groupStrips', [group], all.slice(first, end))
  showHeader(view, group)
}

export function channelStripView(view: View, focus: Focus): void {
  const { live } = view
  const track = focus.track(view.session)
  if (!track) return
  showStrips(view, focus, [track], true)
  view.show('trackFrozen', [track], live.get(track, 'is_frozen'))
  if (tracks.canArm(live, track)) view.show('trackInput', [track], tracks.hasInput(live, track))
  view.part(`meter ${track}`, (part) => part.show('stripMeter', [], meterOf(live, track)))
}
