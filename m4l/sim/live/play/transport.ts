// Musical time. Positions are computed from the clock, not summed, so nothing drifts; a timer runs
// only for the next thing that is due.
import type { LiveObject } from '../model/object.ts'
import { itemAt } from '../refusal.ts'
import { Cell, Source, type Watch } from '../tracking.ts'
import type { World } from '../world.ts'
import type { Lane } from './lane.ts'

/** Launch quantizations: none, then four in bars, then the rest in beats. */
const BARS = [0, 8, 4, 2, 1]
const BEATS = [2, 4 / 3, 1, 2 / 3, 1 / 2, 1 / 3, 1 / 4, 1 / 6, 1 / 8]
/** Rounding must not make a thing miss its moment. */
const SLACK_BEATS = 1e-6
const SLACK_MS = 0.01

interface Appointment {
  due: number
  object: LiveObject
  run: () => void
}

export class Transport {
  readonly playing = new Cell(false)
  /** The insert marker as of the last tick. `Song.start_time` may be ahead of it. */
  marker: number
  /** Moving the playhead while stopped does not change where playback continues. */
  private stoppedAt: number
  /** The tracks that play a clip or wait for a launch. */
  private readonly lanes = new Set<Lane>()
  private readonly appointments = new Map<string, Appointment>()
  private readonly agenda = new Source()
  /** Where the present tempo took over. */
  private readonly pace: Cell<{ ms: number; elapsed: number; seconds: number; tempo: number }>
  /** Where the song position last jumped, and the loop that has held since. */
  private readonly origin = new Cell({ elapsed: 0, time: 0, loopStart: 0, loopEnd: Infinity })
  /** While something due is carried out, it is exactly that beat, however late the timer came. */
  private moment: number | undefined
  private loopKey = ''
  private readonly planner: Watch
  private cancel: (() => void) | undefined

  constructor(private readonly world: World) {
    this.pace = new Cell({ ms: 0, elapsed: 0, seconds: 0, tempo: world.song.tempo })
    this.planner = world.watch(() => this.plan())
    this.marker = this.stoppedAt = world.song.start_time
    this.rebase(this.marker)
    this.plan()
  }

  /** Beats played since the set was opened. Unlike the song position, it never jumps. */
  get elapsed(): number {
    const { ms, elapsed, tempo } = this.pace.value
    if (!this.playing.value) return elapsed
    return this.moment ?? elapsed + ((this.world.clock.now() - ms) * tempo) / 60_000
  }

  get seconds(): number {
    const { elapsed, seconds, tempo } = this.pace.value
    return seconds + ((this.elapsed - elapsed) * 60) / tempo
  }

  /** The song position. */
  get time(): number {
    const { elapsed, time, loopStart, loopEnd } = this.origin.value
    const straight = time + (this.elapsed - elapsed)
    return straight < loopEnd ? straight : loopStart + ((straight - loopEnd) % (loopEnd - loopStart))
  }

  /** The value of `elapsed` at which `seconds` will be reached, at the present tempo. */
  beatAt(seconds: number): number {
    const pace = this.pace.value
    return pace.elapsed + ((seconds - pace.seconds) * pace.tempo) / 60
  }

  /** When a launch made now is due, as a value of `elapsed`; -Infinity for at once. */
  nextLaunch(quantization = this.world.song.clip_trigger_quantization): number {
    const grids = [...BARS.map((bars) => bars * this.world.song.beatsPerBar), ...BEATS]
    const grid = itemAt(grids, quantization, 'launch quantization')
    if (grid === 0 || !this.playing.value) return -Infinity
    const { time, elapsed } = this.held()
    const line = (Math.floor(time / grid + SLACK_BEATS) + 1) * grid
    return elapsed + Math.min(line, this.origin.value.loopEnd) - time
  }

  /** From a position, clips begin again; without one, everything goes on from where it stopped. */
  start(time?: number): void {
    if (!this.playing.value) {
      this.pace.value = { ...this.pace.value, ms: this.world.clock.now() }
      this.moment = this.pace.value.elapsed
      this.playing.value = true
      this.rebase(this.stoppedAt)
    }
    if (time !== undefined) {
      this.rebase(time)
      for (const lane of this.lanes) lane.restart()
    }
  }

  startUnlessPlaying(): void {
    if (!this.playing.value) this.start(this.marker)
  }

