// The tabs of the Slots page. A page that nobody has laid out shows 8, 16 or 32 slots at a time.
import { LIMITS, type Page } from '../../../../protocol/table.ts'

export interface PageTab {
  page: Page
  label: string
  /** `[first, count]` where the slots stand side by side. */
  plain?: [number, number]
}

const HALF = LIMITS.slots / 2
const rangeText = (first: number, count: number): string => `${first}–${first + count - 1}`
const isUnnamed = ({ name, plain }: Page): boolean => !!plain && name === rangeText(...plain)

/** Until the device has said otherwise. */
export const FIRST_PAGES: Page[] = [1, 1 + HALF].map((first, i) => ({
  id: i + 1,
  name: rangeText(first, HALF),
  color: null,
  controls: [],
  plain: [first, HALF],
}))

export function tabsOf(pages: Page[], atOnce: number): PageTab[] {
  const merged = atOnce > HALF && pages.filter(isUnnamed).length === FIRST_PAGES.length
  return pages.flatMap((page): PageTab[] => {
    const { plain, name } = page
    if (!plain) return [{ page, label: name }]
    if (merged)
      return plain[0] === 1 ? [{ page, label: rangeText(1, LIMITS.slots), plain: [1, LIMITS.slots] }] : []
    const count = Math.min(atOnce, HALF)
    return Array.from({ length: HALF / count }, (_, i) => {
      const first = plain[0] + i * count
      const label = isUnnamed(page) ? rangeText(first, count) : count < HALF ? `${name} ${i + 1}` : name
      return { page, label, plain: [first, count] }
    })
  })
}

/** With no choice that this set has, it is the first page that has anything on it. */
export function tabFor(tabs: PageTab[], pageId: number, slot: number): PageTab {
  const holds = ({ plain }: PageTab): boolean => !!plain && slot >= plain[0] && slot < plain[0] + plain[1]
  const own = tabs.filter(({ page }) => page.id === pageId)
  const released = pageId <= FIRST_PAGES.length && (pageId > 0 || slot > 1) ? tabs.find(holds) : undefined
  return (
    own.find(holds) ?? own[0] ?? released ?? tabs.find(({ page }) => page.controls.length > 0) ?? tabs[0]!
  )
}
