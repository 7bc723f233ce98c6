// A clip's settings.
import type { ClipFacts, ClipSettings } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import { refuse } from '../../refusal.ts'
import { tidy } from '../../set/parameters.ts'
import { inTurn, NOTHING, setting, type Action } from '../../runtime/writer.ts'
import type { Clip } from './reading.ts'

export function factsOf(live: Live, clip: Clip): ClipFacts {
  const facts: ClipFacts = {
    name: live.get(clip, 'name'),
    color: live.get(clip, 'color'),
    signature: [live.get(clip, 'signature_numerator'), live.get(clip, 'signature_denominator')],
    recording: live.get(clip, 'is_recording'),
    looping: live.get(clip, 'looping'),
    loopStart: live.get(clip, 'loop_start'),
    loopEnd: live.get(clip, 'loop_end'),
    start: live.get(clip, 'start_marker'),
    end: live.get(clip, 'end_marker'),
    launchMode: live.get(clip, 'launch_mode'),
    quantization: live.get(clip, 'launch_quantization'),
    legato: live.get(clip, 'legato'),
    off: live.get(clip, 'muted'),
  }
  if (live.get(clip, 'is_midi_clip')) return facts
  const audio = {
    gain: tidy(live.get(clip, 'gain')),
    gainText: live.get(clip, 'gain_display_string'),
    pitch: live.get(clip, 'pitch_coarse'),
    warping: live.get(clip, 'warping'),
    warpMode: live.get(clip, 'warp_mode'),
    warpModes: live.get(clip, 'available_warp_modes'),
  }
  return { ...facts, audio }
}

type Ends = readonly ['loop_start', 'loop_end'] | readonly ['start_marker', 'end_marker']

/** Live refuses an end before its start, even for a moment, so the order of the two writes matters. */
function spanning(live: Live, clip: Clip, [first, last]: Ends, from?: number, to?: number): Action {
  if (from === undefined && to === undefined) return NOTHING
  const [start, end] = [live.get(clip, first), live.get(clip, last)]
  if ((to ?? end) <= (from ?? start)) refuse('a clip must end after it starts')
  const writes = [
    (from ?? start) === start ? NOTHING : setting(clip, first, from as number),
    (to ?? end) === end ? NOTHING : setting(clip, last, to as number),
  ]
  return inTurn(...((from ?? start) >= end ? writes.reverse() : writes))
}

export function changeSettings(live: Live, clip: Clip, wanted: Partial<ClipSettings>): Action {
  const now = factsOf(live, clip)
  const { looping = now.looping, gain, pitch, warping, warpMode } = wanted
  if (!now.audio && (gain ?? pitch ?? warping ?? warpMode) !== undefined) refuse('that needs an audio clip')
  if (wanted.looping && now.audio && !(warping ?? now.audio.warping))
    refuse('a clip that is not warped cannot loop')
  if (warpMode !== undefined && !now.audio?.warpModes.includes(warpMode))
    refuse('that clip has no such warp mode')
  const moves = (wanted.loopStart ?? wanted.loopEnd ?? wanted.start ?? wanted.end) !== undefined
  if (moves && (looping !== now.looping || warping !== undefined))
    refuse('change the loop or warp switch first, and then the markers')
  const values = [
    ['warping', warping],
    ['looping', wanted.looping],
    ['launch_mode', wanted.launchMode],
    ['launch_quantization', wanted.quantization],
    ['legato', wanted.legato],
    ['muted', wanted.off],
    ['gain', gain],
    ['pitch_coarse', pitch],
    ['warp_mode', warpMode],
  ] as const
  // In a clip that does not loop, only the loop's names move the markers.
  const [loopStart, loopEnd] = looping
    ? [wanted.loopStart, wanted.loopEnd]
    : [wanted.start ?? wanted.loopStart, wanted.end ?? wanted.loopEnd]
  return inTurn(
    ...values.map(([name, value]) => (value === undefined ? NOTHING : setting(clip, name, value))),
    spanning(live, clip, ['loop_start', 'loop_end'], loopStart, loopEnd),
    looping ? spanning(live, clip, ['start_marker', 'end_marker'], wanted.start, wanted.end) : NOTHING,
  )
}
