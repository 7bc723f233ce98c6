import { computed, signal } from '@preact/signals'
import { mayUse, send } from './session.ts'
import { preference } from './storage.ts'

export const PAGES = ['slots', 'device', 'mixer', 'clips', 'setup'] as const
export type Page = (typeof PAGES)[number]

const chosen = preference<Page>('page', 'slots', PAGES)

export const mayOpen = (name: Page): boolean => name === 'setup' || mayUse(name)

/** The chosen page, or the first that this tablet may use. */
export const page = computed(() => (mayOpen(chosen.value) ? chosen.value : (PAGES.find(mayOpen) ?? 'setup')))

export const drawer = signal<'strip' | 'tree' | null>(null)

/** A slot, from 1, on the page of slots that is shown. */
export const shownSlot = preference('shownSlot', 1)

/** Ids that the Mixer or Clips page should scroll to. The page clears it once it has. */
export const jump = signal<{ track?: number; scene?: number } | null>(null)

export function goTo(name: Page, place?: { track?: number; scene?: number }): void {
  chosen.value = name
  jump.value = place ?? null
}

export function showDevice(id: number): void {
  send('gotoDevice', id)
  goTo('device')
}
