// Live counts time in quarter notes, which it calls beats, whatever the signature.
import type { Live } from '../live/live.ts'
import type { Maybe } from '../live/lom.ts'
import { mapAll } from '../live/signals.ts'

/** The lengths of a bar and of one count, in quarter notes. */
export interface Metre {
  bar: number
  count: number
}

/** In a set with more scenes, only those that show signs of a launch are asked. */
const SCENES_ASKED = 32
const TRACKS_ASKED = 8

const metreOf = (numerator: number, denominator: number): Metre => {
  const count = 4 / (denominator || 4)
  return { bar: (numerator || 4) * count, count }
}

export const metre = (live: Live): Metre =>
  metreOf(live.get(live.song, 'signature_numerator'), live.get(live.song, 'signature_denominator'))

export const barLength = (live: Live): number => metre(live).bar

/** For what begins on the next bar: a scene that waits for it may bring a signature of its own. */
export function comingMetre(live: Live): Metre {
  if (!live.get(live.song, 'is_playing')) return metre(live)
  const scenes = live.get(live.song, 'scenes')
  const likely = (): Maybe<'Scene'>[] => [
    live.get(live.view, 'selected_scene'),
    ...mapAll(
      live.get(live.song, 'tracks').slice(0, TRACKS_ASKED),
      (track) => scenes[live.get(track, 'fired_slot_index')] ?? 0,
    ),
  ]
  const asked = scenes.length <= SCENES_ASKED ? scenes : likely()
  const scene = asked.find((each) => each && live.get(each, 'is_triggered'))
  // A scene with no signature gives -1.
  const numerator = scene ? live.get(scene, 'time_signature_numerator') : -1
  return scene && numerator > 0
    ? metreOf(numerator, live.get(scene, 'time_signature_denominator'))
    : metre(live)
}

/** At the present tempo. */
export const beatsIn = (live: Live, ms: number): number => (ms * live.get(live.song, 'tempo')) / 60_000

/** Bars, counts and sixteenths, each starting at `from`. */
export function formatBeats(live: Live, beats: number, from: 0 | 1): string {
  const { bar, count } = metre(live)
  const time = Math.max(0, beats) + 1e-6
  return [time / bar, (time % bar) / count, (time % count) * 4]
    .map((part) => Math.floor(part) + from)
    .join('.')
}
