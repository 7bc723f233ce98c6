// Gesture loops. Playback looks up each value by the song's position, so it cannot drift.
import { Effect } from '../../live/effect.ts'
import type { Job } from '../../live/scheduler.ts'
import { Reader, Value } from '../../live/signals.ts'
import { unlessRefused } from '../../refusal.ts'
import { withEntry } from '../../set/lists.ts'
import { exactPositionOf, rangeOf, type Parameter } from '../../set/parameters.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { isShaped, positionsAt, type MappedSlot } from '../../services/slot-range.ts'
import type { StoredLoop, StoredSlot } from '../../services/stored/contents.ts'
import type { Recording } from './recording.ts'

const TICK_MS = 25

export type LoopServices = Pick<Services, 'live' | 'store' | 'slots' | 'touches' | 'parameters'>

interface Player {
  /** Of the client that started it. */
  write: Writer
  reader: Reader
  parameters?: Parameter[]
}

/** Stays the same when slots are swapped or edited. */
export const loopId = ({ target, loop }: StoredSlot): string => `${target} ${loop?.start} ${loop?.beats}`

function faderAt({ start, beats, points }: StoredLoop, beat: number, stepped: boolean): number {
  const place = ((((beat - start) % beats) + beats) % beats) * (points.length / beats)
  const index = Math.min(points.length - 1, Math.floor(place))
  const from = points[index] as number
  const to = stepped ? from : (points[index + 1] ?? from)
  return (from + (to - from) * (place - index)) / 1000
}

export class Loops {
  /** Never stored, so that none starts when a set opens. */
  readonly players = new Value<ReadonlyMap<string, Player>>(new Map())
  readonly recordings = new Value<readonly Recording[]>([])
  private ticking = false

  constructor(private readonly services: LoopServices) {
    const { live, touches, parameters } = services
    parameters.drivers.add((parameter) => this.drives(parameter))
    touches.onMove.add((parameter) => {
      for (const recording of this.recordings.peek()) recording.moved(parameter)
    })
    new Effect(live.scheduler, () => {
      this.dropOrphans()
      if (this.wanted && !this.ticking) this.startTick()
    })
  }

  play(write: Writer, slot: StoredSlot): void {
    this.stop(loopId(slot))
    this.players.set(withEntry(this.players.peek(), loopId(slot), { write, reader: new Reader() }))
  }

  stop(id: string): void {
    this.players.peek().get(id)?.reader.release()
    if (this.players.peek().has(id)) this.players.set(withEntry(this.players.peek(), id, undefined))
  }

  record(recording: Recording): void {
    this.recordings.set([...this.recordings.peek(), recording])
  }

  abandon(which: (recording: Recording) => boolean): void {
    const abandoned = this.recordings.peek().filter(which)
    for (const recording of abandoned) recording.close()
    if (abandoned.length > 0) this.recordings.set(this.recordings.peek().filter((other) => !which(other)))
  }

  private get wanted(): boolean {
    const { live } = this.services
    const busy = this.players.get().size > 0 || this.recordings.get().some(({ begun }) => begun.get())
    return busy && live.get(live.song, 'is_playing')
  }

  /** Null once its parameter is gone. */
  slotOf(id: string): MappedSlot | null {
    const { store, slots } = this.services
    return slots.mapped(store.contents.slots.find((slot) => slot?.loop && loopId(slot) === id) ?? null)
  }

  /** A loop whose parameter is gone or barred ends, so that undoing that does not set it off. */
  private dropOrphans(): void {
    const plays = (write: Writer, slot: MappedSlot | null): boolean =>
      slot !== null && slot.targets.every(({ id }) => write.mayMove(id))
    const orphans = [...this.players.get()]
      .filter(([id, { write }]) => !plays(write, this.slotOf(id)))
      .map(([id]) => id)
    const lost = this.recordings
      .get()
      .filter((recording) => !recording.slots()?.every((slot) => plays(recording.write, slot)))
    for (const id of orphans) this.stop(id)
    this.abandon((recording) => lost.includes(recording))
  }

  private drives(parameter: Parameter): boolean {
    return (
      this.ticking &&
      [...this.players.peek().values()].some((player) => player.parameters?.includes(parameter))
    )
  }

  private startTick(): void {
    this.services.live.scheduler.start(this.tick(), 'motion', this)
  }

  private *tick(): Job {
    const { live } = this.services
    const { scheduler } = live
    if (this.ticking) return
    this.ticking = true
    try {
      const beat = live.fresh(live.song, 'current_song_time')
      for (const recording of this.recordings.peek()) {
        const finished = yield* recording.sample(beat)
        if (finished) this.abandon((other) => other === recording)
        for (const slot of finished ?? []) this.play(recording.write, slot)
      }
      for (const [id, player] of this.players.peek()) {
        yield
        yield* scheduler.read(() => this.drive(id, player, beat), player.reader)
      }
    } finally {
      scheduler.after(TICK_MS, () => {
        this.ticking = false
        if (this.wanted) this.startTick()
        else for (const recording of this.recordings.peek()) recording.rewind()
      })
    }
  }

  private drive(id: string, player: Player, beat: number): void {
    const { live } = this.services
    const slot = this.players.peek().get(id) === player ? this.slotOf(id) : null
    player.parameters = slot?.targets.map((target) => target.id)
    if (!slot?.stored.loop || player.parameters?.some((each) => this.services.touches.has(each))) return
    const fader = faderAt(slot.stored.loop, beat, !isShaped(slot.stored) && rangeOf(live, slot.id).stepped)
    const positions = positionsAt(live, slot, fader)
    // All is read before the first write, after which the turn cannot end.
    for (const [parameter] of positions) exactPositionOf(live, parameter)
    for (const [parameter, position] of positions) unlessRefused(() => player.write.move(parameter, position))
  }
}
