// What the device tells this tablet in passing.
import { link, onReset } from '../connection/link.ts'
import { closeSheets } from '../controls/sheet.tsx'
import { complain, goTo, onEvent, preferences, shownSlot, toast, type Page } from '../state/index.ts'
import { withdrawUndo } from '../state/toasts.ts'

const PANEL_BUTTONS = [
  ['page_knobbler1', 'slots', 1],
  ['page_knobbler2', 'slots', 17],
  ['page_bluhand', 'device'],
  ['page_mixer', 'mixer'],
  ['page_clips', 'clips'],
  ['page_session', 'clips'],
] as const satisfies [string, Page, number?][]

/** `/hs/type/12: not a number` is "Not a number": the address means nothing to a musician. */
function causeOf(error: string): string {
  const cause = error.replace(/^\/\S*: /, '')
  return cause.charAt(0).toUpperCase() + cause.slice(1)
}

export function followNews(): void {
  onEvent('error', (error) => {
    // What was offered for undoing may be the very thing that was refused.
    withdrawUndo()
    complain(causeOf(error))
  })
  onEvent('told', (text) => toast(text))
  onEvent('skipped', (names) => void (names.length && complain(`Skipped, as missing: ${names.join(', ')}`)))
  // A sheet may hold the id of something in a set that is now closed.
  onReset(() => {
    withdrawUndo()
    closeSheets()
  })
  link.subscribe(({ status }) => void (status === 'unpaired' && closeSheets()))
  for (const [event, page, slot] of PANEL_BUTTONS) {
    onEvent(event, () => {
      if (!preferences.followPanel.peek()) return
      if (slot) shownSlot.value = slot
      goTo(page)
    })
  }
}
