// Where in the show Live is.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll, untracked } from '../../live/signals.ts'
import { lengthOf, playingClip, playingRows } from '../../set/cells.ts'
import type { Show } from './setlist.ts'

export interface PlayingScene {
  row: number
  /** Its longest clip, which says how far the scene has got. */
  clip: Id<'Clip'>
}

/** The one in which most tracks play. */
export function playingScene(live: Live): PlayingScene | null {
  return live.memo('playing scene', () => {
    const rows = playingRows(live)
    const countOf = (row: number): number => rows.filter(([, other]) => other === row).length
    const [most] = rows.map(([, row]) => row).sort((a, b) => countOf(b) - countOf(a))
    const tracks = rows.filter(([, row]) => row === most)
    const clips = mapAll(tracks, ([track]) => {
      const clip = playingClip(live, track)
      return clip ? [{ clip, beats: live.memo(`beats ${clip}`, () => roughLength(live, clip)) }] : []
    }).flat()
    const [longest] = clips.sort((a, b) => b.beats - a.beats)
    return longest && most !== undefined ? { row: most, clip: longest.clip } : null
  })
}

/** Read once, since it only serves to choose a clip. */
function roughLength(live: Live, clip: Id<'Clip'>): number {
  live.scheduler.beforeRead()
  return untracked(() => lengthOf(live, clip) * beatsPerUnit(live, clip))
}

/** Unwarped audio counts in seconds. */
const beatsPerUnit = (live: Live, clip: Id<'Clip'>): number =>
  live.get(clip, 'is_midi_clip') || live.get(clip, 'warping') ? 1 : live.get(live.song, 'tempo') / 60

/** Beats played and beats in all, given the clip's `playing_position`. */
export function progressIn(live: Live, clip: Id<'Clip'>, position: number): [number, number] {
  const scale = beatsPerUnit(live, clip)
  return [(position - live.get(clip, 'loop_start')) * scale, lengthOf(live, clip) * scale]
}

/** A time in beats, or among scenes a row, which is -1 while none plays. */
export const placeIn = (live: Live, { source }: Show): number =>
  source === 'cues' ? live.get(live.song, 'current_song_time') : (playingScene(live)?.row ?? -1)
