// One edit of the pages and of the slots on them, made step by step.
import { isFree, LIMITS, roomFor, type Rect } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { replaced, sequence } from '../../set/lists.ts'
import type { Contents, StoredAction, StoredSlot } from '../../services/stored/contents.ts'
import {
  isPad,
  isShown,
  isUsed,
  layOut,
  nextPageId,
  pinned,
  plainSlotsOf,
  slotsAt,
  usualSize,
  type LaidPage,
} from './layout.ts'

export type NewControl = { slot: StoredSlot } | { action: StoredAction }

const NO_ROOM = 'that page is full; make a control smaller, or use another page'

export class Draft {
  private readonly laid: LaidPage[]
  /** The pages whose places are to be stored. */
  private readonly changed = new Set<LaidPage>()

  constructor(private contents: Contents) {
    this.laid = layOut(contents)
  }

  get result(): Partial<Contents> {
    const { slots, actions, pairs } = this.contents
    // A page that nobody has laid out stays so, and the others forget the places of slots that are gone.
    const pages = this.laid.map((page) =>
      this.changed.has(page) || page.stored.places ? pinned(page) : page.stored,
    )
    return { slots, actions, pairs, pages }
  }

  page(id: number): LaidPage {
    return this.laid.find((page) => page.stored.id === id && isShown(page)) ?? refuse('that page is gone')
  }

  addPage(name?: string, after?: LaidPage): LaidPage {
    const id = nextPageId(this.laid)
    const shown = this.laid.filter(isShown)
    let number = shown.length + 1
    while (shown.some(({ stored }) => stored.name === `Page ${number}`)) number++
    const page = {
      stored: { id, name: name?.trim() || `Page ${number}`, color: null, places: {} },
      places: new Map(),
    }
    this.laid.splice(after ? this.laid.indexOf(after) + 1 : this.laid.length, 0, page)
    return page
  }

  /** `index` counts the pages that are on show. */
  movePage(page: LaidPage, index: number): void {
    this.laid.splice(this.laid.indexOf(page), 1)
    const before = this.laid.filter(isShown)[index]
    this.laid.splice(before ? this.laid.indexOf(before) : this.laid.length, 0, page)
  }

  duplicatePage(source: LaidPage): LaidPage {
    const copy = this.addPage(`${source.stored.name} copy`.slice(0, LIMITS.nameLength), source)
    copy.stored = { ...copy.stored, color: source.stored.color }
    for (const [slot, rect] of source.places)
      copy.places.set(this.copy(slotsAt(this.contents, slot), copy), rect)
    return copy
  }

  deletePage(page: LaidPage): void {
    if (this.laid.filter(isShown).length === 1) refuse('a set needs one page')
    for (const slot of [...page.places.keys()].flatMap((first) => slotsAt(this.contents, first)))
      this.empty(slot)
    this.changed.delete(page)
    if (plainSlotsOf(page.stored.id).length > 0) page.stored = { ...page.stored, places: null, hidden: true }
    else this.laid.splice(this.laid.indexOf(page), 1)
  }

  hasRoom(page: LaidPage, rect: Rect): boolean {
    return isFree(rect, [...page.places.values()]) && this.freeSlots(page, 1, false) !== undefined
  }

  /** `where` is a whole place, or the corner at which it should go if it can. */
  put(page: LaidPage, control: NewControl, where?: Rect | [number, number]): number {
    const slot = this.requireSlots(page, 1, 'action' in control)
    const { slots, actions } = this.contents
    this.contents = {
      ...this.contents,
      ...('slot' in control
        ? { slots: replaced(slots, slot - 1, control.slot) }
        : { actions: replaced(actions, slot - 1, control.action) }),
    }
    const staysPlain = !page.stored.places && !where && plainSlotsOf(page.stored.id).includes(slot)
    if (!staysPlain)
      this.lay(
        page,
        slot,
        where?.length === 4 ? where : this.roomOn(page, usualSize(this.contents, slot), where),
      )
    return slot
  }

  place(slot: number, rect: Rect | undefined, pageId: number | undefined): void {
    const from = this.pageHolding(slot)
    const old = from.places.get(slot) as Rect
    const to = pageId === undefined ? from : this.page(pageId)
    from.places.delete(slot)
    this.changed.add(from)
    const twin = [...from.places].find(
      ([, other]) =>
        to === from && other.join() === rect?.join() && other.slice(2).join() === old.slice(2).join(),
    )
    if (twin) from.places.set(twin[0], old)
    if (rect && !isFree(rect, [...to.places.values()])) refuse('there is no room for it there')
    this.lay(to, slot, rect ?? (to === from ? old : this.roomOn(to, [old[2], old[3]])))
  }

