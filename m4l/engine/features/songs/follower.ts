// Runs the show while Live plays: it takes the queued or the next song at each song's end, or stops there.
// It holds no connection, so it goes on with every tablet asleep.
import { Effect } from '../../live/effect.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { Value } from '../../live/signals.ts'
import { unlessRefused } from '../../refusal.ts'
import { beatsIn } from '../../set/time.ts'
import type { Writer } from '../../runtime/writer.ts'
import { exitAt, gridOf, Jumps, NONE, type Exit } from './jumps.ts'
import { isWithin, stretchAt, type Section, type Stretch } from './names.ts'
import { playingScene, progressIn, type PlayingScene } from './place.ts'
import { SectionLoop } from './section-loop.ts'
import { partsOf, songAfter, type Setlist, type Show } from './setlist.ts'

/** How often the playhead is read: far from an end, and within `NEAR_MS` of one. */
const POLL_MS = { far: 200, near: 15 }
const NEAR_MS = 1500
/** A jump cannot be called off, so it is asked for no sooner than this. */
const LEAD_MS = 1000
/** From our decision to Live's acting on it, beyond twice the lateness that Tasks have shown. */
const REACTION_MS = 50
const LATENESS_DECAY = 0.995

export interface Queued {
  id: number
  write: Writer
  /** Live has been asked to jump there already. */
  going: boolean
}

/** The observed settings that a step reads. */
const SETTINGS = [
  'tempo',
  'loop',
  'loop_start',
  'loop_length',
  'clip_trigger_quantization',
  'signature_numerator',
  'signature_denominator',
] as const

export class Follower {
  /** The writer of whoever switched it on. */
  readonly following = new Value<Writer | null>(null)
  readonly queued = new Value<Queued | null>(null)
  readonly loop: SectionLoop
  private readonly jumps: Jumps
  /** The start of the stretch that plays, so that its marks are observed. */
  private readonly playingFrom = new Value(NaN)
  private effect: Effect | undefined
  private seen: { show: Show; scene: PlayingScene | null } | undefined
  private last: { time: number; at: number; stretch: Stretch } | undefined
  private exit: (Exit & { end: number }) | undefined
  /** What Live has been asked to do at the end of this stretch. */
  private asked = ''
  private lateness = 0
  private cancelStep: (() => void) | undefined

  constructor(
    private readonly live: Live,
    private readonly setlist: Setlist,
  ) {
    this.loop = new SectionLoop(live)
    this.jumps = new Jumps(live)
  }

  /** Whether it is too late to change what happens at the end of this song. */
  get isLeaving(): boolean {
    return this.asked !== ''
  }

  /** Call it after a change of `following`, `queued` or `loop`. */
  wake(): void {
    this.effect ??= new Effect(this.live.scheduler, () => this.observe())
  }

  private get slackMs(): number {
    return REACTION_MS + 2 * this.lateness
  }

  /** Only reads, so that each step finds what it needs without asking Live. */
  private observe(): void {
    const { live, setlist } = this
    const isIdle = !this.following.get() && !this.queued.get() && !this.loop.looped.get()
    if (isIdle) return void live.scheduler.after(0, () => this.rest())
    const { show } = setlist
    for (const name of SETTINGS) live.get(live.song, name)
    const scene = show.source === 'scenes' ? playingScene(live) : null
    if (scene && !live.get(scene.clip, 'looping')) progressIn(live, scene.clip, 0)
    const stretch = show.stretches.find(({ start }) => start === this.playingFrom.get())
    if (stretch) setlist.observe([stretch.song, songAfter(show, stretch)])
    live.get(live.song, 'is_playing')
    this.seen = { show, scene }
    this.stepIn(0)
  }

  private rest(): void {
    this.cancelStep?.()
    this.cancelStep = this.last = undefined
    this.settle()
  }

