// Recalls, morphs and Return. One runs at a time, and each gesture starts from how things stand.
import type { Fade } from '../../../../protocol/table.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { requireArea } from '../../runtime/rules.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Snapshot } from '../../services/stored/contents.ts'
import { Blend } from './blend.ts'
import { holdsMixer } from './capture.ts'
import { Fading, type Recall } from './fade.ts'
import { Morphing } from './morph.ts'
import { Motion, type MotionServices, type SnapshotServices } from './motion.ts'
import { WayBack } from './way-back.ts'
import type { Point } from './weights.ts'

/** A recall this soon after another is a second tap or a correction, and the two have one way back. */
const QUICK_MS = 2000
/** For a client that does not number its gestures, a pause this long ends one. */
const PAUSE_MS = 1000

interface MorphGesture {
  morphing: Morphing
  holder: string
  number: number | undefined
  movedAt: number
}

export class Recaller {
  readonly fade = new Value<Fade | null>(null)
  readonly services: MotionServices
  private motion: Motion | undefined
  private fading: Fading | undefined
  private morph: MorphGesture | undefined
  private recalledAt = -Infinity

  constructor(services: SnapshotServices) {
    this.services = { ...services, wayBack: new WayBack(services.live), writing: new Value(false) }
    services.touches.onTouch.add((parameter) => this.fade.peek() && this.fading?.leaveOut(parameter))
  }

  /** The last morph, unless something else has been recalled since. */
  morphBetween(snapshots: Snapshot[]): Morphing | undefined {
    return this.morph?.morphing.isBetween(snapshots) ? this.morph.morphing : undefined
  }

  recall(write: Writer, snapshot: Snapshot, how: Recall): void {
    const { wayBack } = this.services
    // Half-way through a recall or a return is no place to come back to.
    if (!this.motion || this.morph) wayBack.begin(Date.now() - this.recalledAt < QUICK_MS)
    if (holdsMixer(snapshot)) wayBack.passesMixer()
    this.fading = new Fading(this.services, this.takeOver(write), how, {
      progressed: (fade) => this.fade.set(fade),
      ended: () => {
        this.stop()
        this.recalledAt = Date.now()
      },
    })
    this.fading.start(snapshot)
  }

  stopFade(): void {
    if (this.fade.peek()) this.stop()
  }

  revert(write: Writer): void {
    const { wayBack } = this.services
    if (!wayBack.exists.peek()) refuse('there is no recall to take back')
    const { settings, throughMixer } = wayBack.way
    if (throughMixer) requireArea(write.session, 'mixer')
    wayBack.fix()
    const motion = this.takeOver(write)
    motion.blend = new Blend(this.services, write, [new Map(settings)])
    const arrived = (): void => {
      this.stop()
      wayBack.clear()
    }
    motion.pass(() => [1], arrived)
  }

  morphTo(
    write: Writer,
    snapshots: Snapshot[],
    point: Point,
    { gesture: number, differing }: { gesture?: number; differing: boolean },
  ): void {
    const { holder } = write
    const { morph } = this
    const last = this.morphBetween(snapshots)
    const now = Date.now()
    const recent = morph !== undefined && (now - morph.movedAt < PAUSE_MS || !morph.morphing.resting)
    const ownHand = morph?.holder === holder
    if (
      last?.differing === differing &&
      ownHand &&
      morph.number === number &&
      (recent || number !== undefined)
    ) {
      morph.movedAt = now
      return last.moveTo(point)
    }
    const begin = (joins: boolean): void => {
      this.services.wayBack.begin(joins)
      if (snapshots.some(holdsMixer)) this.services.wayBack.passesMixer()
    }
    // Two tablets that morph at once are one gesture.
    begin(recent && (!ownHand || number === undefined))
    // With no word of the finger, a change by hand between any two passes ends the gesture.
    const beforePass = (): void => void (number === undefined && begin(true))
    const morphing = new Morphing(
      this.services,
      this.takeOver(write),
      snapshots,
      point,
      differing,
      beforePass,
      last,
    )
    this.morph = { morphing, holder, number, movedAt: now }
    morphing.start()
  }

  private takeOver(write: Writer): Motion {
    this.stop()
    return (this.motion = new Motion(this.services, write))
  }

  private stop(): void {
    this.motion?.stop()
    this.motion = this.fading = this.morph = undefined
    this.recalledAt = -Infinity
    this.fade.set(null)
  }
}
