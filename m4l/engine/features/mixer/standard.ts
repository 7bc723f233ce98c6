// The mixer as the standard API shows it: the selected track's strip, and a window of strips by place.
import { LIMITS, ROW_TYPE, type TrackRow } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import { mapAll, Value } from '../../live/signals.ts'
import { sequence } from '../../set/lists.ts'
import { automationOf, textOf, tidy, type Parameter } from '../../set/parameters.ts'
import { EMPTY_COLOR, shortName, upperHex } from '../../set/spelling.ts'
import * as tracks from '../../set/tracks.ts'
import type { Track } from '../../set/tracks.ts'
import { focusedTrack } from '../focus.ts'
import { stripsOf } from '../reach.ts'
import { faderOn, SIDE } from './strip.ts'

class MixerWindow {
  readonly span = new Value<readonly [first: number, count: number]>([0, 0])
  readonly meters = new Value(false)
  readonly onShow = new Value(true)
}

const valueOf = (live: Live, parameter: Parameter | undefined): number =>
  parameter ? tidy(live.get(parameter, 'value')) : 0

function switchesOf(live: Live, track: Track): { mute: boolean; solo: boolean; side: number } {
  if (tracks.isMain(live, track)) return { mute: false, solo: false, side: SIDE.neither }
  return {
    mute: live.get(track, 'mute') || live.get(track, 'muted_via_solo'),
    solo: live.get(track, 'solo'),
    side: live.get(tracks.mixerOf(live, track), 'crossfade_assign'),
  }
}

function trackRows(session: Session): TrackRow[] {
  const { live } = session
  return mapAll(stripsOf(session), (track) => [
    ROW_TYPE[tracks.kindOf(live, track)],
    track,
    shortName(live.get(track, 'name')),
    upperHex(live.get(track, 'color')),
    null,
    null,
    tracks.groupOf(live, track),
  ])
}

export function trackRowsView(view: View): void {
  view.show('visibleTracks', [], trackRows(view.session))
}

export function soloCountView(view: View): void {
  const { live } = view
  const soloed = mapAll(
    tracks.allTracks(live),
    (track) => !tracks.isMain(live, track) && live.get(track, 'solo'),
  )
  view.show('soloCount', [], soloed.filter(Boolean).length)
}

export function returnsView(view: View): void {
  const { live } = view
  const returns = live.get(live.song, 'return_tracks')
  const colors = sequence(0, LIMITS.sends).map((i) => {
    const track = returns[i]
    return `#${upperHex(track ? live.get(track, 'color') : EMPTY_COLOR)}`
  })
  view.show('sendCount', [], returns.length)
  view.show('returnColors', [], colors)
  view.show('metersOn', [], view.session.own(MixerWindow).meters.get())
}

export function selectedStripView(view: View): void {
  const { live } = view
  const track = focusedTrack(view.session)
  if (!track) return
  const kind = tracks.kindOf(live, track)
  const [volume, pan] = [faderOn(live, track, 'volume'), faderOn(live, track, 'panning')]
  const { mute, solo, side } = switchesOf(live, track)
  const sends = tracks.sendsOf(live, track)
  view.show('trackType', [], ROW_TYPE[kind])
  view.show('trackColor', [], live.get(track, 'color'))
  view.show('frozen', [], live.get(track, 'is_frozen'))
  view.show('volume', [], valueOf(live, volume))
  view.show('volumeText', [], textOf(live, volume))
  view.show('pan', [], valueOf(live, pan))
  view.show('panText', [], textOf(live, pan))
  for (const n of sequence(1, LIMITS.sends)) view.show('send', [n], valueOf(live, sends[n - 1]))
  view.show('mute', [], mute)
  view.show('solo', [], solo)
  view.show('arm', [], tracks.isArmed(live, track))
  view.show('input', [], tracks.hasInput(live, track))
  view.show('hasOutput', [], tracks.hasAudio(live, track))
  view.show('sideA', [], side === SIDE.a)
  view.show('sideB', [], side === SIDE.b)
  view.show('crossfader', [], kind === 'main' ? valueOf(live, tracks.crossfaderOf(live)) : side)
}

function stripView(view: View, index: number, track: Track): void {
  const { live } = view
  const at: [number] = [index]
  const [volume, pan] = [faderOn(live, track, 'volume'), faderOn(live, track, 'panning')]
  const { mute, solo, side } = switchesOf(live, track)
  const sends = tracks.sendsOf(live, track)
  view.show('stripName', at, shortName(live.get(track, 'name')))
  view.show('stripColor', at, upperHex(live.get(track, 'color')))
  view.show('stripType', at, ROW_TYPE[tracks.kindOf(live, track)])
  view.show('stripVolume', at, valueOf(live, volume))
  view.show('stripVolumeText', at, textOf(live, volume))
  view.show('stripAutomation', at, automationOf(live, volume))
  view.show('stripPan', at, valueOf(live, pan))
  view.show('stripPanText', at, textOf(live, pan))
  for (const n of sequence(1, Math.min(LIMITS.sends, live.get(live.song, 'return_tracks').length))) {
    view.show('stripSend', [index, n], valueOf(live, sends[n - 1]))
  }
  view.show('stripMute', at, mute)
  view.show('stripSolo', at, solo)
  view.show('stripArm', at, tracks.isArmed(live, track))
  view.show('stripInput', at, tracks.hasInput(live, track))
  view.show('stripHasOutput', at, tracks.hasAudio(live, track))
  view.show('stripSideA', at, side === SIDE.a)
  view.show('stripSideB', at, side === SIDE.b)
}

function metersView(view: View): void {
  const { session, live } = view
  const window = session.own(MixerWindow)
  const [first, count] = window.span.get()
  const windowed = count > 0 && window.onShow.get()
  const shown = windowed ? stripsOf(session).slice(first, first + count) : [focusedTrack(session)]
  const levels = mapAll(shown, (track) =>
    track ? [...tracks.meterOf(live, track), live.get(track, 'output_meter_level')] : [0, 0, 0],
  )
  const before = windowed && shown.length > 0 ? Array<number>(3 * first).fill(0) : []
  view.show('meters', [], [...before, ...levels.flat().map((level) => Math.round(level * 100) / 100)])
}

export function mixerWindowView(view: View): void {
  const window = view.session.own(MixerWindow)
  const [first, count] = window.span.get()
  view.parts({ meters: window.meters.get() && metersView })
  if (count === 0) return
  stripsOf(view.session)
    .slice(first, first + count)
    .forEach((track, i) => view.part(`${first + i} ${track}`, (part) => stripView(part, first + i, track)))
}

export const mixerWindowHandlers = {
  requestTracks: (session) => session.emit('visibleTracks', [], trackRows(session)),
  mixerView(session, span) {
    const window = session.own(MixerWindow)
    if (window.span.peek()[1] === 0 && span[1] > 0) session.outbox.resend('visibleTracks', 'sendCount')
    window.span.set(span)
  },
  metersOn(session, on) {
    session.own(MixerWindow).meters.set(on)
    session.outbox.resend('metersOn')
  },
  mixerPage: (session) => session.own(MixerWindow).onShow.set(true),
  otherPage(session) {
    session.own(MixerWindow).onShow.set(false)
    session.outbox.resend('xyPairs')
  },
} satisfies SomeHandlers