  private stepIn(ms: number): void {
    const due = Date.now() + ms
    this.cancelStep?.()
    this.cancelStep = this.live.scheduler.after(ms, () => {
      this.lateness = Math.max(Math.min(Date.now() - due, POLL_MS.far), this.lateness * LATENESS_DECAY)
      let wait: number = POLL_MS.near
      // Live may fail to answer, and the next step tries again.
      unlessRefused(() => (wait = this.step()))
      if (wait < Infinity) this.stepIn(Math.ceil(wait))
    })
  }

  /** Returns the milliseconds until the next. */
  private step(): number {
    const { live, seen, loop } = this
    if (!seen) return Infinity
    if (loop.isTakenOver) loop.forget()
    const write = this.following.peek()
    if (write && !write.may(live.song, 'jump')) this.following.set(null)
    if (seen.show.source === 'scenes') return this.stepScenes(seen.show, seen.scene)
    if (live.get(live.song, 'is_playing')) return this.stepCues(seen.show)

    const queued = this.queued.peek()
    const cue = queued && live.exists(queued.id) && (queued.id as Id<'CuePoint'>)
    this.rest()
    this.queued.set(null)
    if (loop.releasing || cue) loop.end()
    if (cue) queued.write.call(cue, 'jump')
    return Infinity
  }

  private settle(): void {
    this.asked = ''
    this.exit = undefined
    this.jumps.putBack()
  }

  private nextAfter(show: Show, stretch: Stretch): Section | undefined {
    const id = this.queued.peek()?.id
    const queued = id && show.songs.flatMap(partsOf).find((part) => part.id === id && this.live.exists(id))
    if (id && !queued) this.queued.set(null)
    return queued || songAfter(show, stretch)
  }

  private enter(stretch: Stretch): void {
    if (stretch.start !== this.playingFrom.peek()) this.setlist.marks.reread()
    this.playingFrom.set(stretch.start)
  }

  /** Notes arrivals, and gives the stretch whose end is to be dealt with. */
  private track(show: Show, time: number): Stretch {
    const { live, last } = this
    let stretch = stretchAt(show.stretches, time)
    const leeway = beatsIn(live, this.slackMs) + 1 / 4
    if (last) {
      const drift = time - last.time - beatsIn(live, Date.now() - last.at)
      const jumped = Math.abs(drift) > leeway
      const before = stretchAt(show.stretches, last.stretch.start)
      const next = this.nextAfter(show, before)
      const reached = next && isWithin(next, time) && (jumped || last.time < next.start)
      const isWanted = reached && (jumped || !this.stopsAfter(before))
      // Live has been too busy for us to act in time. An end that was moved behind the playhead does not count.
      const overran = !jumped && !isWanted && time >= before.end && before.end === last.stretch.end
      if (overran && this.following.peek()) stretch = before
      else if (jumped || stretch !== before) this.settle()
      if (isWanted || (jumped && this.queued.peek()?.going)) this.queued.set(null)
    } else if (this.queued.peek()?.going) {
      // The jump can come before the first step. Further into its section, a quantized one is still to come.
      const next = this.nextAfter(show, stretch)
      const waits = live.get(live.song, 'clip_trigger_quantization') !== NONE
      const hasCome = next && isWithin(next, time) && !(waits && time - next.start > leeway)
      if (hasCome) this.queued.set(null)
    }
    this.last = { time, at: Date.now(), stretch }
    this.enter(stretch)
    return stretch
  }

  private stopsAfter({ stops }: Stretch): boolean {
    return stops && this.following.peek() !== null && !this.queued.peek()?.going
  }

