// Playing clips: progress, passes, recording length and pending stops.
import type { StateValue } from '../../../protocol/table.ts'
import { isStopping, lengthOf, playingClip, progressOf } from '../set/cells.ts'
import { formatBeats } from '../set/time.ts'
import type { Track } from '../set/tracks.ts'
import type { Render, View } from '../runtime/view.ts'
import { columnsOf } from '../services/lookup.ts'

function stopSender(track: Track, t: number): Render {
  let sent = false
  return (view) => {
    const stopping = isStopping(view.live, track)
    view.afterwards((reply) => {
      if (stopping !== sent) reply.emit('stopPending', [], { t, sp: Number(stopping) })
      sent = stopping
    })
  }
}

function passSender(track: Track, t: number): Render {
  let last = { clip: 0, position: 0, pass: 0, recorded: '' }
  return (view) => {
    const { live, session } = view
    const tell = (info: StateValue<'playInfo'>): void =>
      view.afterwards((reply) => reply.emit('playInfo', [], info))
    const clip = playingClip(live, track)
    const now = { clip, position: clip && live.get(clip, 'playing_position'), pass: 0, recorded: '' }
    if (clip && live.get(clip, 'is_recording')) {
      now.recorded = formatBeats(live, now.position, 0)
      if (now.recorded !== last.recorded && session.profile.get().progress) {
        tell({ t, rl: now.recorded })
      }
    } else if (clip) {
      const inBeats = live.get(clip, 'is_midi_clip') || live.get(clip, 'warping')
      const beats = inBeats ? lengthOf(live, clip) : 0
      const continues = clip === last.clip && last.pass > 0
      now.pass = continues ? last.pass + Number(now.position < last.position) : 1
      if (!continues || now.pass > last.pass) tell({ t, pc: now.pass, b: beats })
    }
    view.afterwards(() => (last = now))
  }
}

function progressView(view: View, left: number, right: number): void {
  const { session, live } = view
  if (!session.profile.get().progress || !live.get(live.song, 'is_playing')) return
  const progress = columnsOf(session)
    .slice(left, right)
    .flatMap((track, i) => {
      const clip = playingClip(live, track)
      return clip && !live.get(clip, 'is_recording') ? [{ t: left + i, f: progressOf(live, clip) }] : []
    })
  if (progress.length > 0) view.show('clipProgress', [], progress)
}

export function showPlayback(view: View, left: number, right: number): void {
  columnsOf(view.session)
    .slice(left, right)
    .forEach((track, i) => {
      view.part(`stop ${i} ${track}`, stopSender(track, left + i))
      view.part(`pass ${i} ${track}`, passSender(track, left + i))
    })
  view.part('progress', (part) => progressView(part, left, right))
}
