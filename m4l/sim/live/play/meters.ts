// There is no audio. A track that would sound pulses with the beat, scaled by its fader and pan.
import type { Track } from '../model/track.ts'

/** Until a session clip takes a track over, it is taken to play something from the arrangement. */
function sounds(track: Track): boolean {
  if (track.mute || track.muted_via_solo || track.groups.some(({ mute }) => mute)) return false
  if (track.kind !== 'track') return track.world.song.tracks.some(sounds)
  if (track.is_foldable) return track.players.some(sounds)
  const clip = track.lane.playing.value?.clip
  if (!track.has_audio_output) return clip !== undefined
  return clip ? !clip.muted : !track.back_to_arranger
}

function loudness(track: Track): number {
  if (!track.world.song.is_playing || !sounds(track)) return 0
  track.world.meters.follow()
  return Math.min(1, (track.mixer_device.volume?.value ?? 0) * 1.05)
}

/** Tells tracks apart without depending on their order. */
const character = ({ name, color }: Track): number => name.length + (color % 7)

export function meter(track: Track, side: 0 | 1): number {
  const level = loudness(track)
  if (level === 0) return 0
  const beats = track.world.transport.elapsed
  const shape = character(track)
  const decay = 1 - 0.4 * ((beats * (1 + (shape % 2))) % 1)
  const flutter = 0.95 + 0.05 * Math.sin(beats * 11 + shape + side * 2)
  const pan = (track.mixer_device.panning?.value ?? 0) * (side ? 1 : -1)
  return Math.fround(level * decay * flutter * Math.min(1, 1 + pan))
}

/** The peak, held for a second. */
export function peak(track: Track): number {
  const second = Math.floor(track.world.transport.seconds)
  return Math.fround(loudness(track) * (0.97 + 0.03 * Math.sin(second + character(track))))
}
