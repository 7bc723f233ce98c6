// Which page and drawer are on show.
import { computed, effect, signal } from '@preact/signals'
import { useLayoutEffect } from 'preact/hooks'
import type { Found, StateName } from '../../protocol/table.ts'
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

export const SPLITS = ['narrow', 'wide', 'below'] as const
export const split = preference('split', 'narrow', SPLITS)
export const chosenSecond = preference('secondPage', '')
/** The page that shares the screen, if any. */
export const secondPage = computed(() =>
  chosenSecond.value !== page.value && openPages.value.includes(chosenSecond.value)
    ? chosenSecond.value
    : null,
)

/** Tabs that this tablet's owner never uses, with commas between. */
export const hiddenTabs = preference('hiddenTabs', '')

export const drawer = signal<string | null>(null)

/** What a page should bring on screen: ids of a track and a scene, and a control of that track's strip. */
export type Destination = Pick<Found, 'track' | 'scene' | 'role' | 'send'>

const jump = signal<{ page: string; to: Destination } | null>(null)

export function goTo(name: string, to?: Destination): void {
  // A narrow pane may not have what is asked for.
  if (secondPage.peek() !== name || split.peek() === 'narrow') chosen.value = name
  jump.value = to ? { page: name, to } : null
}

/** Follows the jumps that are meant for a page. Until `show` returns true, it runs again when what it read changes. */
export function useJump(name: string, show: (to: Destination) => boolean): void {
  useLayoutEffect(
    () =>
      effect(() => {
        if (jump.value?.page === name && show(jump.value.to)) jump.value = null
      }),
    [],
  )
}

/** Turns to a page when one of these buttons is pressed on the device's panel. */
export function followPanel(buttons: readonly StateName[], show: () => void): void {
  for (const button of buttons) onEvent(button, () => preferences.followPanel.peek() && show())
}

/** A tab: the page takes the main pane. */
export const turnTo = (name: string): void => void (chosen.value = name)