  private stepCues(show: Show): number {
    const { live, loop } = this
    const time = live.fresh(live.song, 'current_song_time')
    const stretch = this.track(show, time)
    const msUntil = (beat: number): number => (beat - time) / beatsIn(live, 1)

    const section = loop.looped.peek()?.section
    const hasLeft = section && (time < section.start - 1 || time >= section.end + 1)
    if (section && (hasLeft || (loop.releasing && msUntil(section.end) > 4 * this.slackMs))) loop.end()
    const loopEnd = live.get(live.song, 'loop_start') + live.get(live.song, 'loop_length')
    const loops = live.get(live.song, 'loop') && time < loopEnd && loopEnd <= stretch.end + 1e-3
    const write = this.following.peek()
    const left = msUntil(stretch.end)
    const isWaiting = (loop.releasing && section) || this.queued.peek()?.going
    if (loops || !write || left > NEAR_MS) return isWaiting ? POLL_MS.near : POLL_MS.far

    const next = this.nextAfter(show, stretch)
    if (!next || this.stopsAfter(stretch)) {
      // A stop cannot be quantized. Where another song follows at once, it is better early than late.
      const isTight = show.songs.some(({ start }) => start >= stretch.end && msUntil(start) - left < LEAD_MS)
      const wait = left - (isTight ? this.slackMs : 0)
      if (wait > 0 || this.asked === 'stop') return wait > 0 ? Math.min(wait, POLL_MS.near) : POLL_MS.near
      write.with({ deliberate: true }).set(live.song, 'is_playing', false)
      this.asked = 'stop'
      if (next) this.queued.set({ id: next.id, write, going: false })
    } else if (next.start !== stretch.end || this.isLeaving) {
      this.leave(write, next.id as Id<'CuePoint'>, time, stretch.end)
    }
    return POLL_MS.near
  }

  private leave(write: Writer, cue: Id<'CuePoint'>, time: number, end: number): void {
    const { live, slackMs } = this
    const beats = (ms: number): number => beatsIn(live, ms)
    if (this.exit?.end !== end) this.exit = { ...exitAt(live, time, end, beats(2 * slackMs)), end }
    const { quantization, from, at } = this.exit
    const isLate = time > at - beats(slackMs)
    const isTimed = this.asked === `${cue} ${at}` && time < end + beats(slackMs)
    if (isTimed || this.asked === `${cue} now`) return
    if (isLate ? time < end - beats(slackMs) : time < Math.max(from, at - beats(LEAD_MS))) return
    this.jumps.jump(write, cue, isLate ? NONE : quantization)
    this.asked = `${cue} ${isLate ? 'now' : at}`
  }

  /** A scene whose longest clip does not loop ends with it. Live's own quantization times the next. */
  private stepScenes(show: Show, scene: PlayingScene | null): number {
    const { live } = this
    const row = scene?.row ?? -1
    const scenes = live.get(live.song, 'scenes')
    if (this.queued.peek()?.id === scenes[row]) this.queued.set(null)
    if (this.asked !== `${row}`) this.asked = ''
    const stretch = stretchAt(show.stretches, row)
    this.enter(stretch)
    const write = this.following.peek()
    if (
      !write ||
      !scene ||
      this.isLeaving ||
      live.get(scene.clip, 'looping') ||
      !live.get(live.song, 'is_playing')
    )
      return Infinity

    const [played, length] = progressIn(live, scene.clip, live.fresh(scene.clip, 'playing_position'))
    const grid = gridOf(live, live.get(live.song, 'clip_trigger_quantization'))
    const lead = Math.max(beatsIn(live, this.slackMs), Math.min(beatsIn(live, LEAD_MS), 0.9 * grid))
    if (length - played > lead) return length - played > beatsIn(live, NEAR_MS) ? POLL_MS.far : POLL_MS.near
    this.asked = `${row}`
    const section = stretch.song?.sections.find(({ start }) => start > row)
    const next = section ?? this.nextAfter(show, stretch)
    if (!next || this.queued.peek()?.going) return Infinity
    if (!section && stretch.stops) this.queued.set({ id: next.id, write, going: false })
    else write.call(next.id as Id<'Scene'>, 'fire')
    return Infinity
  }
}
