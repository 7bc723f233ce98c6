// The selected track's strip, and a window of strips by place.
import * as tracks from '../set/tracks.ts'
import { LIMITS, ROW_TYPE, type TrackRow } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import { mapAll } from '../live/signals.ts'
import { sequence } from '../set/lists.ts'
import { automationOf, textOf, tidy, type Parameter } from '../set/parameters.ts'
import { faderOn, SIDE } from '../set/strip.ts'
import type { Track } from '../set/tracks.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import type { Focus } from '../services/focus.ts'
import { stripsOf } from '../services/lookup.ts'
import { EMPTY_COLOR, shortName, upperHex } from './spelling.ts'
import type { Windows } from './windows.ts'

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

export function trackRows(session: Session): TrackRow[] {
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

export function returnsView(view: View, windows: Windows): void {
  const { live } = view
  const returns = live.get(live.song, 'return_tracks')
  const colors = sequence(0, LIMITS.sends).map((i) => {
    const track = returns[i]
    return `#${upperHex(track ? live.get(track, 'color') : EMPTY_COLOR)}`
  })
  view.show('sendCount', [], returns.length)
  view.show('returnColors', [], colors)
  view.show('metersOn', [], windows.meters.get(view.session))
}

export function selectedStripView(view: View, focus: Focus): void {
  const { live } = view
  const track = focus.track(view.session)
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

function metersView(view: View, focus: Focus, windows: Windows): void {
  const { session, live } = view
  const [first, count] = windows.strips.get(view.session)
  const windowed = count > 0 && windows.mixerShown.get(session)
  const shown = windowed ? stripsOf(session).slice(first, first + count) : [focus.track(session)]
  const levels = mapAll(shown, (track) =>
    track ? [...tracks.meterOf(live, track), live.get(track, 'output_meter_level')] : [0, 0, 0],
  )
  const before = windowed && shown.length > 0 ? Array<number>(3 * first).fill(0) : []
  view.show('meters', [], [...before, ...levels.flat().map((level) => Math.round(level * 100) / 100)])
}

export function mixerWindowView(view: View, focus: Focus, windows: Windows): void {
  const [first, count] = windows.strips.get(view.session)
  if (windows.meters.get(view.session)) view.part('meters', (part) => metersView(part, focus, windows))
  if (count === 0) return
  stripsOf(view.session)
    .slice(first, first + count)
    .forEach((track, i) => view.part(`${first + i} ${track}`, (part) => stripView(part, first + i, track)))
}
