import { signal } from '@preact/signals'

export interface Toast {
  text: string
  undo?: () => void
  problem?: boolean
}

const MOST = 3
const SHOWN_MS = 4000
/** Long enough to look up from the keys, read it and reach for Undo. */
const SHOWN_LONG_MS = 8000

export const toasts = signal<Toast[]>([])

export function dismiss(gone: Toast): void {
  toasts.value = toasts.peek().filter((other) => other !== gone)
}

function show(next: Toast): void {
  // Two offers side by side would invite a tap on the wrong one.
  const kept = toasts.peek().filter(({ text, undo }) => text !== next.text && !(undo && next.undo))
  toasts.value = [...kept, next].slice(-MOST)
  setTimeout(() => dismiss(next), next.undo || next.problem ? SHOWN_LONG_MS : SHOWN_MS)
}

export const toast = (text: string, undo?: () => void): void => show({ text, undo })

/** Takes a cause as the device words it, too: "stage lock is on". */
export const complain = (text: string): void =>
  show({ text: text.replace(/^[a-z]+ /, (word) => word[0]!.toUpperCase() + word.slice(1)), problem: true })
