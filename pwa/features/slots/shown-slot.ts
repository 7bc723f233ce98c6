import { preference } from '../../state/index.ts'

/** The id of the page that was last chosen; 0 for none. */
export const shownPage = preference('shownPage', 0)
/** On a page that nobody has laid out: a slot, from 1, among those that are shown. */
export const shownSlot = preference('shownSlot', 1)
