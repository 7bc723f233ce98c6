// Which slot lies where. What is stored may be behind, since slots can be mapped and emptied by their
// numbers alone, so the layout is worked out from it: every control has exactly one place.
import { isFree, LIMITS, PAGE_GRID, roomFor, type Page, type Rect } from '../../../../protocol/table.ts'
import { sequence } from '../../set/lists.ts'
import { FIRST_PAGES, type Contents, type StoredPage } from '../../services/stored/contents.ts'

export interface LaidPage {
  stored: StoredPage
  places: Map<number, Rect>
}

const PLAIN_COUNT = LIMITS.slots / FIRST_PAGES.length
const FADER = [2, 4] as const
/** Pages that take in slots which have none get ids from here. */
const OVERFLOW_ID = 1_000_000

/** The slots that belong to one of the first two pages. */
export const plainSlotsOf = (page: number): number[] =>
  page <= FIRST_PAGES.length ? sequence((page - 1) * PLAIN_COUNT + 1, PLAIN_COUNT) : []

export const isUsed = ({ slots, actions }: Contents, slot: number): boolean =>
  Boolean(slots[slot - 1] ?? actions[slot - 1])

export const isPad = ({ slots, pairs }: Contents, slot: number): boolean =>
  pairs.includes(slot) && Boolean(slots[slot - 1] && slots[slot])

/** The slots behind one control. */
export const slotsAt = (contents: Contents, slot: number): number[] =>
  isPad(contents, slot) ? [slot, slot + 1] : [slot]

const isControl = (contents: Contents, slot: number): boolean =>
  isUsed(contents, slot) && !isPad(contents, slot - 1)

export function usualSize(contents: Contents, slot: number): readonly [number, number] {
  const action = contents.actions[slot - 1]
  if (action) return action.does.kind === 'morph' ? [4, 2] : [2, 1]
  if (isPad(contents, slot)) return [4, 4]
  return contents.slots[slot - 1]?.form === 'button' ? [2, 1] : FADER
}

/** As the slots stand on a page that nobody has laid out. */
function plainPlace(contents: Contents, slot: number): Rect {
  const [width, height] = FADER
  const across = PAGE_GRID.columns / width
  const index = (slot - 1) % PLAIN_COUNT
  const wide = isPad(contents, slot) && (index + 1) % across > 0
  return [(index % across) * width, Math.floor(index / across) * height, wide ? 2 * width : width, height]
}

export function layOut(contents: Contents): LaidPage[] {
  const loose = new Set(sequence(1, LIMITS.controls).filter((slot) => isControl(contents, slot)))
  const laid = contents.pages.map((stored): LaidPage => ({ stored, places: new Map() }))
  const put = ({ places }: LaidPage, slot: number, rect: Rect | undefined): boolean => {
    if (!rect || !loose.has(slot) || !isFree(rect, [...places.values()])) return false
    places.set(slot, rect)
    return loose.delete(slot)
  }
  const squeeze = (page: LaidPage, slot: number): boolean =>
    loose.has(slot) && put(page, slot, roomFor(...usualSize(contents, slot), [...page.places.values()]))
  const wishes = ({ stored }: LaidPage): [number, Rect][] =>
    stored.places
      ? Object.entries(stored.places).map(([slot, rect]) => [Number(slot), rect])
      : plainSlotsOf(stored.id).map((slot) => [slot, plainPlace(contents, slot)])
  const byClaim = [...laid].sort(
    (a, b) => Number(Boolean(a.stored.places)) - Number(Boolean(b.stored.places)),
  )
  for (const page of byClaim) for (const [slot, rect] of wishes(page)) put(page, slot, rect)
  for (const page of laid) {
    // The second half of a pad stays on its page when the pad is split.
    const own = wishes(page).flatMap(([slot]) => (contents.pairs.includes(slot) ? [slot, slot + 1] : [slot]))
    for (const slot of plainSlotsOf(page.stored.id)) put(page, slot, plainPlace(contents, slot))
    for (const slot of [...own, ...plainSlotsOf(page.stored.id)]) squeeze(page, slot)
  }
  for (let id = OVERFLOW_ID; loose.size > 0; id++) {
    let page = laid.find(({ stored }) => stored.id === id)
    if (!page)
      laid.push((page = { stored: { id, name: 'More', color: null, places: {} }, places: new Map() }))
    // A control is made as small as need be, so where one has no room, none has.
    for (const slot of loose) if (!squeeze(page, slot)) break
  }
  return laid
}

export const nextPageId = (laid: LaidPage[]): number =>
  Math.max(...laid.map(({ stored }) => (stored.id < OVERFLOW_ID ? stored.id : 0))) + 1

export const isShown = ({ stored, places }: LaidPage): boolean => !stored.hidden || places.size > 0

export function pageOf({ stored: { id, name, color, places: laidOut }, places }: LaidPage): Page {
  const [first] = plainSlotsOf(id)
  const controls = [...places].map(([slot, rect]): Page['controls'][number] => [slot, ...rect])
  return { id, name, color, controls, ...(!laidOut && first && { plain: [first, PLAIN_COUNT] }) }
}

/** The same page, with each control where it is now. */
export const pinned = ({ stored, places }: LaidPage): StoredPage => ({
  ...stored,
  places: Object.fromEntries(places),
  hidden: undefined,
})