  /** The other half of a pad keeps its place. */
  remove(slot: number): void {
    if (!isUsed(this.contents, slot)) refuse(`slot ${slot} is empty`)
    const page = this.laid.find(({ places }) => places.has(slot))
    if (page && isPad(this.contents, slot)) page.places.set(slot + 1, page.places.get(slot) as Rect)
    this.empty(slot)
  }

  join(across: number, up: number): void {
    const { slots, pairs } = this.contents
    if (across === up || !slots[across - 1] || !slots[up - 1])
      refuse('a pad takes two slots that hold parameters')
    if (pairs.some((first) => [across, up].some((slot) => slot === first || slot === first + 1)))
      refuse('one of the two is in a pad already')
    const page = this.pageHolding(across)
    const [x, y] = page.places.get(across) as Rect
    for (const slot of [across, up]) this.pageHolding(slot).places.delete(slot)
    const first = up === across + 1 ? across : this.copy([across, up], page)
    if (first === across) this.contents = { ...this.contents, pairs: [...pairs, first] }
    else for (const slot of [across, up]) this.empty(slot)
    const staysPlain = !page.stored.places && plainSlotsOf(page.stored.id).includes(first)
    if (!staysPlain) this.lay(page, first, this.roomOn(page, usualSize(this.contents, first), [x, y]))
  }

  split(slot: number): void {
    if (!this.contents.pairs.includes(slot)) refuse(`no pad begins at slot ${slot}`)
    const page = this.laid.find(({ places, stored }) => stored.places && places.has(slot))
    const wasPad = isPad(this.contents, slot)
    this.contents = { ...this.contents, pairs: this.contents.pairs.filter((first) => first !== slot) }
    if (!page || !wasPad) return
    const [x, y, width, height] = page.places.get(slot) as Rect
    const half = Math.ceil(width / 2)
    this.lay(page, slot, [x, y, half, height])
    this.lay(page, slot + 1, width > 1 ? [x + half, y, width - half, height] : this.roomOn(page, [1, height]))
  }

  private pageHolding(slot: number): LaidPage {
    return (
      this.laid.find(({ places }) => places.has(slot)) ??
      refuse(`slot ${slot} is empty, or the second half of a pad`)
    )
  }

  private lay(page: LaidPage, slot: number, rect: Rect): void {
    page.places.set(slot, rect)
    this.changed.add(page)
  }

  private roomOn(page: LaidPage, size: readonly [number, number], at?: readonly [number, number]): Rect {
    return roomFor(...size, [...page.places.values()], at) ?? refuse(NO_ROOM)
  }

  /** A Knobbler4 client would take a slot with an action for empty, so none gets one of its 32. */
  private freeSlots(page: LaidPage, count: number, isAction: boolean): number | undefined {
    const own = isAction ? [] : plainSlotsOf(page.stored.id)
    const usable = [...own, ...sequence(LIMITS.slots + 1, LIMITS.controls - LIMITS.slots)]
    const { pairs } = this.contents
    const isVacant = (slot: number): boolean =>
      usable.includes(slot) &&
      !isUsed(this.contents, slot) &&
      !pairs.includes(slot) &&
      !pairs.includes(slot - 1)
    return usable.find((first) => sequence(first, count).every(isVacant))
  }

  private requireSlots(page: LaidPage, count: number, isAction: boolean): number {
    return (
      this.freeSlots(page, count, isAction) ??
      refuse(
        `there is no free slot: pages of your own hold ${LIMITS.controls - LIMITS.slots} controls in all`,
      )
    )
  }

  /** One slot, or two as a pad, into free ones. Returns the first. */
  private copy(sources: number[], page: LaidPage): number {
    const { slots, actions, pairs } = this.contents
    const first = this.requireSlots(page, sources.length, Boolean(actions[(sources[0] as number) - 1]))
    const copied = <T>(list: T[]): T[] =>
      list.map((item, i) => list[(sources[i + 1 - first] ?? 0) - 1] ?? item)
    this.contents = {
      ...this.contents,
      slots: copied(slots),
      actions: copied(actions),
      pairs: sources.length > 1 ? [...pairs, first] : pairs,
    }
    return first
  }

  private empty(slot: number): void {
    const { slots, actions, pairs } = this.contents
    for (const { places } of this.laid) places.delete(slot)
    this.contents = {
      ...this.contents,
      slots: replaced(slots, slot - 1, null),
      actions: replaced(actions, slot - 1, null),
      pairs: pairs.filter((first) => first !== slot && first !== slot - 1),
    }
  }
}
