// There is no audio. A track that would sound pulses with the beat, scaled by its fader and pan.
import { displayNumber } from '../model/display.ts'
import type { Track } from '../model/track.ts'

/** Where every sound peaks before its fader, in dBFS, and how far it falls within a beat. */
const [PEAK_DB, FALL_DB] = [-1, 18]

/** Meters are linear in decibels, unlike faders: 0 is -70 dB or less, 0.921 is 0 dB, and 1 is +6. */
const toMeter = (decibels: number): number => Math.fround(Math.min(1, Math.max(0, (decibels + 70) / 76)))

/** Until a session clip takes a track over, it is taken to play something from the arrangement. */
function sounds(track: Track): boolean {
  if (track.mute || track.muted_via_solo || track.groups.some(({ mute }) => mute)) return false
  if (track.kind !== 'track') return track.world.song.tracks.some(sounds)
  if (track.is_foldable) return track.players.some(sounds)
  const clip = track.lane.playing.value?.clip
  if (!track.has_audio_output) return clip !== undefined
  return clip ? !clip.muted : !track.back_to_arranger
}

/** In dBFS. */
function loudness(track: Track): number {
  if (!track.world.song.is_playing || !sounds(track)) return -Infinity
  track.world.meters.follow()
  return PEAK_DB + displayNumber(track.mixer_device.volume?.value ?? 0, 'volume')
}

/** Tells tracks apart without depending on their order. */
const character = ({ name, color }: Track): number => name.length + (color % 7)

export function meter(track: Track, side: 0 | 1): number {
  const level = loudness(track)
  if (level === -Infinity) return 0
  const beats = track.world.transport.elapsed
  const shape = character(track)
  const fall = FALL_DB * ((beats * (1 + (shape % 2))) % 1)
  const flutter = 1 + Math.sin(beats * 11 + shape + side * 2)
  const pan = (track.mixer_device.panning?.value ?? 0) * (side ? 1 : -1)
  return toMeter(level - fall - flutter + 20 * Math.log10(Math.min(1, 1 + pan)))
}

/** The peak, held for a second. */
export function peak(track: Track): number {
  const second = Math.floor(track.world.transport.seconds)
  return toMeter(loudness(track) - Math.abs(Math.sin(second + character(track))))
}
