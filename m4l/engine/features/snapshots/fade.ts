// One recall: at once or over a time, now or from the next bar.
import type { CommandValue, Fade } from '../../../../protocol/table.ts'
import type { Parameter } from '../../set/parameters.ts'
import { barLength, beatsIn } from '../../set/time.ts'
import type { Snapshot } from '../../services/stored/contents.ts'
import { Blend, type Settings } from './blend.ts'
import type { Motion, MotionServices } from './motion.ts'

const BAR_POLL_MS = 50
const AS_THEY_ARE: Settings = new Map()

export type Recall = CommandValue<'snapshotRecall'>

export interface FadeListener {
  progressed(fade: Fade): void
  ended(): void
}

export class Fading {
  /** Fingers that came while the parameters were being looked up. */
  private readonly touched = new Set<Parameter>()

  constructor(
    private readonly services: MotionServices,
    private readonly motion: Motion,
    private readonly how: Recall,
    private readonly listener: FadeListener,
  ) {}

  start(snapshot: Snapshot): void {
    const { services, motion, how } = this
    const gradual = Boolean(how.seconds || how.bars)
    const waits = how.start === 'bar'
    if (gradual || waits) this.listener.progressed({ name: how.name, progress: waits ? -1 : 0 })
    motion.resolve([snapshot], (corners) => {
      motion.blend = new Blend(services, motion.write, [AS_THEY_ARE, ...corners])
      for (const parameter of this.touched) motion.blend.drop(parameter)
      const begin = (): void => this.advance(gradual ? 0 : 1, Date.now())
      if (waits) motion.wait(0, () => this.awaitBar(begin))
      else begin()
    })
  }

  leaveOut(parameter: Parameter): void {
    this.touched.add(parameter)
    this.motion.blend?.drop(parameter)
  }

  /** With Live stopped there is no bar to wait for. */
  private awaitBar(begin: () => void, previous?: number): void {
    const { live } = this.services
    const [beat, bar] = [live.fresh(live.song, 'current_song_time'), barLength(live)]
    const crossed =
      previous !== undefined && (beat < previous || Math.floor(beat / bar) > Math.floor(previous / bar))
    if (crossed || !live.get(live.song, 'is_playing')) return begin()
    const ms = (bar - (beat % bar)) / beatsIn(live, 1)
    this.motion.wait(Math.min(BAR_POLL_MS, Math.ceil(ms)), () => this.awaitBar(begin, beat))
  }

  private advance(progress: number, at: number): void {
    const { live } = this.services
    const { motion, how, listener } = this
    if (progress < 1) listener.progressed({ name: how.name, progress: Math.round(progress * 100) / 100 })
    const next = (): void => {
      const now = Date.now()
      const step = how.bars
        ? beatsIn(live, now - at) / (how.bars * barLength(live))
        : (now - at) / ((how.seconds ?? 0) * 1000)
      this.advance(Math.min(1, progress + step), now)
    }
    motion.pass(
      () => [1 - progress, progress],
      (restMs) => (progress < 1 ? motion.wait(restMs, next) : listener.ended()),
    )
  }
}
