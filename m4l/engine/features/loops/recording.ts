// Records the movement of a slot or a pad, from its first move, for a number of bars.
import type { Access } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { Reader, Value } from '../../live/signals.ts'
import { unlessRefused } from '../../refusal.ts'
import type { Parameter } from '../../set/parameters.ts'
import { type Metre, beatsIn } from '../../set/time.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { faderOf, type MappedSlot } from '../../services/slot-range.ts'
import type { Contents, StoredSlot } from '../../services/stored/contents.ts'

const POINTS_PER_BEAT = 24
/** A song position further than this from where the tempo leads has jumped. */
const JUMP_BEATS = 0.5

/** Recording over a loop erases it. */
const accessFor = (slots: MappedSlot[]): Access => ({
  areas: 'slots',
  effect: slots.some(({ stored }) => stored.loop) ? 'erase' : 'record',
  scope: 'track',
})

export class Recording {
  readonly begun = new Value(false)
  readonly beats: number
  private readonly reader = new Reader()
  private points: number[][] = []
  private last: { beat: number; at: number; elapsed: number; faders: number[] } | undefined

  constructor(
    private readonly services: Pick<Services, 'live' | 'store' | 'slots'>,
    readonly write: Writer,
    private readonly recorded: MappedSlot[],
    readonly bars: number,
    metre: Metre,
  ) {
    this.beats = bars * metre.bar
    write.require(accessFor(recorded), recorded[0]?.id)
  }

  /** Not a slot that only maps the same parameter, unless the recorded one has been edited since. */
  holds(slot: StoredSlot): boolean {
    const { slots } = this.services.store.contents
    return this.recorded.some(({ stored }) =>
      slots.includes(stored) ? stored === slot : stored.target === slot.target,
    )
  }

  /** Null once one of them is unmapped or missing. */
  slots(): MappedSlot[] | null {
    const { slots } = this.services.store.contents
    const now = this.recorded.map(({ stored }) =>
      this.services.slots.mapped(
        slots.includes(stored) ? stored : (slots.find((slot) => slot?.target === stored.target) ?? null),
      ),
    )
    return now.includes(null) ? null : (now as MappedSlot[])
  }

  moved(parameter: Parameter): void {
    const { live } = this.services
    if (this.begun.peek() || !this.recorded.some(({ targets }) => targets.some(({ id }) => id === parameter)))
      return
    if (live.peek(live.song, 'is_playing')) this.begun.set(true)
  }

  /** Live stopped part-way: it waits for a first move again. */
  rewind(): void {
    this.begun.set(false)
    this.last = undefined
  }

  close(): void {
    this.reader.release()
  }

  /** Once it is complete, stores the loops and returns their slots. */
  *sample(beat: number): Job<StoredSlot[] | undefined> {
    const { live } = this.services
    const { scheduler } = live
    if (!this.begun.peek()) return undefined
    const { last } = this
    const at = Date.now()
    const { slots, faders, expected } = yield* scheduler.read(() => {
      const slots = this.slots() ?? []
      return {
        slots,
        faders: slots.map((slot) => faderOf(live, slot)),
        expected: beatsIn(live, at - (last?.at ?? at)),
      }
    }, this.reader)
    if (slots.length === 0) return []
    if (!last) this.points = slots.map(() => [])
    const travelled = last ? beat - last.beat : 0
    const step = Math.abs(travelled - expected) > JUMP_BEATS ? expected : Math.max(0, travelled)
    const elapsed = (last?.elapsed ?? 0) + step
    const total = Math.ceil(this.beats * POINTS_PER_BEAT)
    this.points.forEach((points, i) => {
      const [from, to] = [last?.faders[i] ?? faders[i], faders[i]] as [number, number]
      for (let time; points.length < total && (time = (points.length / total) * this.beats) <= elapsed;) {
        const share = step > 0 ? 1 - (elapsed - time) / step : 1
        points.push(Math.round((from + (to - from) * Math.max(0, share)) * 1000))
      }
    })
    this.last = { beat, at, elapsed, faders }
    if (elapsed < this.beats) return undefined
    yield
    return this.store(slots, (((beat - elapsed) % this.beats) + this.beats) % this.beats)
  }

  private store(slots: MappedSlot[], start: number): StoredSlot[] {
    const { bars, beats } = this
    const looped = new Map(
      slots.map(({ stored }, i) => [
        stored,
        { ...stored, loop: { bars, beats, start, points: this.points[i] as number[] } },
      ]),
    )
    const change = (contents: Contents): Partial<Contents> => ({
      slots: contents.slots.map((slot) => slot && (looped.get(slot) ?? slot)),
    })
    if (
      unlessRefused(() =>
        this.services.store.edit(this.write, change, { access: accessFor(slots), id: slots[0]?.id }),
      )
    )
      return [...looped.values()]
    this.write.reply.emit('told', [], 'The old loop was kept, since stage lock is on')
    return []
  }
}
