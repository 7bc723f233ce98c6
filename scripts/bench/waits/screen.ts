// A tablet that turns pages as the app does, and can say when its screen was complete.
import { fillAddress, stateEntry, type Topic, type Watch } from '../../../protocol/index.ts'
import type { InProcessRig } from '../../simulation/in-process.ts'
import { Tablet } from '../../simulation/tablet.ts'
import { asTheAppAsks, clipsPage, devicePage, mixerPage, SCREENFUL, slotsPage } from '../pages.ts'

export interface Page {
  name: string
  shown: Topic[]
  /** What a scroll would bring into view. */
  margin?: Topic[]
}

const BAR = asTheAppAsks({ transport: true })
const BAR_AHEAD: Topic[] = [{ topic: 'solos' }]

const before = (first: number): number => Math.max(0, first - 1)

const own = (watch: Watch): Topic[] =>
  asTheAppAsks(watch).filter((topic) => !BAR.some((each) => each.topic === topic.topic))

export const slots = (): Page => ({ name: 'slots', shown: own(slotsPage()) })

export const device = (): Page => ({ name: 'device', shown: own(devicePage()) })

export const notes = (): Page => ({ name: 'notes', shown: [{ topic: 'noteTarget' }] })

export const songs = (): Page => ({ name: 'songs', shown: [{ topic: 'songs', window: [0, SCREENFUL] }] })

export const mixer = (first = 0): Page => ({
  name: 'mixer',
  shown: [...own(mixerPage(first)), { topic: 'overview', ahead: true }],
  margin: [{ topic: 'mixer', window: [before(first), first - before(first) + SCREENFUL + 1] }],
})

export const clips = (left = 0, top = 0): Page => ({
  name: 'clips',
  shown: own(clipsPage(left, top)),
  margin: [{ topic: 'grid', window: [before(left), before(top), left + SCREENFUL + 1, top + SCREENFUL + 1] }],
})

export const PAGES = [slots(), device(), notes(), mixer(), clips(), songs()]

const ahead = (topics: Topic[] = []): Topic[] => topics.map((topic) => ({ ...topic, ahead: true }))
/** They move all the time, and are no part of a picture. */
const MOVING = /meter|progress|songPos|overview/i

export class Screen {
  readonly tablet: Tablet
  /** Live's count of operations when the first page was complete. */
  operationsAtFirst = NaN
  private readonly pages = new Map<string, Page>()
  private readonly changedAt = new Map<string, number>()

  /** It opens on `first`, and once that is complete asks for the others ahead. */
  constructor(
    private readonly rig: InProcessRig,
    private page: Page,
    others: Page[] = PAGES,
  ) {
    this.tablet = new Tablet(rig)
    this.tablet.onUpdate(([name, at]) => {
      this.changedAt.set(fillAddress(stateEntry(name).address, at), rig.clock.now())
      if (name !== 'synced') return
      this.operationsAtFirst = rig.counts.operations
      for (const other of others) this.pages.set(other.name, other)
      this.show(this.page)
    })
    this.tablet.connect({})
    this.tablet.showTopics([...BAR, ...page.shown])
  }

  show(page: Page): void {
    this.pages.set(page.name, (this.page = page))
    const topics = [...this.pages.values()].flatMap((each) =>
      each === page ? each.shown : ahead(each.shown),
    )
    this.tablet.showTopics([...BAR, ...topics, ...ahead(page.margin), ...ahead(BAR_AHEAD)])
  }

  /** Milliseconds from `act` until all on screen was right, judged by what a newcomer is then shown. */
  waitAfter(act: () => void): number {
    const { rig, tablet } = this
    const began = rig.clock.now()
    act()
    rig.quiet()
    const newcomer = rig.join({})
    newcomer.showTopics(this.page.shown)
    rig.quiet()
    const picture = [...newcomer.picture].filter(([address]) => !MOVING.test(address))
    newcomer.leave()
    rig.quiet()
    const wrong = picture.find(
      ([address, value]) => JSON.stringify(tablet.picture.get(address)) !== JSON.stringify(value),
    )
    if (wrong) throw new Error(`The tablet does not have ${wrong[0]} right.`)
    return Math.max(0, ...picture.map(([address]) => (this.changedAt.get(address) ?? 0) - began))
  }
}
