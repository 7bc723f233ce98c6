// The app's mixer, by id, so that a strip keeps its state when tracks move.
import type { Strip } from '../../../../protocol/table.ts'
import { mayReach } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import { mapAll } from '../../live/signals.ts'
import * as tracks from '../../set/tracks.ts'
import type { Track } from '../../set/tracks.ts'
import { showLevel } from '../controls/by-id.ts'
import { focusedTrack } from '../focus.ts'
import { columnsOf, stripsOf } from '../reach.ts'
import { faderOn } from './strip.ts'

export function trackListsView(view: View): void {
  const { session, live } = view
  const main = tracks.mainTrack(live)
  view.show('tracks', [], [...columnsOf(session)])
  // Sends are listed in the order of the returns, so a limited tablet needs them all.
  view.show('returns', [], [...live.get(live.song, 'return_tracks')])
  if (mayReach(session, main)) view.show('main', [], main)
}

export function showHeader(view: View, track: Track): void {
  view.part(`header ${track}`, (part) => part.show('track', [track], tracks.headerOf(part.live, track)))
}

function windowOf(session: Session, name: 'mixer' | 'tree'): Track[] {
  const [first, count] = session.watch.get()?.[name] ?? [0, 0]
  return stripsOf(session).slice(first, first + count)
}

function stripView(view: View, track: Track): void {
  const { session, live } = view
  const watch = session.watch.get()
  const strip: Strip = {}
  if (!tracks.isMain(live, track)) {
    strip.mute = live.get(track, 'mute')
    strip.mutedBySolo = live.get(track, 'muted_via_solo')
    strip.solo = live.get(track, 'solo')
    if (tracks.canArm(live, track)) strip.arm = live.get(track, 'arm')
    // The drawer and the mixer share this address, so both must show the same of it.
    const sided = watch?.crossfader || (watch?.strip && focusedTrack(session) === track)
    if (sided) strip.crossfade = live.get(tracks.mixerOf(live, track), 'crossfade_assign')
  }
  if (tracks.hasAudio(live, track)) {
    showLevel(view, (strip.volume = faderOn(live, track, 'volume')))
    showLevel(view, (strip.pan = faderOn(live, track, 'panning')))
  }
  view.show('strip', [track], strip)
}

function sendsView(view: View, track: Track): void {
  const sends = tracks.hasAudio(view.live, track) ? tracks.sendsOf(view.live, track) : []
  view.show('sends', [track], [...sends])
  for (const send of sends) showLevel(view, send)
}

function showStrips(view: View, shown: Track[], withSends: boolean | undefined): void {
  const { live } = view
  for (const track of shown) {
    showHeader(view, track)
    view.part(`strip ${track}`, (part) => stripView(part, track))
    if (withSends) view.part(`sends ${track}`, (part) => sendsView(part, track))
  }
  if (withSends) for (const track of live.get(live.song, 'return_tracks')) showHeader(view, track)
}

const meterOf = (live: Live, track: Track): number[] =>
  tracks.meterOf(live, track).map((level) => Math.round(Math.min(1, level) * 99))

/** A part for each window, so that the old one hands its observers on to the new. */
function showMeters(view: View, first: number, shown: Track[]): void {
  view.part(`meters ${first} ${shown.join()}`, (part) => {
    part.show('windowMeters', [], [first, ...mapAll(shown, (track) => meterOf(part.live, track)).flat()])
  })
}

function crossfaderView(view: View): void {
  const { live } = view
  if (!mayReach(view.session, tracks.mainTrack(live))) return
  view.show('crossfaderId', [], tracks.crossfaderOf(live))
  showLevel(view, tracks.crossfaderOf(live))
}

export function mixerView(view: View): void {
  const watch = view.session.watch.get()
  const shown = windowOf(view.session, 'mixer')
  showStrips(view, shown, watch?.sends)
  if (watch?.meters) showMeters(view, watch.mixer?.[0] ?? 0, shown)
  view.parts({ crossfader: watch?.crossfader && crossfaderView })
}

export function channelStripView(view: View): void {
  const { live } = view
  const track = focusedTrack(view.session)
  if (!track) return
  showStrips(view, [track], true)
  view.show('trackFrozen', [track], live.get(track, 'is_frozen'))
  if (tracks.canArm(live, track)) view.show('trackInput', [track], tracks.hasInput(live, track))
  view.part(`meter ${track}`, (part) => part.show('stripMeter', [], meterOf(live, track)))
}

export function treeView(view: View): void {
  for (const track of windowOf(view.session, 'tree')) showHeader(view, track)
}
