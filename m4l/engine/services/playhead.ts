// Moving the playhead, and playing from there. Live starts from its insert marker, as of its last tick.
import type { Live } from '../live/live.ts'
import type { Job } from '../live/scheduler.ts'
import type { Action, Writer } from '../runtime/writer.ts'

/** A tick comes within so many of our turns and milliseconds. */
const TICK = { leastTurns: 2, mostTurns: 30, ms: 200 }

export class Playhead {
  /** Where it was last put while Live was stopped, and when. */
  private placed: { beats: number; at: number } | undefined

  constructor(private readonly live: Live) {}

  /** No further than the song's end, beyond which Live refuses. */
  place(wanted: number): Action {
    const { live } = this
    const beats = Math.min(wanted, live.get(live.song, 'song_length'))
    const stopped = !live.get(live.song, 'is_playing')
    return (write) => {
      write.set(live.song, 'current_song_time', beats)
      if (!stopped) return
      write.set(live.song, 'start_time', beats)
      this.placed = { beats, at: Date.now() }
    }
  }

  play(): Action {
    return (write) => {
      const { placed } = this
      this.placed = undefined
      if (placed && Date.now() - placed.at < TICK.ms) return this.playOnArrival(write, placed.beats)
      write.call(this.live.song, 'start_playing')
    }
  }

  private *playOnArrival(write: Writer, beats: number): Job {
    const { live } = this
    for (let turn = 1; turn <= TICK.mostTurns; turn++) {
      yield* live.scheduler.pause()
      if (turn >= TICK.leastTurns && Math.abs(live.fresh(live.song, 'current_song_time') - beats) < 1e-3)
        break
    }
    write.call(live.song, 'start_playing')
  }
}
