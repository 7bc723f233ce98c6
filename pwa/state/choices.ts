// What this tablet has chosen: locks, follow, banks, searches. The engine reports them as one value, which
// is kept here and given back on each new link. Its epoch tells when ids have changed their meaning.
import { effect, signal, untracked } from '@preact/signals'
import type { Choices } from '../../protocol/table.ts'
import { playable } from './playable.ts'
import { forgetThePast, state } from './store.ts'

let kept: Choices | undefined
const listeners = new Set<() => void>()

/** Goes up when the set has been reopened, or another opened: an old id may now be another object's. */
export const idGeneration = signal(0)

/** For whatever holds an id outside a component. Components are mounted anew. */
export const onNewIds = (listener: () => void): void => void listeners.add(listener)

export const keptChoices = (): Choices | undefined => kept

/** Call it once the last state has been restored. */
export function followChoices(): void {
  kept = untracked(() => state('choices'))
  let epoch = kept?.epoch
  effect(() => {
    const choices = state('choices')
    if (!choices) return
    if (choices.epoch !== epoch) {
      epoch = choices.epoch
      untracked(() => {
        forgetThePast()
        listeners.forEach((listener) => listener())
        idGeneration.value++
      })
    }
    // Until then, a new engine may still be reporting its defaults.
    if (playable.value) kept = choices
  })
}