  stop(): void {
    if (!this.playing.value) return
    const { song } = this.world
    song.recordSession(0)
    song.record_mode = 0
    for (const lane of this.lanes) lane.pause()
    this.setPace(this.pace.value.tempo)
    this.playing.value = false
    this.stoppedAt = this.time
    this.appointments.clear()
    this.agenda.changed()
  }

  /** Moves the playhead alone. */
  locate(time: number): void {
    this.rebase(time)
  }

  /** As a click on a cue point: while stopped, the insert marker comes along. */
  goTo(time: number): void {
    if (!this.playing.value) this.world.song.start_time = this.marker = this.stoppedAt = time
    this.rebase(time)
  }

  /** While the song plays, the jump waits for the launch quantization. */
  jump(time: number, object: LiveObject): void {
    this.world.ticks.next(object, () =>
      this.schedule('jump', this.nextLaunch(), object, () => this.goTo(time)),
    )
  }

  /** Replaces whatever waits under the same name. */
  schedule(name: string, due: number, object: LiveObject, run: () => void): void {
    this.appointments.delete(name)
    if (due === -Infinity) run()
    else this.appointments.set(name, { due, object, run })
    this.agenda.changed()
  }

  pending(name: string): LiveObject | undefined {
    this.agenda.track()
    return this.appointments.get(name)?.object
  }

  enlist(lane: Lane, busy: boolean): void {
    if (busy === this.lanes.has(lane)) return
    if (busy) this.lanes.add(lane)
    else this.lanes.delete(lane)
    this.agenda.changed()
  }

  /** After each change: takes up the song's tempo and loop, whoever changed them, Undo included. */
  follow(): void {
    const { tempo, loop, loop_start, loop_length } = this.world.song
    if (tempo !== this.pace.value.tempo) this.setPace(tempo)
    const key = `${loop} ${loop_start} ${loop_length}`
    if (key !== this.loopKey) this.rebase(this.held().time)
    this.loopKey = key
    this.moment = undefined
  }

  /** At the end of each change, and as part of its undo step. */
  followRecording(): void {
    for (const lane of this.lanes) lane.followRecording()
  }

  dropDeleted(): void {
    for (const lane of this.lanes) lane.dropDeleted()
    for (const [name, { object }] of this.appointments) if (!object.alive) this.appointments.delete(name)
    this.agenda.changed()
  }

  close(): void {
    this.planner.stop()
    this.cancel?.()
  }

  /** A real clock moves on between two reads. Until the change under way ends, this one does not. */
  private held(): this {
    this.moment = this.elapsed
    return this
  }

  private msAt(beat: number): number {
    const { ms, elapsed, tempo } = this.pace.value
    return ms + ((beat - elapsed) * 60_000) / tempo
  }

  private setPace(tempo: number): void {
    const { elapsed, seconds } = this.held()
    this.pace.value = { ms: this.msAt(elapsed), elapsed, seconds, tempo }
  }

  /** A position beyond the loop's end plays on. */
  private rebase(time: number): void {
    const { loop, loop_start, loop_length } = this.world.song
    const end = loop_start + loop_length
    const loopEnd = loop && time < end ? end : Infinity
    this.origin.value = { elapsed: this.elapsed, time, loopStart: loop_start, loopEnd }
  }

  private nextDue(): number {
    this.agenda.track()
    if (!this.playing.value) return Infinity
    let next = Infinity
    for (const { due } of [...this.lanes, ...this.appointments.values()]) next = Math.min(next, due)
    return Math.max(next, this.pace.value.elapsed)
  }

  private plan(): void {
    this.cancel?.()
    this.cancel = undefined
    const due = this.planner.run(() => this.nextDue())
    if (due === Infinity) return
    const wait = Math.ceil(this.msAt(due) - this.world.clock.now() - SLACK_MS)
    this.cancel = this.world.clock.after(Math.min(wait, 2 ** 30), () => {
      if (this.msAt(due) <= this.world.clock.now() + SLACK_MS) this.world.change(() => this.reach(due))
      this.plan()
    })
  }

  private reach(beat: number): void {
    this.moment = beat
    // A scene's signature comes first, since a take that begins with it is in that metre.
    for (const [name, { due, object, run }] of this.appointments)
      if (due <= beat + SLACK_BEATS) this.schedule(name, -Infinity, object, run)
    for (const lane of [...this.lanes]) if (lane.due <= beat + SLACK_BEATS) lane.advance(beat + SLACK_BEATS)
  }
}
