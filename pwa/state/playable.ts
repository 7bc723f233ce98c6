import { computed, signal } from '@preact/signals'
import { link } from '../connection/link.ts'

export const online = computed(() => link.value.status === 'online')
/** After an `/ack` the ids on screen may be another set's, until all state has come anew. */
export const caughtUp = signal(false)

export const playable = computed(() => online.value && caughtUp.value)
