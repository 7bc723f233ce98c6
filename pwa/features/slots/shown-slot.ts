import { preference } from '../../state/index.ts'

/** A slot, from 1, on the page of slots that is shown. */
export const shownSlot = preference('shownSlot', 1)
