// The app in real Chromium, with touches from its DevTools protocol. Playwright's locators and waits
// are avoided: they leave touch listeners on the page, which make every move of a finger dearer.
import { chromium, type BrowserContext, type CDPSession, type Page } from 'playwright-core'
import { findChromium } from '../../chromium.ts'
import type { Rig } from './rig.ts'
import { sharedNow, within } from './samples.ts'

/** An 11-inch iPad on its side, which shows 12 strips. */
const SCREEN = { viewport: { width: 1180, height: 820 }, deviceScaleFactor: 2, hasTouch: true }

/** The TypeScript loader wraps named functions in a helper, and those sent to the page still call it. */
export const KEEP_NAMES = 'void (globalThis.__name = (named) => named)'

export interface Point {
  x: number
  y: number
}

export async function openBrowser(rig: Rig): Promise<BrowserContext> {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium was found. Install it, or set CHROMIUM to its path.')
  const browser = await chromium.launch({ executablePath })
  rig.defer(() => browser.close())
  // The app's policy would keep the page from the echo's port.
  const context = await browser.newContext({ ...SCREEN, bypassCSP: true })
  await context.addInitScript(KEEP_NAMES)
  await context.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[data-playable=true]')) return
      performance.mark('playable')
      observer.disconnect()
    })
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['data-playable'] })
  })
  return context
}

export class App {
  private constructor(
    readonly page: Page,
    readonly cdp: CDPSession,
    /** From the start of navigation. */
    readonly playableMs: number,
    readonly fromCache: boolean,
  ) {}

  static async launch(context: BrowserContext, url: string): Promise<App> {
    const page = await context.newPage()
    const response = await page.goto(url, { waitUntil: 'commit' })
    const playableMs = await within(
      'the app',
      page.evaluate(
        () =>
          new Promise<number>((resolve) => {
            const observer = new PerformanceObserver((marks) =>
              resolve(marks.getEntries()[0]?.startTime ?? NaN),
            )
            observer.observe({ type: 'mark', buffered: true })
          }),
      ),
    )
    const cdp = await context.newCDPSession(page)
    await cdp.send('Performance.enable')
    return new App(page, cdp, playableMs, response?.fromServiceWorker() ?? false)
  }

  /** Another page in its place, to compare with. */
  static async showing(context: BrowserContext, html: string): Promise<App> {
    const page = await context.newPage()
    await page.setContent(html)
    const cdp = await context.newCDPSession(page)
    await cdp.send('Performance.enable')
    return new App(page, cdp, 0, false)
  }

  /** Until a first launch has stored the app for the next. */
  async cached(): Promise<void> {
    const controlled = this.page.evaluate(async () => {
      const { serviceWorker } = navigator
      if (!serviceWorker.controller)
        await new Promise((resolve) => (serviceWorker.oncontrollerchange = resolve))
    })
    await within('the service worker', controlled)
  }

  /** Returns the milliseconds from the tap until the frame after the page is complete, with `part` on it. */
  async open(name: string, part: string): Promise<number> {
    const timed = await this.page.evaluateHandle((selector) => {
      const ms = new Promise<number>((resolve) => {
        const wait = (began: number): void => {
          const complete =
            document.querySelector(`#page ${selector}`) &&
            !document.querySelector('#page :is(.waiting, div.cell)')
          requestAnimationFrame(() => (complete ? resolve(performance.now() - began) : wait(began)))
        }
        addEventListener('pointerdown', () => wait(performance.now()), { capture: true, once: true })
      })
      return { ms }
    }, part)
    await this.touch('touchStart', await this.middles('[role=tab]', name))
    await this.touch('touchEnd', [])
    return timed.evaluate(({ ms }) => ms)
  }

  /** Opens the mixer, and returns the middle of each volume fader. */
  async openMixer(): Promise<Point[]> {
    await this.open('Mixer', '.volume [role=slider][aria-valuenow]')
    return this.middles('.volume [role=slider]')
  }

  middles(selector: string, text = ''): Promise<Point[]> {
    return this.page.evaluate(
      ({ selector, text }) =>
        [...document.querySelectorAll(selector)]
          .filter(({ textContent }) => textContent.includes(text))
          .map((element) => {
            const { x, y, width, height } = element.getBoundingClientRect()
            return { x: x + width / 2, y: y + height / 2 }
          }),
      { selector, text },
    )
  }

  async touch(type: 'touchStart' | 'touchMove' | 'touchEnd', fingers: Point[], down = 0): Promise<void> {
    const touchPoints = fingers.map(({ x, y }, id) => ({ x, y: y + down, id }))
    await this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints })
  }

  async metric(name: string): Promise<number> {
    const { metrics } = await this.cdp.send('Performance.getMetrics')
    return metrics.find((metric) => metric.name === name)?.value ?? NaN
  }

  /** What to add to the page's clock to get the shared one, from the quickest of many round trips. */
  async clockOffset(): Promise<number> {
    let best = { trip: Infinity, offset: NaN }
    for (let attempt = 0; attempt < 200; attempt++) {
      const before = sharedNow()
      const { result } = await this.cdp.send('Runtime.evaluate', { expression: 'performance.now()' })
      const trip = sharedNow() - before
      if (trip < best.trip) best = { trip, offset: before + trip / 2 - Number(result.value) }
    }
    return best.offset
  }
}
