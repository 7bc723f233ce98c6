// The takes and the overdub that tablets have begun. Live does not say how long a take is going to be.
import type { Recording } from '../../../protocol/table.ts'
import { Effect } from '../live/effect.ts'
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import type { Job } from '../live/scheduler.ts'
import { Value } from '../live/signals.ts'
import { refuse, unlessRefused } from '../refusal.ts'
import { clipIn, playingClip, slotAt } from '../set/cells.ts'
import { withEntry } from '../set/lists.ts'
import type { Metre } from '../set/time.ts'
import { isArmed, type Track } from '../set/tracks.ts'
import { mayUseTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import { calling, NOTHING, setting, type Action, type Writer } from '../runtime/writer.ts'
import type { CellPlace } from './cells.ts'
import { Overdub } from './overdub.ts'
import { locateAny } from '../set/location.ts'

/** A launch that Live has not shown by then was not taken. */
const LAUNCH_MS = 1000
/** Session record goes off on Live's next tick. A track that was armed before would catch a note. */
const REARM_MS = 250

interface Take {
  cell: CellPlace
  /** 0 for no end. */
  beats: number
  count: number
  watcher: Effect
}

interface LastTake {
  track: Track
  clip: Id<'Clip'>
  bars: number
}

export class Recordings {
  /** By holder. */
  private readonly last = new Value<ReadonlyMap<string, LastTake>>(new Map())
  private readonly takes = new Value<ReadonlyMap<Track, Take>>(new Map())
  private readonly overdub = new Value<Overdub | null>(null)
  /** Tracks that were disarmed for an overdub, each with the writer that did it. */
  private readonly disarmed = new Map<Track, Writer>()

  private endedAt = -Infinity

  constructor(private readonly live: Live) {}

  /** Those on this client's tracks. */
  list(session: Session): Recording[] {
    const { live } = this
    const overdub = this.overdub.get()
    const all = [...this.takes.get().values(), ...(overdub ? [overdub] : [])]
    return all.flatMap((each) => {
      const { track } = each.cell
      const scene = live.get(live.song, 'scenes')[this.rowOf(each.cell)]
      if (!scene || !mayUseTrack(session, track)) return []
      return { kind: each === overdub ? 'overdub' : 'take', track, scene, name: live.get(track, 'name') }
    })
  }

  /** While its clip is there. */
  lastTake({ holder }: Session): LastTake | undefined {
    const take = this.last.get().get(holder.key)
    return take && locateAny(this.live, take.clip) ? take : undefined
  }

  hasTake(track: Track): boolean {
    return this.takes.peek().has(track)
  }

  /** In the counts of its metre. Undefined unless a take of a fixed length waits or records on the track. */
  countsLeft(track: Track): number | undefined {
    const take = this.takes.get().get(track)
    const played = take?.beats ? this.played(take) : undefined
    return take && played !== undefined
      ? Math.max(1, Math.ceil((take.beats - played) / take.count - 1e-6))
      : undefined
  }

  noteTake(holder: string, cell: CellPlace, bars: number, { bar, count }: Metre): void {
    const { live } = this
    const since = Date.now()
    let began = false
    const watcher = new Effect(live.scheduler, () => {
      const clip = this.isRunning(take) ? clipIn(live, cell.slot) : undefined
      if (clip && clip !== this.last.peek().get(holder)?.clip)
        this.last.set(withEntry(this.last.peek(), holder, { track: cell.track, clip, bars }))
      if (clip !== undefined) began = true
      else if (began || Date.now() - since > LAUNCH_MS) this.replace(cell.track, undefined)
      else live.askAgain(`take ${cell.track}`)
    })
    const take = { cell, beats: bars * bar, count, watcher }
    this.replace(cell.track, take)
  }

  /** Before another track is armed, on which Live would overdub too. */
  endOverdub(session: Session): Action {
    const overdub = this.overdub.peek()
    if (overdub && overdub.author.holder !== session.holder.key)
      refuse('another tablet is overdubbing, and Live would record over this track too')
    return () => overdub?.end()
  }

  /** Before a take, which session record would never let end. */
  makeWay(session: Session): Action {
    const { live } = this
    if (this.overdub.peek()) return this.endOverdub(session)
    if (Date.now() - this.endedAt < REARM_MS || !live.get(live.song, 'session_record')) return NOTHING
    const recording = live
      .get(live.song, 'tracks')
      .some((track) => isArmed(live, track) && this.records(track))
    return recording
      ? refuse('session record is on; switch it off first')
      : setting(live.song, 'session_record', false)
  }

  /** Before a launch: an overdub must not pass to another clip of its track. */
  leave({ track, slot }: Pick<CellPlace, 'track' | 'slot'>): Action {
    const overdub = this.overdub.peek()
    return overdub?.cell.track === track && overdub.cell.slot !== slot ? () => overdub.end() : NOTHING
  }

  /** Ends the overdub, if there is one, and disarms every other track. */
  *clearFor(write: Writer, kept: Track): Job {
    const { live } = this
    const { session } = write
    const others: Track[] = []
    const tracks = (): readonly Track[] => live.get(live.song, 'tracks')
    yield* live.scheduler.each(
      tracks,
      (track) => track !== kept && isArmed(live, track) && others.push(track),
    )
    yield* write.perform(() => {
      const overdub = this.overdub.peek()
      const armed = others.filter((track) => live.exists(track))
      if (armed.some((track) => !mayUseTrack(session, track)))
        refuse("somebody else's track is armed, and Live overdubs on all armed tracks at once")
      if (overdub && overdub.author.holder !== write.holder && overdub.cell.track !== kept)
        refuse('another tablet is overdubbing, and Live can overdub only one clip at a time')
      const busy = [kept, ...armed].find((track) => this.hasTake(track) || this.takesInLive(track))
      if (busy) refuse(`wait until the take on ${live.get(busy, 'name')} has ended`)
      return () => overdub?.end()
    })
    for (const track of others) {
      yield* write.perform(() => {
        if (!live.exists(track)) return NOTHING
        return () => {
          write.set(track, 'arm', false)
          if (!live.get(live.song, 'exclusive_arm')) this.disarmed.set(track, write)
        }
      })
    }
    this.disarmed.delete(kept)
    this.rearmLater()
  }

  /** `atOnce` is for a track on which no other clip plays. */
  beginOverdub(write: Writer, cell: CellPlace, clip: Id<'Clip'>, atOnce: boolean): void {
    this.overdub.peek()?.end()
    const overdub = new Overdub(this.live, write, cell, clip, () => {
      this.overdub.set(null)
      this.endedAt = Date.now()
      this.rearmLater()
    })
    this.overdub.set(overdub)
    if (atOnce) overdub.switchOn()
  }

  /** The take or overdub on that track. A take plays back from the next bar; one that waits is called off. */
  end(track: Track): Action {
    const { live } = this
    const overdub = this.overdub.peek()
    if (overdub?.cell.track === track) return () => overdub.end()
    const take = this.takes.peek().get(track)
    if (!take || !this.isRunning(take)) refuse('that recording has ended')
    const resumed = slotAt(live, track, live.get(track, 'playing_slot_index'))
    return resumed ? calling(resumed, 'fire') : calling(track, 'stop_all_clips')
  }

  isOverdubbing(track: Track): boolean {
    return this.overdub.peek()?.cell.track === track
  }

  /** An arming by hand stands, whichever way it went. */
  forgetArm(track: Track): void {
    this.disarmed.delete(track)
  }

  private rearmLater(): void {
    const { live } = this
    const rearm = (track: Track): Action => {
      if (this.overdub.peek() || live.get(live.song, 'session_record')) return NOTHING
      const possible = live.exists(track) && !live.get(track, 'is_frozen')
      return (write) => {
        if (this.disarmed.delete(track) && possible) unlessRefused(() => write.set(track, 'arm', true))
      }
    }
    if (this.disarmed.size === 0) return
    live.scheduler.after(REARM_MS, () =>
      this.disarmed.forEach((write, track) => live.scheduler.start(write.perform(() => rearm(track)))),
    )
  }

  private records(track: Track): boolean {
    const clip = playingClip(this.live, track)
    return clip !== 0 && this.live.get(clip, 'is_recording')
  }

  private takesInLive(track: Track): boolean {
    return (
      this.records(track) && !this.live.get(playingClip(this.live, track) as Id<'Clip'>, 'is_overdubbing')
    )
  }

  private replace(track: Track, take: Take | undefined): void {
    this.takes.peek().get(track)?.watcher.close()
    this.takes.set(withEntry(this.takes.peek(), track, take))
  }

  private rowOf({ track, slot }: CellPlace): number {
    return this.live.exists(track) ? this.live.get(track, 'clip_slots').indexOf(slot) : -1
  }

  private isRunning({ cell }: Take): boolean {
    const { live } = this
    const row = this.rowOf(cell)
    const clip = row < 0 ? 0 : clipIn(live, cell.slot)
    if (!clip) return row >= 0 && live.get(cell.track, 'fired_slot_index') === row
    return live.get(clip, 'is_recording')
  }

  private played(take: Take): number | undefined {
    if (!this.isRunning(take)) return undefined
    const clip = clipIn(this.live, take.cell.slot)
    return clip && this.live.get(clip, 'playing_position')
  }
}
