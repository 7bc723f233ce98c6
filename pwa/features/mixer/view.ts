// What this tablet has chosen to see of the mixer.
import { computed, signal } from '@preact/signals'
import { LIMITS } from '../../../protocol/table.ts'
import { onNewIds, preference, state } from '../../state/index.ts'
import { Axis } from '../../ui/scroll/index.ts'
import { layOutStrip } from './strip-layout.ts'

export const showSends = preference('mixerSends', false)
export const showCrossfader = preference('mixerCrossfader', false)
export const narrow = preference('mixerNarrow', false)

/** The group whose tracks alone are on show, and the return whose sends are on the faders; 0 for none. */
export const shownGroup = signal(0)
export const sendsTo = signal(0)
onNewIds(() => void (shownGroup.value = sendsTo.value = 0))

export const stripSizes = (): { min: number; max: number; most: number } => ({
  ...(narrow.value ? { min: 47, max: 70 } : { min: 94, max: 150 }),
  most: LIMITS.strips - 2,
})
export const strips = new Axis(stripSizes)
export const height = signal(0)

/** The sends on show are those whose turn includes this one. */
export const shownSend = signal(0)

export const layout = computed(() => {
  const count = showSends.value && !narrow.value ? (state('returns')?.length ?? 0) : 0
  const parts = layOutStrip(height.value, count, showCrossfader.value && !narrow.value)
  const first = shownSend.value < count ? shownSend.value - (shownSend.value % parts.sends || 0) : 0
  const panAndArm = parts.panAndArm && !narrow.value
  return { ...parts, panAndArm, first, end: Math.min(count, first + parts.sends) }
})
