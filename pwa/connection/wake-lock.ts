// Keeps the screen on while the app plays. Browsers allow it only over HTTPS.
import { signal } from '@preact/signals'

export const awake = signal(false)

let lock: Promise<void> | undefined

function forget(): void {
  lock = undefined
  awake.value = false
}

export function stayAwake(): void {
  if (lock || !('wakeLock' in navigator)) return
  lock = navigator.wakeLock.request('screen').then((held) => {
    held.onrelease = forget
    awake.value = true
  }, forget)
}
