// One value under a finger: who has the say, the finger or Live, and what is sent.
import { computed, effect, signal, untracked } from '@preact/signals'
import { useMemo } from 'preact/hooks'
import type { Level } from '../../protocol/table.ts'
import { playable, rules, send, state } from '../state/index.ts'
import { clamp } from '../ui/index.ts'

/** What a control moves. */
export interface Target {
  /** When it changes, a gesture under way ends: the finger never passes to another parameter. */
  key: string | number
  level(): Level | undefined
  move(position: number): void
  touch?(held: boolean): void
  reset?(): void
  type?(text: string): void
  /** 0 or absent when continuous. */
  steps?: number
  /** The position of 0 dB, which stage lock may make the highest. */
  unity?: number
}

export const parameterTarget = (id: number): Target => ({
  key: id,
  level: () => state('level', id),
  move: (position) => send('move', id, position),
  touch: (held) => send('touch', id, held),
  reset: () => send('reset', id),
  type: (text) => send('type', id, text),
})

/** How long the finger's last value may wait for its echo before Live's value stands. */
const ECHO_MS = 300
const SAME = 1e-4

export class ControlValue {
  readonly #finger = signal<number | null>(null)
  readonly #held = computed(() => this.#finger.value !== null)
  /** The position before it is snapped to a step. */
  #free = 0
  #highest = 1
  #stopWaiting?: () => void

  constructor(public target: Target) {}

  /** The position to draw. Subscribes. */
  get position(): number {
    return this.#finger.value ?? this.target.level()?.[0] ?? 0
  }

  /** Whether the finger has the say. Subscribes. */
  get held(): boolean {
    return this.#held.value
  }

  /** A control is on screen a moment before its value, and until then there is nothing to move from. */
  get known(): boolean {
    return this.#finger.peek() !== null || this.target.level() !== undefined
  }

  grab(): void {
    this.#takeOver()
    this.target.touch?.(true)
  }

  #takeOver(): void {
    if (!this.known) return
    const { locked, capVolume } = rules.peek()
    this.#free = this.position
    this.#stopWaiting?.()
    this.#highest = locked && capVolume ? Math.max(this.#free, this.target.unity ?? 1) : 1
    this.#finger.value = this.#free
  }

  moveBy(distance: number): void {
    if (!this.held) this.#takeOver()
    this.moveTo(this.#free + distance)
  }

  moveTo(position: number): void {
    if (!this.known) return
    const gaps = (this.target.steps ?? 0) - 1
    this.#free = clamp(position, 0, this.#highest)
    const next = gaps > 0 ? Math.round(this.#free * gaps) / gaps : this.#free
    if (next === this.#finger.peek()) return
    this.target.move(next)
    this.#finger.value = next
  }

  /** With `atOnce`, Live's value is shown without waiting for it to catch up. */
  release(atOnce = false): void {
    this.target.touch?.(false)
    const last = this.#finger.peek() ?? 0
    const caughtUp = (): boolean => !playable.value || Math.abs((this.target.level()?.[0] ?? 0) - last) < SAME
    if (atOnce || untracked(caughtUp)) return void (this.#finger.value = null)
    const stop = (): void => {
      clearTimeout(timer)
      dispose()
      this.#stopWaiting = undefined
      this.#finger.value = null
    }
    const timer = setTimeout(stop, ECHO_MS)
    const dispose = effect(() => void (caughtUp() && stop()))
    this.#stopWaiting = stop
  }

  /** A whole gesture in one go, for a key or a choice from a list. */
  set(position: number): void {
    this.grab()
    this.moveTo(position)
    this.release()
  }
}

export function useControlValue(target: Target): ControlValue {
  const control = useMemo(() => new ControlValue(target), [target.key])
  control.target = target
  return control
}
