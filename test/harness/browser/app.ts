// The app in real Chromium, as a tablet. An error on the page fails the test.
import type { AxeResults } from 'axe-core'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { expect } from 'vitest'
import { findChromium } from '../../../scripts/chromium.ts'
import { closeWithTest } from '../lifetime.ts'
import { Fingers } from './fingers.ts'

export const SIZES = {
  landscape: { width: 1180, height: 820 },
  portrait: { width: 820, height: 1180 },
  phone: { width: 390, height: 844 },
}

/** What Chromium prints when the server is away, which many tests arrange. */
const LINK_DOWN = /net::ERR_|WebSocket connection to|Failed to load resource/

let browser: Promise<Browser> | undefined

export async function closeBrowser() {
  const open = browser
  browser = undefined
  await (await open)?.close()
}

/** One for each test file. */
export function sharedBrowser() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium was found. Install it, or set CHROMIUM to its path.')
  // Loaded late, since it takes a while and most tests have no use for it.
  return (browser ??= import('playwright-core').then(({ chromium }) => chromium.launch({ executablePath })))
}

export interface AppOptions extends BrowserContextOptions {
  /** Runs before the page loads, to add routes or scripts. */
  prepare?(page: Page): unknown
  /** False returns before the app is playable. */
  wait?: boolean
}

export type App = Awaited<ReturnType<typeof openApp>>

/** A new tablet with empty storage. Within a test it closes by itself; from `beforeAll`, call `close`. */
export async function openApp(
  { url }: { url: string },
  { prepare, wait = true, ...options }: AppOptions = {},
) {
  const context = await (
    await sharedBrowser()
  ).newContext({
    viewport: SIZES.landscape,
    hasTouch: true,
    reducedMotion: 'reduce',
    ...options,
  })
  context.setDefaultTimeout(20_000)
  const page = await context.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (line) => {
    if (line.type() === 'error' && !LINK_DOWN.test(line.text())) errors.push(line.text())
  })
  const close = async () => {
    await context.close()
    expect(errors.splice(0), 'errors on the page').toEqual([])
  }
  closeWithTest(close)

  const cdp = await context.newCDPSession(page)
  const named = (role: Parameters<Page['getByRole']>[0]) => (name: string | RegExp) =>
    page.getByRole(role, { name, exact: true })
  const playable = (is = true) => page.locator(`[data-playable=${is}]`).waitFor()
  await prepare?.(page)
  await page.goto(url)
  if (wait) await playable()

  return {
    page,
    context,
    cdp,
    close,
    playable,
    fingers: new Fingers(cdp),
    slider: named('slider'),
    button: named('button'),
    tab: named('tab'),
    sheet: page.getByRole('dialog').last(),
    slot: (number: number) => page.getByRole('slider', { name: new RegExp(`^Slot ${number}\\b`) }),
    /** Taps a button of the top sheet if one is open, and otherwise of the page. */
    async press(name: string | RegExp) {
      const scope = page.locator('dialog[open]:last-of-type, #app:not(:has(dialog[open]))')
      await scope.getByRole('button', { name, exact: true }).tap()
    },
    /** Answers the open question. */
    async type(text: string) {
      await page.getByRole('dialog').last().getByRole('textbox').fill(text)
      await page.keyboard.press('Enter')
    },
  }
}

/** What axe-core finds wrong with what is on screen. */
export async function accessibilityFaults(page: Page) {
  if (!(await page.evaluate('"axe" in window')))
    await page.evaluate((await import('axe-core')).default.source)
  const { violations } = await page.evaluate<AxeResults>('axe.run({ resultTypes: ["violations"] })')
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  )
}

/** Targets under 44 px, those that stick out of the screen with no way to scroll to them, and broken words. */
export function layoutFaults(page: Page) {
  return page.evaluate(() => {
    const faults: string[] = []
    const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body
    const targets = root.querySelectorAll('button, input, select, textarea, summary, [role=slider]')
    for (const target of targets) {
      const { width, height, left, right, top, bottom } = target.getBoundingClientRect()
      if (!target.checkVisibility({ visibilityProperty: true }) || target.matches('.unseen')) continue
      const name = target.getAttribute('aria-label') ?? target.textContent
      if (Math.min(width, height) < 43.5)
        faults.push(`${name} is ${Math.round(width)} by ${Math.round(height)}`)
      const outside = left < -0.5 || top < -0.5 || right > innerWidth + 0.5 || bottom > innerHeight + 0.5
      if (outside && !target.closest('.scrolls, .scroller, .sheet-body'))
        faults.push(`${name} is off the screen`)
    }
    for (const box of root.querySelectorAll(
      'header, nav, main, aside, [role=tabpanel], .toolbar, .sheet-body',
    )) {
      if (box.scrollWidth > box.clientWidth + 1) faults.push(`${box.className} overflows sideways`)
    }
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
    const range = document.createRange()
    for (let text; (text = texts.nextNode());) {
      for (const { 0: word, index } of text.nodeValue!.matchAll(/[\p{Script=Latin}\d]{2,}/gu)) {
        range.setStart(text, index)
        range.setEnd(text, index + word.length)
        if (new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1)
          faults.push(`${word} is broken over two lines`)
      }
    }
    return faults
  })
}

/** Checks the layout at every size, and accessibility at the narrowest and widest. It ends on its side. */
export async function expectFit(page: Page, view = 'the view') {
  for (const size of [SIZES.phone, SIZES.portrait, SIZES.landscape]) {
    const message = `${view} at ${size.width}`
    await page.setViewportSize(size)
    await expect.poll(() => layoutFaults(page), { message }).toEqual([])
    if (size !== SIZES.portrait) expect(await accessibilityFaults(page), message).toEqual([])
  }
}
