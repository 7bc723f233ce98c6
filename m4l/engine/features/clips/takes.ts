// Recordings of a fixed length.
import { Effect } from '../../live/effect.ts'
import type { Live } from '../../live/live.ts'
import { Value } from '../../live/signals.ts'
import { clipIn, type Slot } from '../../set/cells.ts'
import { withEntry } from '../../set/lists.ts'
import type { Track } from '../../set/tracks.ts'

interface Take {
  slot: Slot
  beats: number
  watcher: Effect
}

/** Live does not say how long a recording is going to be, so we keep what we asked for. */
export class Takes {
  private readonly running = new Value<ReadonlyMap<Track, Take>>(new Map())

  constructor(private readonly live: Live) {}

  /** Undefined unless a take waits or records on the track. */
  beatsLeft(track: Track): number | undefined {
    const take = this.running.get().get(track)
    return take && this.remaining(track, take)
  }

  begin(track: Track, slot: Slot, beats: number): void {
    let began = false
    const watcher = new Effect(this.live.scheduler, () => {
      if (this.remaining(track, take) !== undefined) began = true
      else if (began || !this.live.exists(track)) this.replace(track, undefined)
    })
    const take = { slot, beats, watcher }
    this.replace(track, take)
  }

  replace(track: Track, take: Take | undefined): void {
    this.running.peek().get(track)?.watcher.close()
    this.running.set(withEntry(this.running.peek(), track, take))
  }

  private remaining(track: Track, { slot, beats }: Take): number | undefined {
    const { live } = this
    const row = live.exists(track) ? live.get(track, 'clip_slots').indexOf(slot) : -1
    if (row < 0) return undefined
    const clip = clipIn(live, slot)
    if (!clip) return live.get(track, 'fired_slot_index') === row ? Math.ceil(beats) : undefined
    if (!live.get(clip, 'is_recording')) return undefined
    return Math.max(1, Math.ceil(beats - live.get(clip, 'playing_position') - 1e-6))
  }
}
