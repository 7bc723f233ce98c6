// Which page and drawer are on show.
import { computed, signal } from '@preact/signals'
import type { StateName } from '../../protocol/table.ts'
import { preferences } from './preferences.ts'
import { preference } from './storage.ts'
import { onEvent } from './store.ts'

/** The page that every tablet has, and that works with no link. */
export const SETUP_PAGE = 'setup'

/** The names of the pages that this tablet may use, in order. The shell keeps it. */
export const openPages = signal<readonly string[]>([])

const chosen = preference('page', '')

/** The chosen page, or the first that this tablet may use. */
export const page = computed(() =>
  openPages.value.includes(chosen.value) ? chosen.value : (openPages.value[0] ?? SETUP_PAGE),
)

export const drawer = signal<string | null>(null)

/** Ids that a page of tracks should scroll to. The page clears it once it has. */
export const jump = signal<{ track?: number; scene?: number } | null>(null)

export function goTo(name: string, place?: { track?: number; scene?: number }): void {
  chosen.value = name
  jump.value = place ?? null
}

/** Turns to a page when one of these buttons is pressed on the device's panel. */
export function followPanel(buttons: readonly StateName[], show: () => void): void {
  for (const button of buttons) onEvent(button, () => preferences.followPanel.peek() && show())
}
