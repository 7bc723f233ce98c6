// Brings a new build to the tablet, and leaves it to the user when to switch.
import { signal } from '@preact/signals'
import type { Workbox } from 'workbox-window'

/** A new build waits; `applyUpdate` loads it. */
export const updateReady = signal(false)
/** The app is cached, and opens while Live is closed. */
export const offlineReady = signal(false)

let worker: Workbox | undefined
let registration: ServiceWorkerRegistration | undefined
let build: string | undefined

export async function registerWorker(): Promise<void> {
  if (!('serviceWorker' in navigator)) return
  try {
    const workbox = new (await import('workbox-window')).Workbox('/sw.js')
    workbox.addEventListener('waiting', () => (updateReady.value = true))
    registration = await workbox.register()
    worker = workbox
    await navigator.serviceWorker.ready
    offlineReady.value = true
  } catch {
    // The certificate was waved through, not trusted. The app then works as it does on plain HTTP.
  }
}

/** Takes the build that the device serves, each time the link comes up. */
export function noticeBuild(served: string): void {
  if (served === build) return
  if (worker) worker.update().catch(() => (build = ''))
  else if (build) updateReady.value = true
  build = served
}

export function applyUpdate(): void {
  if (!worker || !registration?.waiting) return location.reload()
  // Only here: another window of the app changes workers too, and must play on.
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload())
  worker.messageSkipWaiting()
}
