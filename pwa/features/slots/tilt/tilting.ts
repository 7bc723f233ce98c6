// One hold of the tilt button.
import { state } from '../../../state/index.ts'
import { ControlValue, steeredSlotTarget } from '../../../widgets/index.ts'
import { turnBetween, type Lean } from './sensors.ts'

export interface TiltSettings {
  /** Slots for right and away; 0 for none. */
  slots: number[]
  /** Degrees of tilt that sweep a whole slot. */
  sweep: number
  /** The time constant in milliseconds. */
  smoothing: number
  springsBack: boolean
}

/** Closer than this, a value has arrived, and a resting tablet's noise is not sent. */
const ARRIVED = 0.0005

/** However the tablet lies now is the centre, so nothing jumps. Returns the way to let go. */
export function startTilt(
  lean: () => Lean,
  { slots, sweep, smoothing, springsBack }: TiltSettings,
): () => void {
  const centre = lean()
  const axes = slots.flatMap((number, axis) => {
    const slot = number ? state('slot', number) : undefined
    if (slot?.status !== 'mapped' || !slot.enabled) return []
    const control = new ControlValue({
      ...steeredSlotTarget(number, slot.id),
      steps: slot.steps,
      unity: slot.unity,
    })
    if (!control.known) return []
    const from = control.position
    control.grab()
    return [{ control, axis, from, offset: 0 }]
  })

  // Sensors report only changes, so smoothing needs a clock of its own to arrive.
  let before = performance.now()
  const timer = setInterval(() => {
    const now = performance.now()
    const share = smoothing ? 1 - Math.exp((before - now) / smoothing) : 1
    before = now
    for (const each of axes) {
      const gap = turnBetween(centre[each.axis]!, lean()[each.axis]!) / sweep - each.offset
      if (Math.abs(gap) < ARRIVED) continue
      each.offset += gap * share
      each.control.moveTo(each.from + each.offset)
    }
  }, 16)

  return () => {
    clearInterval(timer)
    for (const { control, from } of axes) {
      if (springsBack) control.moveTo(from)
      control.release(true)
    }
  }
}
