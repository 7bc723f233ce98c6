// Recording more notes over one clip. Live's switch for that, session record, takes in every armed track
// and whatever plays on it. So the others are disarmed meanwhile, and it is on only while that clip plays.
import { Effect } from '../live/effect.ts'
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import { unlessRefused } from '../refusal.ts'
import { clipIn } from '../set/cells.ts'
import type { Writer } from '../runtime/writer.ts'
import type { CellPlace } from './cells.ts'

/** By then Live has shown that it took a launch, or the switch. */
const ANSWER_MS = 1000

export class Overdub {
  private readonly watcher: Effect
  private readonly write: Writer
  private since = Date.now()
  private phase: 'waiting' | 'on' | 'ended' = 'waiting'
  private wasFired = false
  private wasOn = false

  /** The clip plays, or has just been launched. */
  constructor(
    private readonly live: Live,
    readonly author: Writer,
    readonly cell: CellPlace,
    private readonly clip: Id<'Clip'>,
    private readonly onEnd: () => void,
  ) {
    this.write = author.with({ ending: true })
    this.watcher = new Effect(live.scheduler, () => this.follow())
  }

  switchOn(): void {
    if (this.phase !== 'waiting') return
    this.author.set(this.live.song, 'session_record', true)
    this.phase = 'on'
    this.since = Date.now()
  }

  /** `switchOff` is false where the switch is off already, or now serves a take begun in Live. */
  end(switchOff = true): void {
    if (this.phase === 'ended') return
    if (this.phase === 'on' && switchOff) this.write.set(this.live.song, 'session_record', false)
    this.phase = 'ended'
    this.watcher.close()
    this.onEnd()
  }

  private follow(): void {
    const { live } = this
    const { track, slot } = this.cell
    const later = (act: () => void): void =>
      void live.scheduler.after(0, () => unlessRefused(act) || this.end())
    const switchedOn = live.get(live.song, 'session_record')
    const slots = live.exists(track) ? live.get(track, 'clip_slots') : []
    const row = slots.indexOf(slot)
    if (row < 0 || clipIn(live, slot) !== this.clip || !live.get(track, 'arm')) return later(() => this.end())
    const [playing, fired] = [live.get(track, 'playing_slot_index'), live.get(track, 'fired_slot_index')]
    const early = Date.now() - this.since < ANSWER_MS
    if (this.phase === 'on' && switchedOn) this.wasOn = true
    else if (this.phase === 'on' && (this.wasOn || !early)) return later(() => this.end(false))
    else if (this.phase === 'on') live.askAgain('overdub')
    if (fired === row) return void (this.wasFired = true)
    const next = slots[fired]
    if (playing === row && fired === -1)
      return this.phase === 'waiting' ? later(() => this.switchOn()) : undefined
    if (playing !== row && !this.wasFired && early) return live.askAgain('overdub')
    const takes = next !== undefined && !clipIn(live, next) && live.get(next, 'will_record_on_start')
    later(() => this.end(!takes))
  }
}
