// Taking back this tablet's own changes to the mappings, each by its name.
import { effect, untracked } from '@preact/signals'
import type { VNode } from 'preact'
import { send, state, toast } from '../state/index.ts'
import { CommandButton } from './command-button.tsx'

/** A change that has not come by then was refused, or changed nothing. */
const AWAITED_MS = 8000

let stopWaiting = (): void => {}

/** Call it with the command. Once the set has changed, it says so and offers to take back just that. */
export function offerUndo(text: string, then?: () => void): void {
  stopWaiting()
  const known = untracked(() => state('changes'))
  const newest = Math.max(known?.undo?.id ?? 0, known?.redo?.id ?? 0)
  const timer = setTimeout(() => stopWaiting(), AWAITED_MS)
  const stop = effect(() => {
    const id = state('changes')?.undo?.id ?? 0
    if (id <= newest) return
    queueMicrotask(() => stopWaiting())
    untracked(() => {
      toast(text, () => send('changeUndo', id))
      then?.()
    })
  })
  stopWaiting = () => {
    clearTimeout(timer)
    stop()
  }
}

export function UndoKeys(): VNode {
  const { undo, redo } = state('changes') ?? {}
  return (
    <>
      <CommandButton
        icon="undo"

        needs="changeUndo"
        unless={!undo && 'This tablet has no change to take back.'}
        onPress={() => undo && send('changeUndo', undo.id)}
      >
        {undo ? `Undo: ${undo.name}` : 'Undo'}
      </CommandButton>
      <CommandButton
        icon="redo"

        needs="changeRedo"
        unless={!redo && 'This tablet has no change to make again.'}
        onPress={() => redo && send('changeRedo', redo.id)}
      >
        {redo ? `Redo: ${redo.name}` : 'Redo'}
      </CommandButton>
    </>
  )
}
